/* All that the window shows of the current term, worked out off the UI thread. Immutable. */
#pragma once

#include "document/debugger/view.h"
#include "document/history/history.h"
#include "tutor/prose.h"

/* What a command has to say. */
typedef struct {
    MpEnd end;       /* of long work, else MP_GOES_ON */
    char *message;   /* or NULL */
    MpProse *detail; /* or NULL */
    bool can_continue;
    bool ran;     /* the work counted steps, not terms */
    bool stepped; /* the term is one step on from the one shown before */
} MpReport;

typedef struct {
    guint32 serial;   /* changes with the term */
    guint32 revision; /* changes with the graphs of the file */
    bool has_steps;   /* some term of the file has */
    MpLoadedTerm *loaded;
    MpTerm *term;
    MpOutline *outline;
    char *texts[2]; /* canonical ASCII, named and indexed */
    char *legend, *free_names;
    GArray *picks;   /* MpPlace that the strategy fires next */
    guint32 waiting; /* among what is shown */

    /* The step that led here, unless the term is huge. */
    MpTerm *previous; /* or NULL */
    MpPlace fired;
    GArray *copies; /* MpCopy */

    guint32 position, length;
    MpNodeId node;
    guint32 total_terms, total_edges;
    bool complete, has_normal_form;
    MpReport report;
} MpCurrentTerm;

/* `toggles` are as in MpOutlineOptions. The caller fills in the first three fields and the report.
 */
MpCurrentTerm *mp_current_term_new(const MpHistory *history, MpView view, GHashTable *toggles);
MpCurrentTerm *mp_current_term_ref(const MpCurrentTerm *current);
void mp_current_term_unref(MpCurrentTerm *current);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpCurrentTerm, mp_current_term_unref)
