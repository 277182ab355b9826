/* Families: one redex, met along different paths. A redex goes together with its residuals after
 * each other edge from its term. In a graph by calls, the same is done with calls. */
#pragma once

#include "core/calculus/place.h"

typedef struct {
    guint32 from, to;
    MpPlace at; /* MP_NONE for an edge that is not one step or call, and so has no family */
} MpFamilyEdge;

typedef struct {
    const MpTerm *const *terms;
    const MpFamilyEdge *edges;
    guint32 term_count, edge_count;
    bool by_calls;
} MpFamilyGraph;

typedef struct MpFamilies MpFamilies;

/* NULL if it is cancelled, or would take more than `work`. */
MpFamilies *mp_families_new(MpFamilyGraph graph, guint64 work, const MpWatch *watch);
void mp_families_free(MpFamilies *families);

/* Those that have an edge. They are numbered from 0, in the order of their first edges. */
guint32 mp_families_count(const MpFamilies *families);

/* Of the redex at a place of a term, fired or not; MP_NONE if it has none. */
guint32 mp_family_of(const MpFamilies *families, guint32 term, MpPlace at);

/* The MpPlace of a term's redexes, borrowed. */
const MpPlace *mp_families_places(const MpFamilies *families, guint32 term, guint32 *count);

/* Whether the two are offered together somewhere, and neither ever copies or erases the other. */
bool mp_families_are_independent(const MpFamilies *families, guint32 a, guint32 b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFamilies, mp_families_free)
