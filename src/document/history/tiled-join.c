#include "document/history/tiled-join.h"

#include "core/engine/paths.h"
#include "document/history/recorder.h"

/* Along the trace if the node is on it, and else a shortest path. */
static GArray *path_to(const MpHistory *steps, MpNodeId node)
{
    guint32 end = 0;

    while (end <= steps->trace->len && mp_history_node_at(steps, end) != node)
        end++;
    if (end > steps->trace->len)
        return mp_graph_shortest_path(steps->graph, 0, node);

    GArray *path = g_array_new(false, false, sizeof(MpEdgeId));
    for (guint32 i = 0; i < end; i++)
        g_array_append_val(path, mp_history_stride(steps, i)->edge);
    return path;
}

static GArray *places_from(const MpGraph *graph, const GArray *path, guint first)
{
    GArray *places = mp_places_new();

    for (guint i = first; i < path->len; i++)
        mp_places_add(places, graph->edges[g_array_index(path, MpEdgeId, i)].at);
    return places;
}

static MpTiling *tile(const MpTiledJoin *join, MpHistory *steps, MpWatch *watch)
{
    const GArray *stem = join->stem;
    MpNodeId fork =
        stem->len ? steps->graph->edges[g_array_index(stem, MpEdgeId, stem->len - 1)].to : 0;

    return mp_tiling_new(mp_graph_term(steps->graph, fork), join->traces[0], join->traces[1],
                         watch);
}

MpTiledJoin *mp_tiled_join_new(MpHistory *steps, const MpNodeId nodes[2], MpWatch *watch)
{
    GArray *stem = path_to(steps, nodes[0]);
    g_autoptr(GArray) other = path_to(steps, nodes[1]);
    guint shared = 0;

    while (shared < MIN(stem->len, other->len) &&
           g_array_index(stem, MpEdgeId, shared) == g_array_index(other, MpEdgeId, shared))
        shared++;

    MpTiledJoin join = {
        .traces = {places_from(steps->graph, stem, shared),
                   places_from(steps->graph, other, shared)},
        .nodes = {nodes[0], nodes[1]},
        .stem = stem,
    };
    g_array_set_size(stem, shared);
    join.tiling = tile(&join, steps, watch);
    return g_memdup2(&join, sizeof join);
}

MpTiledJoin *mp_tiled_join_of_traces(MpHistory *steps, GArray *const traces[2],
                                     const MpNodeId nodes[2], MpWatch *watch)
{
    MpTiledJoin join = {.traces = {traces[0], traces[1]},
                        .nodes = {nodes[0], nodes[1]},
                        .stem = g_array_new(false, false, sizeof(MpEdgeId))};

    for (guint32 i = 0; i < steps->position; i++)
        g_array_append_val(join.stem, mp_history_stride(steps, i)->edge);
    join.tiling = tile(&join, steps, watch);
    return g_memdup2(&join, sizeof join);
}

void mp_tiled_join_rebase(MpTiledJoin *join, MpHistory *steps)
{
    MpTiling *renamed = tile(join, steps, NULL);

    if (renamed) {
        mp_tiling_free(join->tiling);
        join->tiling = renamed;
    }
}

void mp_tiled_join_free(MpTiledJoin *join)
{
    g_clear_pointer(&join->tiling, mp_tiling_free);
    g_array_unref(join->traces[0]);
    g_array_unref(join->traces[1]);
    g_array_unref(join->stem);
    g_free(join);
}

static guint32 count_steps(const MpTiledJoin *join)
{
    return (join->tiling->rows - 1) + (join->tiling->columns - 1);
}

guint32 mp_tiled_join_stage(const MpTiledJoin *join)
{
    return count_steps(join) - join->withheld + join->closed;
}

guint32 mp_tiled_join_last_stage(const MpTiledJoin *join)
{
    return count_steps(join) + mp_tiling_tiles(join->tiling);
}

guint32 mp_tiled_join_set_stage(MpTiledJoin *join, guint32 stage)
{
    guint32 left = join->tiling->rows - 1;
    guint32 columns = join->tiling->columns;

    stage = MIN(stage, mp_tiled_join_last_stage(join));
    join->withheld = count_steps(join) - MIN(stage, count_steps(join));
    join->closed = stage - MIN(stage, count_steps(join));
    if (!join->closed)
        return stage <= left ? stage * columns : stage - left;

    guint32 tile = join->closed - 1;
    return (tile / (columns - 1) + 1) * columns + tile % (columns - 1) + 1;
}

bool mp_tiled_join_has_corner(const MpTiledJoin *join, guint32 corner)
{
    guint32 row = corner / join->tiling->columns;
    guint32 column = corner % join->tiling->columns;

    if (row >= join->tiling->rows)
        return false;
    if (row && column)
        return (row - 1) * (join->tiling->columns - 1) + column <= join->closed;
    return (column ? join->tiling->rows - 1 + column : row) <= count_steps(join) - join->withheld;
}

static void fire_side(MpZipper *zipper, const GArray *side, MpRecorder *recorder)
{
    recorder->inside_group = false;
    for (guint i = side->len; i-- > 0;)
        mp_zipper_fire(zipper, mp_places_get(side, i), mp_record, recorder);
}

void mp_tiled_join_go_to(MpTiledJoin *join, MpHistory *steps, guint32 corner)
{
    const MpTiling *tiling = join->tiling;
    guint32 last_row = corner / tiling->columns;
    g_auto(MpZipper) zipper = {0};

    steps->position = 0;
    for (guint i = 0; i < join->stem->len; i++)
        mp_history_advance(steps, g_array_index(join->stem, MpEdgeId, i), false);
    mp_history_seek(steps, steps->position);
    mp_zipper_init(&zipper, steps->term);

    MpRecorder recorder = mp_recorder(steps);
    for (guint32 row = 0; row < last_row; row++)
        fire_side(&zipper, mp_tiling_corner(tiling, row, 0)->down, &recorder);
    for (guint32 column = 0; column < corner % tiling->columns; column++)
        fire_side(&zipper, mp_tiling_corner(tiling, last_row, column)->across, &recorder);
    mp_recorder_finish(&recorder, mp_zipper_term(&zipper));
    join->visited = corner;
}
