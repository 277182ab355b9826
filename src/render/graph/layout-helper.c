/* matchpoint-layout: lays out one graph with `dot`. Graphviz is not thread-safe, cannot be
 * cancelled and may exit or abort, so it gets a process of its own.
 *
 * It reads     NODES EDGES ROW_GAP, then WIDTH HEIGHT for each node and FROM TO ROWS for each edge.
 * It writes    WIDTH HEIGHT, then X Y of each node's centre, then for each edge a count and that
 *              many X Y: a Bézier spline and the tip of its arrow; then "end". Y grows downwards.
 */
#include "system/system.h"

#include <gvc.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    LARGEST_NUMBER = 1000000,
    MOST_CURVED_EDGES = 300, /* routing curves takes most of the time on larger graphs */
    ORPHAN_SECONDS = 20,     /* by when the caller must have died, as it has not killed us */
};

static int read_number(int limit)
{
    char word[16];
    char *end = NULL;
    long number = scanf("%15s", word) == 1 ? strtol(word, &end, 10) : -1;

    if (number < 0 || number >= limit || *end)
        exit(EXIT_FAILURE);
    return (int)number;
}

static void set_number(void *object, char *attribute, double value)
{
    char text[32];

    (void)snprintf(text, sizeof text, "%g", value);
    agset(object, attribute, text);
}

static Agraph_t *new_graph(bool curved)
{
    Agraph_t *graph = agopen("reductions", Agdirected, NULL);

    agattr(graph, AGRAPH, "nodesep", "0.36");
    agattr(graph, AGRAPH, "ranksep", "0.42");
    agattr(graph, AGRAPH, "splines", curved ? "true" : "none");
    if (!curved)
        agattr(graph, AGRAPH, "nslimit", "4");
    agattr(graph, AGNODE, "shape", "box");
    agattr(graph, AGNODE, "label", "");
    agattr(graph, AGNODE, "fixedsize", "true");
    agattr(graph, AGNODE, "width", "1");
    agattr(graph, AGNODE, "height", "1");
    agattr(graph, AGEDGE, "minlen", "1");
    agattr(graph, AGEDGE, "arrowsize", "0.8");
    return graph;
}

static void print_point(pointf point, boxf bounds)
{
    printf(" %.1f %.1f", point.x - bounds.LL.x, bounds.UR.y - point.y);
}

static void print_route(Agedge_t *edge, boxf bounds)
{
    const bezier *spline = ED_spl(edge) && ED_spl(edge)->size == 1 ? ED_spl(edge)->list : NULL;

    if (!spline || !spline->eflag) {
        printf("\n0");
        return;
    }
    printf("\n%d", (int)spline->size + 1);
    for (int i = 0; i < (int)spline->size; i++)
        print_point(spline->list[i], bounds);
    print_point(spline->ep, bounds);
}

int main(void)
{
    mp_system_prepare_helper(ORPHAN_SECONDS);

    int node_count = read_number(LARGEST_NUMBER);
    int edge_count = read_number(LARGEST_NUMBER);
    GVC_t *context = gvContext();
    Agraph_t *graph = new_graph(edge_count <= MOST_CURVED_EDGES);
    Agnode_t **nodes = calloc((size_t)node_count + 1, sizeof(Agnode_t *));
    Agedge_t **edges = calloc((size_t)edge_count + 1, sizeof(Agedge_t *));

    if (!nodes || !edges)
        exit(EXIT_FAILURE);
    set_number(graph, "ranksep", read_number(LARGEST_NUMBER) / 72.0);
    for (int i = 0; i < node_count; i++) {
        nodes[i] = agnode(graph, NULL, true);
        set_number(nodes[i], "width", read_number(LARGEST_NUMBER) / 72.0);
        set_number(nodes[i], "height", read_number(LARGEST_NUMBER) / 72.0);
    }
    for (int i = 0; i < edge_count; i++) {
        Agnode_t *from = nodes[read_number(node_count)];
        edges[i] = agedge(graph, from, nodes[read_number(node_count)], NULL, true);
        set_number(edges[i], "minlen", read_number(LARGEST_NUMBER));
    }

    /* gvLayout can report success after an error. */
    if (gvLayout(context, graph, "dot") != 0 || agerrors() > AGWARN)
        exit(EXIT_FAILURE);

    boxf bounds = GD_bb(graph);
    printf("%.1f %.1f\n", bounds.UR.x - bounds.LL.x, bounds.UR.y - bounds.LL.y);
    for (int i = 0; i < node_count; i++)
        print_point(ND_coord(nodes[i]), bounds);
    for (int i = 0; i < edge_count; i++)
        print_route(edges[i], bounds);
    printf("\nend\n");

    /* Graphviz leaks whatever is done, and nothing here outlives the process. */
    _Exit(fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE);
}
