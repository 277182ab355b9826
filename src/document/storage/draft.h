/* A document as it stood at one instant, on its way to becoming the bytes of a file. */
#pragma once

#include "document/debugger/debugger.h"
#include "syntax/decode.h"

typedef struct {
    char *text; /* a GRefString */
    MpEncoding encoding;
    MpView view;
    char *title, *origin, *origin_checksum; /* for a recovery file; else NULL */

    GBytes *contents; /* or else the error */
    GError *error;
    guint32 revision; /* of the histories in it */
} MpDraft;

/* These take long, and may be called on any thread. The first may change the encoding. */
void mp_draft_encode_text(MpDraft *draft);
void mp_draft_encode_exploration(MpDraft *draft, const MpDebugger *debugger);

void mp_draft_clear(MpDraft *draft);
