#include "render/graph/layout.h"

#include "notation/print.h"
#include "render/graph/placement.h"

/* About what `dot` lays out in a second. */
enum { MOST_NODES_FOR_DOT = 450, MOST_EDGES_FOR_DOT = 2200 };

/* Past this many nodes, labels are kept narrower, so that neighbours stay near. */
enum { CLASSROOM_NODES = 40 };

enum { SHORT_LABEL_PARTS = 160, WHOLE_LABEL_PARTS = 1500, FOLDED_LABEL_NODES = 30 };

bool mp_label_options_equal(MpLabelOptions a, MpLabelOptions b)
{
    return a.notation == b.notation && a.abbreviates == b.abbreviates && a.classic == b.classic &&
           a.whole_labels == b.whole_labels;
}

guint mp_notation_style(MpNotation notation, guint column, bool classic)
{
    return (column == 1 || notation == MP_NOTATION_INDEXED ? MP_PRINT_INDEXED : MP_PRINT_NAMED) |
           (classic ? MP_PRINT_CLASSIC : 0);
}

static double label_width(const MpLayout *layout)
{
    if (layout->subgraph->node_count > CLASSROOM_NODES)
        return 17;
    return layout->options.whole_labels ? 30 : 26;
}

static void typeset_labels(const MpLayout *layout, const MpTerm *term, MpPlacedNode *node)
{
    MpLabelOptions options = layout->options;
    MpOutlineOptions outlining = {.budget =
                                      options.whole_labels ? WHOLE_LABEL_PARTS : SHORT_LABEL_PARTS,
                                  .abbreviates = options.abbreviates,
                                  .folds_above = FOLDED_LABEL_NODES,
                                  .by_calls = layout->subgraph->by_calls};
    g_autoptr(MpOutline) outline = mp_outline_new(layout->subgraph->loaded, term, &outlining);

    for (guint i = 0; i < (options.notation == MP_NOTATION_BOTH ? 2 : 1); i++)
        node->labels[i] = mp_typeset_new(
            outline,
            (MpTypesetOptions){.style = mp_notation_style(options.notation, i, options.classic),
                               .width = label_width(layout),
                               .truncates = !options.whole_labels});
}

static bool reuse_labels(const MpLayout *layout, const MpLayout *previous,
                         const MpSubgraphNode *wanted, MpPlacedNode *node)
{
    if (!previous || previous->subgraph->loaded != layout->subgraph->loaded ||
        previous->subgraph->by_calls != layout->subgraph->by_calls ||
        !mp_label_options_equal(previous->options, layout->options) ||
        label_width(previous) != label_width(layout))
        return false;

    guint32 index = mp_subgraph_find(previous->subgraph, wanted->id);
    if (index == MP_NONE || previous->subgraph->nodes[index].term != wanted->term)
        return false;
    for (guint i = 0; i < 2 && previous->nodes[index].labels[i]; i++)
        node->labels[i] = mp_typeset_ref(previous->nodes[index].labels[i]);
    return true;
}

static void measure(MpPlacedNode *node)
{
    for (guint i = 0; i < 2 && node->labels[i]; i++) {
        node->rect.width = MAX(node->rect.width, node->labels[i]->width * MP_LABEL_SIZE);
        node->rect.height += node->labels[i]->height * MP_LABEL_SIZE;
    }
    node->rect.width += 2.6 * MP_LABEL_PADDING;
    node->rect.height += 1.4 * MP_LABEL_PADDING;
}

MpLayout *mp_layout_new(const MpSubgraph *subgraph, MpLabelOptions options,
                        const MpLayout *previous, MpWatch *watch)
{
    g_autoptr(MpLayout) layout = g_atomic_rc_box_new0(MpLayout);

    layout->subgraph = mp_subgraph_ref(subgraph);
    layout->options = options;
    layout->nodes = g_new0(MpPlacedNode, subgraph->node_count);
    layout->routes = g_new0(GArray *, subgraph->edge_count + 1);
    for (guint32 i = 0; i < subgraph->node_count; i++) {
        if (mp_watch_cancelled(watch))
            return NULL;
        if (!reuse_labels(layout, previous, &subgraph->nodes[i], &layout->nodes[i]))
            typeset_labels(layout, subgraph->nodes[i].term, &layout->nodes[i]);
        measure(&layout->nodes[i]);
    }

    bool suits_dot = subgraph->edge_count && subgraph->node_count <= MOST_NODES_FOR_DOT &&
                     subgraph->edge_count <= MOST_EDGES_FOR_DOT;
    layout->helper_failed = suits_dot && !mp_place_with_graphviz(layout, watch);
    if (!suits_dot || layout->helper_failed)
        mp_place_in_layers(layout);
    return mp_watch_cancelled(watch) ? NULL : g_steal_pointer(&layout);
}

MpLayout *mp_layout_ref(const MpLayout *layout)
{
    return g_atomic_rc_box_acquire((MpLayout *)layout);
}

static void clear(gpointer data)
{
    MpLayout *layout = data;

    for (guint32 i = 0; i < layout->subgraph->node_count; i++)
        for (guint label = 0; label < 2; label++)
            g_clear_pointer(&layout->nodes[i].labels[label], mp_typeset_unref);
    for (guint32 i = 0; i < layout->subgraph->edge_count; i++)
        g_clear_pointer(&layout->routes[i], g_array_unref);
    g_free(layout->nodes);
    g_free(layout->routes);
    mp_subgraph_unref(layout->subgraph);
}

void mp_layout_unref(MpLayout *layout)
{
    g_atomic_rc_box_release_full(layout, clear);
}
