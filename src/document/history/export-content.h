/* What an export draws, taken out of a history so that any thread can use it. Immutable. */
#pragma once

#include "document/history/subgraph.h"

typedef struct {
    MpProblem *problem; /* its term starts the trace */
    GArray *places;     /* MpPlace of each step of the trace */
    MpTerm *term;       /* the end of the trace */
    MpScene *scene;
    char *ending; /* why a trace or graph that is not whole stops; or NULL */
} MpExhibit;

/* Takes over `scene`. */
MpExhibit *mp_exhibit_new(const MpHistory *history, MpScene *scene, const char *ending);
MpExhibit *mp_exhibit_ref(MpExhibit *exhibit);
void mp_exhibit_unref(MpExhibit *exhibit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpExhibit, mp_exhibit_unref)
