/* The graph by calls. Its terms are rolled, so that f and f* are one, and an edge's `at` is the
 * place of a call. A node's `redexes` counts its edges and the calls that have none yet. */
#pragma once

#include "base/work.h"
#include "core/calls/call.h"
#include "core/engine/graph.h"

MpGraph *mp_call_graph_new(const MpTerm *start);

/* Makes the call at `at` of a rolled term, which stays rolled. `call` is for the planning. Gives
 * MP_GOES_ON, a limit, or MP_END_EXHAUSTED if there is no such call. */
MpEnd mp_call_rolled(MpZipper *zipper, MpPlace at, MpCall *call);

/* The same up to mp_roll_again, for which `before` is set to what the focus was. */
MpEnd mp_call_unfolding(MpZipper *zipper, MpPlace at, MpCall *call, MpTerm **before);

/* An MpReplayFunc for calls. */
MpTerm *mp_replay_calls(const MpTerm *term, const MpPlace *calls, gsize count, gpointer data);

/* Sets the node's `redexes`, unless that is done. */
void mp_call_graph_count(MpGraph *graph, MpNodeId node);

/* The edge of a call, which is made if need be; MP_NONE if it cannot be. */
MpEdgeId mp_call_graph_follow(MpGraph *graph, MpNodeId from, MpPlace at);

/* These make every call that is offered, of one node or of all. They give MP_END_DONE or why they
 * stopped, and keep what they found. */
MpEnd mp_call_graph_expand(MpGraph *graph, MpNodeId node, MpAllowance allowance, MpWatch *watch);
MpEnd mp_call_graph_explore(MpGraph *graph, MpAllowance allowance, MpWatch *watch);

/* Calls from both terms to one that they have in common, appended to `paths`. A term without a path
 * stays as it is. The ends are those of search.h. */
MpEnd mp_search_calls(const MpTerm *const terms[2], MpAllowance allowance, MpWatch *watch,
                      GArray *const paths[2]);
