#include "document/debugger/derived-graphs.h"

#include "core/calculus/equality.h"
#include "document/debugger/subgraph-families.h"

static guint32 class_of(guint32 *parents, guint32 node)
{
    while (parents[node] != node)
        node = parents[node] = parents[parents[node]];
    return node;
}

static bool is_among(const MpSubgraphEdge *edge, guint families)
{
    return edge->family && ((families >> (edge->family - 1)) & 1);
}

/* Edges between the same classes are one, unless they are of different families. */
static void merge_edge(MpSubgraph *part, GHashTable *known, MpSubgraphEdge edge)
{
    gint64 key = (gint64)edge.from << 36 | (gint64)edge.to << 8 | edge.family;
    MpSubgraphEdge *same = g_hash_table_lookup(known, &key);

    if (!same) {
        part->edges[part->edge_count] = edge;
        g_hash_table_insert(known, g_memdup2(&key, sizeof key), &part->edges[part->edge_count++]);
        return;
    }
    same->copies++;
    same->on_trace |= edge.on_trace;
    same->labels |= edge.labels;
    same->at = MIN(same->at, edge.at);
}

/* A class is shown as a term in which the collapsed choices have been made. */
static MpSubgraph *collapse(const MpSubgraph *whole, guint families)
{
    g_autofree guint32 *parents = g_new0(guint32, whole->node_count);
    g_autofree guint32 *index = g_new0(guint32, whole->node_count);
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);

    for (guint32 node = 0; node < whole->node_count; node++)
        parents[node] = node;
    for (guint32 i = 0; i < whole->edge_count; i++)
        if (is_among(&whole->edges[i], families)) {
            guint32 to = class_of(parents, whole->edges[i].to);

            parents[class_of(parents, whole->edges[i].from)] = to;
        }
    for (guint32 node = 0; node < whole->node_count; node++)
        index[node] = parents[node] == node ? 0 : MP_NONE;

    MpSubgraph *part = mp_subgraph_select(whole, index);
    for (guint32 node = 0; node < whole->node_count; node++) {
        MpSubgraphNode *class = &part->nodes[index[class_of(parents, node)]];

        class->merged += parents[node] != node;
        class->pinned |= whole->nodes[node].pinned;
    }
    for (guint32 i = 0; i < whole->edge_count; i++) {
        MpSubgraphEdge edge = whole->edges[i];

        edge.at = index[edge.from] == MP_NONE ? MP_NONE : edge.at;
        edge.from = index[class_of(parents, edge.from)];
        edge.to = index[class_of(parents, edge.to)];
        if (edge.from != edge.to || whole->edges[i].from == whole->edges[i].to)
            merge_edge(part, known, edge);
    }
    for (guint i = 0; i < part->family_count; i++)
        part->families[i].collapsed = (families >> i) & 1;
    part->current = index[class_of(parents, whole->current)];
    mp_subgraph_sort(part);
    return part;
}

MpSubgraph *mp_subgraph_for_view(MpTermHistory *history, MpView view, bool collapses, guint32 most)
{
    g_autoptr(MpSubgraph) whole = mp_subgraph_new(history, view.level, collapses, most);

    whole->shows_every_term = view.shows_every_term;
    mp_subgraph_find_families(whole);
    return view.collapsed_families && whole->family_count ? collapse(whole, view.collapsed_families)
                                                          : g_steal_pointer(&whole);
}

/* `step` numbers the steps of the left trace and then those of the right. A side that is still to
 * come has its redexes marked and its family named, so that nothing moves when it does. */
static void add_side(MpSubgraph *grid, guint32 from, guint32 to, const GArray *fires, guint32 step)
{
    MpSubgraphEdge side = {
        .from = from,
        .to = to,
        .id = 2 * from + (to != from + 1),
        .steps = 1,
        .level = grid->level,
        .at = fires->len ? mp_places_get(fires, 0) : MP_NONE,
        .family = (guint8)(step < grid->family_count ? step + 1 : 0),
        .is_side = true,
        .copies = fires->len,
    };
    bool is_drawn = !grid->nodes[from].pending && !grid->nodes[to].pending;

    if (is_drawn)
        grid->edges[grid->edge_count++] = side;
    for (guint i = 0; i < fires->len; i++)
        g_array_append_vals(grid->residuals,
                            &(MpCornerRedex){from, mp_places_get(fires, i), side.family}, 1);
    if (!side.family || !fires->len)
        return;

    MpFamily *family = &grid->families[step];
    family->edges += is_drawn;
    if (!family->name)
        family->name = mp_family_name(grid->loaded, grid->nodes[from].term, side.at, grid->level);
}

MpSubgraph *mp_subgraph_of_tiling(const MpTiledJoin *join, const MpLoadedTerm *loaded,
                                  const MpTerm *current)
{
    const MpTiling *tiling = join->tiling;
    guint32 count = tiling->rows * tiling->columns;
    guint32 steps = (tiling->rows - 1) + (tiling->columns - 1);
    MpSubgraph *grid = mp_subgraph_new_empty(loaded, count, 2 * count);

    grid->columns = tiling->columns;
    grid->family_count = steps <= MP_MOST_FAMILIES ? steps : 0;
    grid->lacks_current = true;
    grid->residuals = g_array_new(false, false, sizeof(MpCornerRedex));
    for (guint32 i = 0; i < count; i++) {
        const MpTerm *term = tiling->corners[i].term;
        bool shown = mp_tiled_join_has_corner(join, i);

        grid->nodes[grid->node_count++] = (MpSubgraphNode){.id = i,
                                                           .term = mp_term_ref(term),
                                                           .final = shown && !term->redexes,
                                                           .pending = !shown};
        if (shown && current && (grid->lacks_current || i == join->visited) &&
            term->hash == current->hash && mp_term_equal(term, current)) {
            grid->current = i;
            grid->lacks_current = false;
        }
    }
    for (guint32 i = 0; i < count; i++) {
        const MpCorner *corner = &tiling->corners[i];

        if (corner->across)
            add_side(grid, i, i + 1, corner->across, tiling->rows - 1 + i % tiling->columns);
        if (corner->down)
            add_side(grid, i, i + tiling->columns, corner->down, i / tiling->columns);
    }
    grid->total_terms = count;
    grid->total_edges = grid->edge_count;
    return grid;
}
