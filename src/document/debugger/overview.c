/* A way is a path that the overview does not let break: where it passes through folded terms, a
 * dotted edge bridges them. Each way is a bit, which all of its edges have. */
#include "document/debugger/overview.h"

#include <glib/gi18n-lib.h>

/* The bits below these are an edge's labels: the ways of the strategies, and of a join. */
enum {
    LABELLED_WAYS = 2 * MP_LABEL_JOIN - 1,
    TRACE = MP_LABEL_JOIN << 1,
    LEFTMOST = MP_LABEL_JOIN << 2,
    RIGHTMOST = MP_LABEL_JOIN << 3,
    MIDDLE = MP_LABEL_JOIN << 4,
};

enum { MOST_LANDMARKS = 4, SAMPLES_OF_LABELLED = 3, MOST_ROWS = 8, MOST_ABREAST = 4 };

typedef struct {
    const MpSubgraph *whole;
    guint32 *first_edge;  /* by node; its edges end where the next node's begin */
    guint32 *found_by;    /* by node, the last edge of a shortest path to it, or MP_NONE */
    guint32 *distance;    /* by node, the length of that path */
    guint32 *by_nearness; /* the nodes, in the order in which those paths were found */
    guint *ways;          /* by edge */
    guint32 *index;       /* by node, MP_NONE if it is folded away */
    guint32 room;         /* for further nodes */
} Survey;

static const MpSubgraphEdge *edge_of(const Survey *survey, guint32 edge)
{
    return &survey->whole->edges[edge];
}

static bool is_shown(const Survey *survey, guint32 node)
{
    return survey->index[node] != MP_NONE;
}

/* Breadth first. A graph that is only a neighbourhood can have several roots. */
static void find_shortest_paths(Survey *survey)
{
    g_autofree bool *seen = g_new0(bool, survey->whole->node_count);
    guint32 count = 0;

    for (guint32 root = 0, next = 0; root < survey->whole->node_count; root++) {
        if (seen[root])
            continue;
        seen[root] = true;
        survey->found_by[root] = MP_NONE;
        for (survey->by_nearness[count++] = root; next < count; next++) {
            guint32 node = survey->by_nearness[next];

            for (guint32 edge = survey->first_edge[node]; edge < survey->first_edge[node + 1];
                 edge++) {
                guint32 to = edge_of(survey, edge)->to;

                if (!seen[to]) {
                    seen[to] = true;
                    survey->found_by[to] = edge;
                    survey->distance[to] = survey->distance[node] + 1;
                    survey->by_nearness[count++] = to;
                }
            }
        }
    }
}

static guint32 parent_of(const Survey *survey, guint32 node)
{
    return edge_of(survey, survey->found_by[node])->from;
}

static guint32 root_of(const Survey *survey, guint32 node)
{
    while (survey->distance[node])
        node = parent_of(survey, node);
    return node;
}

/* `side` is 0 for each term's leftmost redex, and 1 for its rightmost. */
static void lay_way(Survey *survey, guint32 node, guint way, double side)
{
    for (;;) {
        guint32 count = survey->first_edge[node + 1] - survey->first_edge[node];
        guint32 edge = survey->first_edge[node] + MIN((guint32)(side * count), count - 1);

        if (!count || (survey->ways[edge] & way))
            return;
        survey->ways[edge] |= way;
        node = edge_of(survey, edge)->to;
    }
}

static guint32 edge_along(const Survey *survey, guint32 node, guint way)
{
    for (guint32 edge = survey->first_edge[node]; edge < survey->first_edge[node + 1]; edge++)
        if (survey->ways[edge] & way)
            return edge;
    return MP_NONE;
}

/* The edges of the way from `edge` on, until it ends or comes round. With `to_shown`, only as far
 * as the first node that is shown. */
