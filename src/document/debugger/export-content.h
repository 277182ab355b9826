/* What an export draws, taken out of a history so that any thread can use it. Immutable. */
#pragma once

#include "document/debugger/subgraph.h"
#include "document/history/derivation.h"

typedef struct {
    MpLoadedTerm *loaded; /* its term starts the trace */
    GArray *places;       /* MpPlace of each step of the trace */
    GArray *stretches;    /* MpStretch from each of its lines to the next */
    GPtrArray *followed;  /* by line, a GArray of MpFollowed; or NULL */
    GArray *
        calls; /* by calls, the MpMoveMade of the trace and of what Forward would redo; else NULL */
    const MpLevel *level;
    MpTerm *term;                  /* the end of the trace */
    MpSubgraph *subgraph, *tiling; /* either may be NULL */
    char *ending;                  /* why a trace or graph that is not whole stops; or NULL */

    /* See endless.h. Of an endless graph, `subgraph` is only the beginning. */
    bool trace_is_endless, graph_is_endless;
} MpExportContent;

/* Takes over `subgraph` and `tiling`. */
MpExportContent *mp_export_content_new(MpTermHistory *history, const MpLevel *level,
                                       MpSubgraph *subgraph, MpSubgraph *tiling,
                                       const char *ending);
MpExportContent *mp_export_content_ref(MpExportContent *content);
void mp_export_content_unref(MpExportContent *content);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpExportContent, mp_export_content_unref)
