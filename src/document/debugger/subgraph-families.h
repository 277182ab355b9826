/* The families of a subgraph's edges. */
#pragma once

#include "document/debugger/subgraph.h"

/* Fills them in, in a subgraph that nobody else has seen yet. Where that would take long, or the
 * graph is one path on which no family has two edges, it is left without. */
void mp_subgraph_find_families(MpSubgraph *subgraph);

/* A redex or call by its function, as in "elim applied to one" or "λx of two". */
char *mp_family_name(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at,
                     const MpLevel *level);

/* A family's letter and name, for a legend. `family` is from 1. */
char *mp_family_entry(const MpSubgraph *subgraph, guint family);

/* Says in words what a family is, for a legend. */
const char *mp_family_sentence(const MpSubgraph *subgraph);

/* The letters of the families that are independent of this one, as in "B E F". */
char *mp_family_independence(const MpFamily *family);

/* A line that groups the families so that no group affects another; NULL if they are all one. */
char *mp_independent_parts(const MpSubgraph *subgraph);
