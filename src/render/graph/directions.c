/* A node's height is its layer. Each family gets a slope, and a node's place across is the one at
 * which, by least squares, the edges come nearest to their slopes. That place is linear in the
 * slopes, so many choices of them can be tried. */
#include "render/graph/placement.h"

#include <math.h>
#include <string.h>

enum { SOLVER_ROUNDS = 120, SLOPES = 17, PASSES = 4, CELLS_PER_NODE = 6 };

#define NODE_GAP 16.0
#define LANE_SHARE 0.4 /* of the distance between layers, over which a crowded one is spread */
#define LANE_LOAD 0.5
#define COPY_SPREAD 0.35 /* turns the copies of one redex a little apart */

typedef struct {
    const MpSubgraph *subgraph;
    guint32 count; /* of nodes */
    guint32 *row, rows;
    double *x;
    double *pull[MP_MOST_FAMILIES]; /* by node, the x that a slope of 1 for that family gives */
    double slopes[MP_MOST_FAMILIES];
} Placer;

static double dot(const double *a, const double *b, guint32 count)
{
    double sum = 0;

    for (guint32 i = 0; i < count; i++)
        sum += a[i] * b[i];
    return sum;
}

/* The x at which each edge comes nearest to its run across, by conjugate gradients. */
static double *fit_runs(const Placer *placer, const double *runs)
{
    const MpSubgraphEdge *edges = placer->subgraph->edges;
    guint32 count = placer->count;
    double *x = g_new0(double, count);
    g_autofree double *residue = g_new0(double, count);
    g_autofree double *image = g_new(double, count);

    for (guint32 i = 0; i < placer->subgraph->edge_count; i++) {
        residue[edges[i].to] += runs[i];
        residue[edges[i].from] -= runs[i];
    }

    g_autofree double *way = g_memdup2(residue, count * sizeof(double));
    double error = dot(residue, residue, count);
    for (guint round = 0; round < SOLVER_ROUNDS && error > 1e-5; round++) {
        memset(image, 0, count * sizeof(double));
        for (guint32 i = 0; i < placer->subgraph->edge_count; i++) {
            double run = way[edges[i].to] - way[edges[i].from];

            image[edges[i].to] += run;
            image[edges[i].from] -= run;
        }

        double stride = error / dot(way, image, count);
        double before = error;
        for (guint32 node = 0; node < count; node++) {
            x[node] += stride * way[node];
            residue[node] -= stride * image[node];
        }
        error = dot(residue, residue, count);
        for (guint32 node = 0; node < count; node++)
            way[node] = residue[node] + error / before * way[node];
    }
    return x;
}

static double drop_of(const Placer *placer, const MpSubgraphEdge *edge)
{
    return (double)placer->row[edge->to] - placer->row[edge->from];
}

/* With `family` 0, the runs that part the edges of one family from one node. */
static double *pull_of(const Placer *placer, guint family)
{
    const MpSubgraph *subgraph = placer->subgraph;
    g_autofree double *runs = g_new0(double, subgraph->edge_count + 1);

    for (guint32 first = 0, end = 0; first < subgraph->edge_count; first = end) {
        guint32 siblings[MP_MOST_FAMILIES + 1] = {0};
        guint32 seen[MP_MOST_FAMILIES + 1] = {0};

        for (;
             end < subgraph->edge_count && subgraph->edges[end].from == subgraph->edges[first].from;
             end++)
            siblings[subgraph->edges[end].family]++;
        for (guint32 i = first; i < end; i++) {
            guint own = subgraph->edges[i].family;
            double turn = (2.0 * seen[own]++ + 1) / siblings[own] - 1;

            runs[i] = drop_of(placer, &subgraph->edges[i]) *
                      (family ? own == family : turn * (own ? COPY_SPREAD : 1));
        }
    }
    return fit_runs(placer, runs);
}

