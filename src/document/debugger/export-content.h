/* What an export draws, taken out of a history so that any thread can use it. Immutable. */
#pragma once

#include "document/debugger/subgraph.h"

typedef struct {
    MpLoadedTerm *loaded; /* its term starts the trace */
    GArray *places;       /* MpPlace of each step of the trace */
    MpTerm *term;         /* the end of the trace */
    MpSubgraph *subgraph;
    char *ending; /* why a trace or graph that is not whole stops; or NULL */
} MpExportContent;

/* Takes over `subgraph`. */
MpExportContent *mp_export_content_new(const MpHistory *history, MpSubgraph *subgraph,
                                       const char *ending);
MpExportContent *mp_export_content_ref(MpExportContent *content);
void mp_export_content_unref(MpExportContent *content);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpExportContent, mp_export_content_unref)