static GArray *follow_way(const Survey *survey, guint32 edge, guint way, bool to_shown)
{
    GArray *path = g_array_new(false, false, sizeof(guint32));
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);

    while (edge != MP_NONE && g_hash_table_add(taken, GUINT_TO_POINTER(edge))) {
        guint32 to = edge_of(survey, edge)->to;

        g_array_append_val(path, edge);
        edge = to_shown && is_shown(survey, to) ? MP_NONE : edge_along(survey, to, way);
    }
    return path;
}

static const MpSubgraphEdge *edge_on(const Survey *survey, const GArray *path, guint position)
{
    return edge_of(survey, g_array_index(path, guint32, position));
}

/* Choosing the nodes */

static void show(Survey *survey, guint32 node)
{
    if (survey->room && !is_shown(survey, node)) {
        survey->index[node] = 0;
        survey->room--;
    }
}

static void show_landmarks(Survey *survey)
{
    guint finals = 0;
    guint forks = 0;

    for (guint32 node = 0; node < survey->whole->node_count; node++) {
        const MpSubgraphNode *term = &survey->whole->nodes[node];

        if ((term->final && finals++ < MOST_LANDMARKS) ||
            (term->is_fork && forks++ < MOST_LANDMARKS))
            survey->index[node] = 0;
    }
}

/* Of a way that reaches a final term: its first steps, and then evenly spaced terms up to the last
 * but one. Of any other, only the beginning. */
static void sample_way(Survey *survey, guint32 start, guint way, guint samples)
{
    g_autoptr(GArray) path = follow_way(survey, edge_along(survey, start, way), way, false);
    bool ends = path->len && survey->whole->nodes[edge_on(survey, path, path->len - 1)->to].final;
    guint first = ends && path->len > samples + 1 ? samples / 2 : MIN(samples, path->len);

    for (guint i = 0; i < first; i++)
        show(survey, edge_on(survey, path, i)->to);
    for (guint i = 1; ends && path->len > samples + 1 && first + i <= samples; i++)
        show(
            survey,
            edge_on(survey, path, first + i * (path->len - 1 - first) / (samples - first) - 1)->to);
}

/* Where the ways of a comparison or a join begin and end, and a little of what lies between. */
static void show_labelled_ways(Survey *survey)
{
    const MpSubgraph *whole = survey->whole;
    g_autofree guint16 *arriving = g_new0(guint16, whole->node_count);
    g_autofree guint16 *leaving = g_new0(guint16, whole->node_count);

    for (guint32 i = 0; i < whole->edge_count; i++) {
        arriving[whole->edges[i].to] |= whole->edges[i].labels;
        leaving[whole->edges[i].from] |= whole->edges[i].labels;
    }
    for (guint32 node = 0; node < whole->node_count; node++)
        if (arriving[node] != leaving[node])
            survey->index[node] = 0;
    for (guint32 node = 0; node < whole->node_count; node++)
        for (guint way = 1; way & LABELLED_WAYS; way <<= 1)
            if (leaving[node] & ~arriving[node] & way)
                sample_way(survey, node, way, SAMPLES_OF_LABELLED);
}

/* Spends what room is left on the last steps to a normal form, and on the terms nearest to the
 * start. Only a few stand at each distance from it, or the picture would be too wide to read. */
static void show_both_ends(Survey *survey, guint32 root, guint rows)
{
    const MpSubgraph *whole = survey->whole;
    guint abreast[MOST_ROWS + 1] = {0};
    guint last_steps = 0;

    for (guint32 i = 0; i < whole->edge_count; i++)
        last_steps +=
            whole->nodes[whole->edges[i].to].final && is_shown(survey, whole->edges[i].from);
    for (guint32 i = 0; i < whole->edge_count && last_steps < rows / 2; i++) {
        const MpSubgraphEdge *edge = &whole->edges[i];

        if (whole->nodes[edge->to].final && is_shown(survey, edge->to) &&
            !is_shown(survey, edge->from)) {
            show(survey, edge->from);
            last_steps++;
        }
    }
    for (guint32 node = 0; node < whole->node_count; node++)
        if (is_shown(survey, node) && survey->distance[node] <= rows)
            abreast[survey->distance[node]]++;
    for (guint32 i = 0; i < whole->node_count; i++) {
        guint32 node = survey->by_nearness[i];
        guint32 distance = survey->distance[node];

        if (distance <= rows && !is_shown(survey, node) && abreast[distance] < MOST_ABREAST &&
            root_of(survey, node) == root &&
            (!distance || is_shown(survey, parent_of(survey, node)))) {
            show(survey, node);
            abreast[distance]++;
        }
    }
}

