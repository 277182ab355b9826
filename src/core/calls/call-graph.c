#include "core/calls/call-graph.h"

#include "core/calculus/substitute.h"
#include "core/calls/offers.h"
#include "core/calls/recursion.h"
#include "core/engine/paths.h"
#include "system/system.h"

/* Every node that is built may be kept, as a pool's are, and so costs as much. */
enum { WORK_PER_NODE = 3, BYTES_PER_UNIT = 200 };

typedef struct {
    guint32 max_terms;
    guint64 work_until;
    MpWatch *watch;
} Bounds;

static Bounds bounds_of(MpAllowance allowance, MpWatch *watch)
{
    return (Bounds){allowance.terms,
                    mp_work_done + MIN(allowance.work / WORK_PER_NODE,
                                       mp_system_address_space() / BYTES_PER_UNIT),
                    watch};
}

MpGraph *mp_call_graph_new(const MpTerm *start)
{
    g_autoptr(MpTerm) rolled = mp_roll(start);
    MpGraph *graph = mp_graph_new(rolled);

    graph->replay = mp_replay_calls;
    graph->nodes[0].redexes = MP_UNCOUNTED;
    return graph;
}

/* The three steps that unroll Y F give F's body with f* for f. This leaves f there. */
static MpEnd unfold(MpZipper *zipper)
{
    const MpTerm *rec = zipper->focus;

    mp_term_replace(&zipper->focus, mp_application(mp_term_ref(rec->argument), mp_term_ref(rec)));
    return mp_zipper_contract(zipper);
}

MpEnd mp_call_unfolding(MpZipper *zipper, MpPlace at, MpCall *call, MpTerm **before)
{
    MpEnd end = MP_GOES_ON;
    guint next = 0;

    if (at >= zipper->frames[zipper->height].size + zipper->focus->size)
        return MP_END_EXHAUSTED;
    mp_zipper_seek(zipper, at);
    mp_call_plan(call, zipper->focus, at);
    if (!call->steps->len || mp_call_place(call) != at)
        return MP_END_EXHAUSTED;
    *before = mp_term_ref(zipper->focus);
    mp_zipper_seek(zipper, mp_places_get(call->steps, 0));
    if (mp_term_is_rolled(zipper->focus)) {
        end = unfold(zipper);
        next = 3;
    }
    for (; next < call->steps->len && end == MP_GOES_ON; next++)
        end = mp_zipper_fire(zipper, mp_places_get(call->steps, next), NULL, NULL);
    return end;
}

MpEnd mp_call_rolled(MpZipper *zipper, MpPlace at, MpCall *call)
{
    g_autoptr(MpTerm) before = NULL;
    MpEnd end = mp_call_unfolding(zipper, at, call, &before);

    if (end == MP_GOES_ON)
        mp_roll_again(zipper);
    return end;
}

MpTerm *mp_replay_calls(const MpTerm *term, const MpPlace *calls, gsize count,
                        gpointer data G_GNUC_UNUSED)
{
    g_auto(MpZipper) zipper = {0};
    g_auto(MpCall) call;

    mp_zipper_init(&zipper, term);
    mp_call_init(&call);
    for (gsize i = 0; i < count; i++)
        mp_call_rolled(&zipper, calls[i], &call);
    return mp_zipper_term(&zipper);
}

/* The places of the calls that have no edge yet. */
static GArray *unmade_calls(MpGraph *graph, MpNodeId node)
{
    g_autoptr(GArray) offers =
        mp_call_offers(mp_graph_term(graph, node), MP_OUTERMOST_FIRST, G_MAXUINT);
    GArray *places = mp_places_new();

    for (guint i = 0; i < offers->len; i++) {
        MpOffer offer = g_array_index(offers, MpOffer, i);

        if (offer.verdict != MP_WAIT && mp_graph_find_edge(graph, node, offer.at) == MP_NONE)
            mp_places_add(places, offer.at);
    }
    return places;
}

void mp_call_graph_count(MpGraph *graph, MpNodeId node)
{
    if (graph->nodes[node].redexes != MP_UNCOUNTED)
        return;

    g_autoptr(GArray) unmade = unmade_calls(graph, node);
    graph->nodes[node].redexes = (graph->nodes[node].fired + unmade->len) & G_MAXINT32;
}

static MpEnd add_call(MpGraph *graph, MpNodeId from, MpPlace at, MpCall *call, guint32 max_terms)
{
    g_auto(MpZipper) zipper = {0};

    mp_zipper_init(&zipper, mp_graph_term(graph, from));

    MpEnd end = mp_call_rolled(&zipper, at, call);
    if (end != MP_GOES_ON)
        return end;
    while (zipper.height)
        mp_zipper_up(&zipper);
    if (graph->node_count >= max_terms &&
        mp_graph_find(graph, &zipper, graph->node_count) == MP_NONE)
        return MP_END_TERM_LIMIT;

    MpEdgeId edge = mp_graph_record(graph, from, at, mp_call_fails(call), &zipper);
    mp_graph_keep_term(graph, graph->edges[edge].to, zipper.focus);
    return MP_GOES_ON;
}

