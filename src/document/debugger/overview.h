/* A few dozen terms that stand for a graph too large to read.
 *
 * They are its landmarks (the start, the normal forms, the forks), the current term with its
 * neighbours, whatever the user has expanded, and samples of the leftmost, the middle and the
 * rightmost way down from the start. Nothing is invented: a plain edge is an edge of the graph, and
 * a dotted one is a path through terms that are folded away. */
#pragma once

#include "document/debugger/subgraph.h"

/* A graph of more terms than the first number opens as an overview of about the second. */
enum { MP_MOST_READ_WHOLE = 60, MP_OVERVIEW_TERMS = 32 };

/* Where room is short, an overview may shrink to this. */
enum { MP_LEAST_OVERVIEW_TERMS = 8 };

/* A tiling has none, nor has a graph of which the user has asked to see every term. */
static inline bool mp_may_have_overview(const MpSubgraph *whole)
{
    return !whole->columns && !whole->shows_every_term;
}

static inline bool mp_needs_overview(const MpSubgraph *whole)
{
    return mp_may_have_overview(whole) && whole->node_count > MP_MOST_READ_WHOLE;
}

/* Of about `terms` terms, and those that the user has expanded besides. */
MpSubgraph *mp_overview_new(const MpSubgraph *whole, guint32 terms);

/* What the window and a picture show: the overview if one is needed, and else the whole. */
MpSubgraph *mp_subgraph_readable(const MpSubgraph *whole);

/* Says how much of the graph an overview shows, and how to read it. */
char *mp_overview_sentence(const MpSubgraph *overview);