/* Where it came from on the trace, and then where it can go. */
static void show_round_current(Survey *survey)
{
    const MpSubgraph *whole = survey->whole;

    survey->index[whole->current] = 0;
    for (guint32 i = 0; i < whole->edge_count; i++)
        if (whole->edges[i].to == whole->current && whole->edges[i].on_trace)
            show(survey, whole->edges[i].from);
    for (guint32 i = survey->first_edge[whole->current]; i < survey->first_edge[whole->current + 1];
         i++)
        show(survey, whole->edges[i].to);
}

/* What surrounds the current term has room of its own, so that the rest stays as the user moves. */
static void choose_nodes(Survey *survey, guint32 terms)
{
    const MpSubgraph *whole = survey->whole;
    guint rows = CLAMP(terms / 4, 2, MOST_ROWS);
    guint32 root = root_of(survey, whole->current);

    survey->room = terms - terms / 4 - 1;
    show(survey, root);
    show_landmarks(survey);
    show_labelled_ways(survey);
    lay_way(survey, root, LEFTMOST, 0);
    lay_way(survey, root, RIGHTMOST, 1);
    lay_way(survey, root, MIDDLE, 0.5);
    for (guint way = LEFTMOST; way <= MIDDLE; way <<= 1)
        sample_way(survey, root, way, rows - 2);
    show_both_ends(survey, root, rows);

    survey->room = terms / 4 + 1;
    show_round_current(survey);
    for (guint32 node = 0; node < whole->node_count; node++)
        if (whole->nodes[node].pinned)
            survey->index[node] = 0;
}

/* Joining them */

static void add_edge(const Survey *survey, GArray *edges, MpSubgraphEdge edge)
{
    edge.from = survey->index[edge.from];
    edge.to = survey->index[edge.to];
    for (guint i = 0; edge.is_bridge && i < edges->len; i++) {
        MpSubgraphEdge *known = &g_array_index(edges, MpSubgraphEdge, i);
        bool says_more = edge.labels || edge.on_trace;

        if (known->from == edge.from && known->to == edge.to &&
            (known->steps == edge.steps || !says_more)) {
            known->labels |= edge.labels;
            known->on_trace |= edge.on_trace;
            return;
        }
    }
    g_array_append_val(edges, edge);
}

/* One edge for a path of at least two. */
static void add_bridge(const Survey *survey, GArray *edges, const GArray *path, guint way)
{
    MpSubgraphEdge bridge = {.from = edge_on(survey, path, 0)->from,
                             .to = edge_on(survey, path, path->len - 1)->to,
                             .id = edge_on(survey, path, 0)->id,
                             .at = MP_NONE,
                             .level = survey->whole->level,
                             .labels = (guint16)(way & LABELLED_WAYS),
                             .on_trace = way == TRACE,
                             .is_bridge = true,
                             .halfway = edge_on(survey, path, path->len / 2 - 1)->id};

    for (guint i = 0; i < path->len; i++)
        bridge.steps += edge_on(survey, path, i)->steps;
    if (is_shown(survey, bridge.to))
        add_edge(survey, edges, bridge);
}

static void bridge_ways(const Survey *survey, GArray *edges, guint32 first)
{
    for (guint way = 1; way <= MIDDLE; way <<= 1)
        if (survey->ways[first] & way) {
            g_autoptr(GArray) path = follow_way(survey, first, way, true);

            add_bridge(survey, edges, path, way);
        }
}