MpEdgeId mp_call_graph_follow(MpGraph *graph, MpNodeId from, MpPlace at)
{
    g_auto(MpCall) call;

    mp_call_init(&call);
    if (mp_graph_find_edge(graph, from, at) == MP_NONE)
        add_call(graph, from, at, &call, MP_NONE);
    return mp_graph_find_edge(graph, from, at);
}

static MpEnd expand(MpGraph *graph, MpNodeId node, const Bounds *bounds)
{
    if (graph->nodes[node].fired == graph->nodes[node].redexes)
        return MP_GOES_ON;

    g_autoptr(GArray) unmade = unmade_calls(graph, node);
    guint32 total = graph->nodes[node].fired + unmade->len;
    MpEnd end = MP_GOES_ON;
    g_auto(MpCall) call;

    mp_call_init(&call);
    for (guint i = 0; i < unmade->len && end == MP_GOES_ON; i++) {
        if (mp_watch_cancelled(bounds->watch))
            end = MP_END_CANCELLED;
        else if (mp_work_done > bounds->work_until)
            end = MP_END_WORK_LIMIT;
        else
            end = add_call(graph, node, mp_places_get(unmade, i), &call, bounds->max_terms);
    }
    graph->nodes[node].redexes = total & G_MAXINT32;
    mp_watch_report(bounds->watch, graph->node_count);
    return end;
}

MpEnd mp_call_graph_expand(MpGraph *graph, MpNodeId node, MpAllowance allowance, MpWatch *watch)
{
    Bounds bounds = bounds_of(allowance, watch);
    MpEnd end = expand(graph, node, &bounds);

    return end == MP_GOES_ON ? MP_END_DONE : end;
}

/* Ever deeper terms would take memory in the square of their number, so most of them are let go
 * once they are expanded. They can be replayed from the others. */
static void let_go_if_deep(MpGraph *graph, MpNodeId node)
{
    enum { DEEPEST_KEPT = 200, SPACING = 64 };
    MpTerm **term = &graph->nodes[node].term;

    if (node % SPACING && *term && (*term)->depth > DEEPEST_KEPT) {
        mp_term_replace(term, NULL);
        graph->nodes[node].replayed = false;
    }
}

MpEnd mp_call_graph_explore(MpGraph *graph, MpAllowance allowance, MpWatch *watch)
{
    Bounds bounds = bounds_of(allowance, watch);
    MpEnd end = MP_GOES_ON;

    for (MpNodeId node = 0; node < graph->node_count && end == MP_GOES_ON; node++) {
        end = expand(graph, node, &bounds);
        let_go_if_deep(graph, node);
    }
    return end == MP_GOES_ON ? MP_END_DONE : end;
}

/* One of the two graphs of a search. */
typedef struct {
    MpGraph *graph;
    GArray *path;
    MpNodeId expanded, compared;
} Side;

static void append_path(const Side *side, MpNodeId node)
{
    g_autoptr(GArray) edges = mp_graph_shortest_path(side->graph, 0, node);

    for (guint i = 0; i < edges->len; i++)
        mp_places_add(side->path, side->graph->edges[g_array_index(edges, MpEdgeId, i)].at);
}

static bool meets(Side *side, const Side *other)
{
    for (; side->compared < side->graph->node_count; side->compared++) {
        g_auto(MpZipper) probe = {0};

        mp_zipper_init(&probe, mp_graph_term(side->graph, side->compared));

        MpNodeId same = mp_graph_find(other->graph, &probe, other->graph->node_count);
        if (same != MP_NONE) {
            append_path(side, side->compared);
            append_path(other, same);
            return true;
        }
    }
    return false;
}

static bool has_more(const Side *side)
{
    return side->path && side->expanded < side->graph->node_count;
}

MpEnd mp_search_calls(const MpTerm *const terms[2], MpAllowance allowance, MpWatch *watch,
                      GArray *const paths[2])
{
    g_autoptr(MpGraph) first = mp_call_graph_new(terms[0]);
    g_autoptr(MpGraph) second = mp_call_graph_new(terms[1]);
    Side sides[2] = {{first, paths[0], 0, 0}, {second, paths[1], 0, 0}};
    Bounds bounds = bounds_of(allowance, watch);
    MpEnd end = MP_GOES_ON;

    for (guint turn = 0;; turn = !turn) {
        Side *side = &sides[turn];

        if (has_more(side))
            end = expand(side->graph, side->expanded++, &bounds);
        if (meets(side, &sides[!turn]))
            return MP_END_DONE;
        if (end != MP_GOES_ON)
            return end;
        if (!has_more(&sides[0]) && !has_more(&sides[1]))
            return MP_END_EXHAUSTED;
    }
}