static void set_slope(Placer *placer, guint family, double slope)
{
    for (guint32 node = 0; node < placer->count; node++)
        placer->x[node] += (slope - placer->slopes[family]) * placer->pull[family][node];
    placer->slopes[family] = slope;
}

/* Gives the length of the range of x. */
static double range_of(const Placer *placer, double *least)
{
    double most = -G_MAXDOUBLE;

    *least = G_MAXDOUBLE;
    for (guint32 node = 0; node < placer->count; node++) {
        *least = MIN(*least, placer->x[node]);
        most = MAX(most, placer->x[node]);
    }
    return MAX(most - *least, 1e-3);
}

/* Good slopes keep nodes off one another, and independent families far from parallel. */
static double merit_of(const Placer *placer)
{
    const MpSubgraph *subgraph = placer->subgraph;
    guint32 cells = CELLS_PER_NODE * (placer->count / placer->rows + 1);
    g_autofree bool *taken = g_new0(bool, (gsize)placer->rows *(cells + 1));
    double least = 0;
    double range = range_of(placer, &least);
    double apart = 0;
    double angles = 0;
    double pairs = 1e-9;

    for (guint32 node = 0; node < placer->count; node++) {
        bool *cell = &taken[(gsize)placer->row[node] * (cells + 1) +
                            (gsize)((placer->x[node] - least) / range * cells)];

        apart += !*cell;
        *cell = true;
    }
    for (guint a = 0; a < subgraph->family_count; a++)
        for (guint b = 0; b < a; b++) {
            const MpFamily *first = &subgraph->families[a];
            const MpFamily *second = &subgraph->families[b];
            double within_part = (first->independent >> b) & 1 ? 0.3 : 0.04;
            double weight = sqrt((double)first->edges * second->edges) *
                            (first->part != second->part ? 1 : within_part);

            angles += weight * sqrt(fabs(placer->slopes[a] - placer->slopes[b]));
            pairs += weight;
        }
    return apart / placer->count + angles / pairs;
}

static void choose_slopes(Placer *placer, const MpWatch *watch)
{
    guint families = placer->subgraph->family_count;

    for (guint turn = 0; turn < PASSES * families && !mp_watch_cancelled(watch); turn++) {
        double best = placer->slopes[turn % families];
        double most = merit_of(placer);

        for (guint i = 0; i < SLOPES; i++) {
            set_slope(placer, turn % families, 2.0 * i / (SLOPES - 1) - 1);

            double merit = merit_of(placer);
            best = merit > most + 1e-9 ? placer->slopes[turn % families] : best;
            most = MAX(most, merit);
        }
        set_slope(placer, turn % families, best);
    }
}

/* A family starts out leaning to the side of the term on which its first redex stands. */
static void guess_slopes(Placer *placer)
{
    const MpSubgraph *subgraph = placer->subgraph;
    guint guessed = 0;

    for (guint32 i = 0; i < subgraph->edge_count; i++) {
        const MpSubgraphEdge *edge = &subgraph->edges[i];

        if (edge->family && edge->at != MP_NONE && !((guessed >> edge->family) & 1))
            set_slope(placer, edge->family - 1U,
                      2.0 * edge->at / subgraph->nodes[edge->from].term->size - 1);
        guessed |= 1U << edge->family;
    }
}

static gint by_row_and_x(gconstpointer first, gconstpointer second, gpointer data)
{
    const Placer *placer = data;
    guint32 a = *(const guint32 *)first;
    guint32 b = *(const guint32 *)second;

    if (placer->row[a] != placer->row[b])
        return placer->row[a] > placer->row[b] ? 1 : -1;
    return (placer->x[a] > placer->x[b]) - (placer->x[a] < placer->x[b]);
}

/* The lane nearest to the middle that has room at `x`, or else the one that will have it first. */
static guint32 choose_lane(const double *free_from, guint32 lanes, double x)
{
    guint32 lane = 0;

    for (guint32 i = 0; i < lanes && free_from[lane] > x; i++)
        lane = free_from[i] < free_from[lane] ? i : lane;
    return lane;
}

