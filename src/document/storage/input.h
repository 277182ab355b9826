/* What opening a .ppc or .ppctrace file gives. */
#pragma once

#include "document/history/histories.h"
#include "document/history/view.h"
#include "syntax/decode.h"
#include "syntax/program.h"

typedef struct {
    MpProgram *program; /* it may have errors */
    MpEncoding encoding;

    /* From a saved exploration. */
    bool is_trace;
    MpHistories *histories; /* NULL if the source gives no term */
    MpTermHistory *history; /* the one of them on show */
    guint term_index;
    MpView view;
    char *draft;           /* the editor's text, where it had moved on from the source */
    char *origin;          /* in a recovery file, the path of the file that was being edited */
    char *origin_checksum; /* and what that file held, or NULL if that is not known */
    char *damage;          /* what was left out as unsound, a line each; or NULL */
} MpInput;

void mp_input_free(MpInput *input);

bool mp_is_trace_name(const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpInput, mp_input_free)