/* So that no term hangs in the air, one that nothing leads to is reached by a shortest path. */
static void bridge_to_orphans(const Survey *survey, GArray *edges)
{
    g_autofree bool *is_reached = g_new0(bool, survey->whole->node_count);

    for (guint i = 0; i < edges->len; i++) {
        const MpSubgraphEdge *edge = &g_array_index(edges, MpSubgraphEdge, i);

        is_reached[edge->to] |= edge->from != edge->to;
    }
    for (guint32 node = 0; node < survey->whole->node_count; node++) {
        if (!is_shown(survey, node) || is_reached[survey->index[node]])
            continue;

        g_autoptr(GArray) path = g_array_new(false, false, sizeof(guint32));
        for (guint32 edge = survey->found_by[node]; edge != MP_NONE;
             edge = survey->found_by[edge_of(survey, edge)->from]) {
            g_array_prepend_val(path, edge);
            if (is_shown(survey, edge_of(survey, edge)->from)) {
                add_bridge(survey, edges, path, 0);
                break;
            }
        }
    }
}

static void join_nodes(const Survey *survey, MpSubgraph *overview)
{
    const MpSubgraph *whole = survey->whole;
    GArray *edges = g_array_sized_new(false, false, sizeof(MpSubgraphEdge), 1);

    for (guint32 i = 0; i < whole->edge_count; i++)
        if (is_shown(survey, whole->edges[i].from) && is_shown(survey, whole->edges[i].to))
            add_edge(survey, edges, whole->edges[i]);
    for (guint32 i = 0; i < whole->edge_count; i++)
        if (is_shown(survey, whole->edges[i].from) && !is_shown(survey, whole->edges[i].to)) {
            overview->nodes[survey->index[whole->edges[i].from]].folded++;
            bridge_ways(survey, edges, i);
        }
    bridge_to_orphans(survey, edges);

    g_free(overview->edges);
    overview->edge_count = edges->len;
    overview->edges = (MpSubgraphEdge *)(gpointer)g_array_free(edges, false);
    mp_subgraph_sort(overview);
}

MpSubgraph *mp_overview_new(const MpSubgraph *whole, guint32 terms)
{
    g_autofree guint32 *first_edge = mp_subgraph_first_edges(whole);
    g_autofree guint32 *found_by = g_new0(guint32, whole->node_count);
    g_autofree guint32 *distance = g_new0(guint32, whole->node_count);
    g_autofree guint32 *by_nearness = g_new0(guint32, whole->node_count);
    g_autofree guint *ways = g_new0(guint, whole->edge_count + 1);
    g_autofree guint32 *index = g_new0(guint32, whole->node_count);
    Survey survey = {whole, first_edge, found_by, distance, by_nearness, ways, index, 0};

    for (guint32 node = 0; node < whole->node_count; node++)
        index[node] = MP_NONE;
    for (guint32 i = 0; i < whole->edge_count; i++)
        ways[i] = whole->edges[i].labels | (whole->edges[i].on_trace ? (guint)TRACE : 0U);
    find_shortest_paths(&survey);
    choose_nodes(&survey, terms);

    MpSubgraph *overview = mp_subgraph_select(whole, index);
    overview->whole = mp_subgraph_ref(whole);
    overview->current = index[whole->current];
    join_nodes(&survey, overview);
    return overview;
}

MpSubgraph *mp_subgraph_readable(const MpSubgraph *whole)
{
    return mp_needs_overview(whole) ? mp_overview_new(whole, MP_OVERVIEW_TERMS)
                                    : mp_subgraph_ref(whole);
}

char *mp_overview_sentence(const MpSubgraph *overview)
{
    return g_strdup_printf(_("An overview of %'u of the %'u terms. A dotted edge passes over terms "
                             "that are folded away, and +2 means two more edges."),
                           overview->node_count, overview->total_terms);
}