/* The scale is the least at which the fullest layer has room for its labels. */
static void set_nodes(Placer *placer, MpLayout *layout)
{
    g_autofree guint32 *order = g_new(guint32, placer->count);
    g_autofree double *filled = g_new0(double, placer->rows);
    double fullest = 0;
    double lane_height = 0;
    double least = 0;
    double range = range_of(placer, &least);

    for (guint32 node = 0; node < placer->count; node++) {
        order[node] = node;
        filled[placer->row[node]] += layout->nodes[node].rect.width + NODE_GAP;
        fullest = MAX(fullest, filled[placer->row[node]]);
        lane_height = MAX(lane_height, layout->nodes[node].rect.height + NODE_GAP / 2);
    }
    g_qsort_with_data(order, (gint)placer->count, sizeof *order, by_row_and_x, placer);

    double width = MIN(1.5 * fullest, sqrt(fullest / LANE_LOAD * MP_WIDEST_ASPECT * placer->rows *
                                           lane_height / LANE_SHARE));
    double pitch = MAX(lane_height + 2 * NODE_GAP, width / MP_WIDEST_ASPECT / placer->rows);
    guint32 lanes = MAX(1, (guint32)(LANE_SHARE * pitch / lane_height + 0.5));
    g_autofree double *free_from = g_new0(double, lanes);
    for (guint32 i = 0; i < placer->count; i++) {
        guint32 node = order[i];
        MpRect *rect = &layout->nodes[node].rect;

        for (guint32 lane = 0;
             lane < lanes && (!i || placer->row[order[i - 1]] != placer->row[node]); lane++)
            free_from[lane] = -G_MAXDOUBLE;
        rect->x = (placer->x[node] - least) / range * width - rect->width / 2;

        guint32 lane = choose_lane(free_from, lanes, rect->x);
        guint32 from_middle = (lane + 1) / 2;
        rect->x = MAX(rect->x, free_from[lane]);
        rect->y = placer->row[node] * pitch + (lane % 2 ? 1.0 : -1.0) * from_middle * lane_height -
                  rect->height / 2;
        free_from[lane] = rect->x + rect->width + NODE_GAP;
    }
}

static void move_to_origin(MpLayout *layout)
{
    MpPoint least = {G_MAXDOUBLE, G_MAXDOUBLE};

    for (guint32 node = 0; node < layout->subgraph->node_count; node++)
        least = (MpPoint){MIN(least.x, layout->nodes[node].rect.x),
                          MIN(least.y, layout->nodes[node].rect.y)};
    for (guint32 node = 0; node < layout->subgraph->node_count; node++) {
        MpRect *rect = &layout->nodes[node].rect;

        rect->x -= least.x;
        rect->y -= least.y;
        layout->width = MAX(layout->width, rect->x + rect->width);
        layout->height = MAX(layout->height, rect->y + rect->height);
    }
}

/* From below, a redex that is fired before it is copied spans as many layers as its copies do. */
void mp_place_by_direction(MpLayout *layout, const MpWatch *watch)
{
    const MpSubgraph *subgraph = layout->subgraph;
    g_autofree guint32 *row = mp_layers_of(subgraph, true);
    Placer placer = {.subgraph = subgraph, .count = subgraph->node_count, .row = row, .rows = 1};

    for (guint32 node = 0; node < placer.count; node++)
        placer.rows = MAX(placer.rows, row[node] + 1);
    placer.x = pull_of(&placer, 0);
    for (guint family = 0; family < subgraph->family_count; family++)
        placer.pull[family] = pull_of(&placer, family + 1);
    guess_slopes(&placer);
    choose_slopes(&placer, watch);
    set_nodes(&placer, layout);
    move_to_origin(layout);
    for (guint family = 0; family < subgraph->family_count; family++)
        g_free(placer.pull[family]);
    g_free(placer.x);
}
