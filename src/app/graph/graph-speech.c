#include "app/graph/graph-speech.h"

#include "document/debugger/subgraph-families.h"
#include "notation/print.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

static char *describe_node(const MpGraphState *state, guint32 index)
{
    const MpSubgraphNode *node = &state->subgraph->nodes[index];
    const MpTypeset *label = state->layout->nodes[index].labels[0];
    g_autofree char *text =
        mp_outline_text(label->outline, label->options.style & MP_PRINT_INDEXED);
    GString *description = g_string_new(NULL);

    if (state->subgraph->columns)
        g_string_printf(description, _("Corner %u, %u: %s"), index / state->subgraph->columns,
                        index % state->subgraph->columns, node->pending ? "?" : text);
    else
        g_string_printf(description, _("Node %u: %s"), node->id, text);
    if (node->merged)
        g_string_append_printf(description, " ×%u", node->merged + 1);
    if (node->is_fork)
        g_string_append_printf(description, "; %s", _("they part for good here"));
    if (index == state->subgraph->current && !state->subgraph->lacks_current)
        g_string_append_printf(description, "; %s", _("current"));
    if (node->final)
        g_string_append_printf(description, "; %s", mp_final_term_word(node->term));
    if (node->unfired)
        g_string_append_printf(description, "; %s",
                               state->subgraph->level->shows_calls ? _("has calls to make")
                                                                   : _("has unfired redexes"));
    if (node->folded)
        g_string_append_printf(description, "; %s", _("leads to terms that are folded away"));
    return g_string_free(description, false);
}

static char *describe_edge(const MpSubgraph *subgraph, const MpSubgraphEdge *edge)
{
    g_autofree char *caption = mp_edge_caption(edge);
    g_autofree char *ends =
        g_strdup_printf(_("Edge from node %u to node %u"), subgraph->nodes[edge->from].id,
                        subgraph->nodes[edge->to].id);

    return g_strjoin(": ", ends, caption, NULL);
}

char *mp_describe_graph_focus(const MpGraphState *state)
{
    if (!state->layout)
        return g_strdup("");
    if (state->pointed_edge != MP_NONE)
        return describe_edge(state->subgraph, &state->subgraph->edges[state->pointed_edge]);
    return describe_node(state, state->pointed_node != MP_NONE ? state->pointed_node
                                                               : state->subgraph->current);
}

/* These tell whether there is room for more. */
typedef bool (*AddFunc)(const MpGraphState *state, MpHotspots *hotspots, guint32 node);

static bool add_node(const MpGraphState *state, MpHotspots *hotspots, guint32 node)
{
    g_autofree char *label = describe_node(state, node);

    return mp_hotspots_add(hotspots, mp_graph_state_node_rect(state, node), label,
                           state->subgraph->columns ? "win.go-to-corner" : "win.go-to",
                           g_variant_new_uint32(state->subgraph->nodes[node].id));
}

static bool add_expander(const MpGraphState *state, MpHotspots *hotspots, guint32 index)
{
    const MpSubgraphNode *node = &state->subgraph->nodes[index];
    guint32 edges = mp_undrawn_edges(node);

    if (!edges || mp_viewport_shows_dots(state->camera.viewport))
        return true;

    g_autofree char *label =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "Show %'u more edge of node %u",
                                    "Show %'u more edges of node %u", edges),
                        edges, node->id);
    return mp_hotspots_add(hotspots, mp_expander_rect(state->layout, state->camera.viewport, index),
                           label, "win.level-expand-node", g_variant_new_uint32(node->id));
}

static bool add_each(const MpGraphState *state, MpHotspots *hotspots, AddFunc add, bool in_view)
{
    MpRect view = {0, 0, state->camera.room.x, state->camera.room.y};

    for (guint32 node = 0; node < state->subgraph->node_count; node++)
        if (mp_rects_meet(mp_graph_state_node_rect(state, node), view) == in_view &&
            !add(state, hotspots, node))
            return false;
    return true;
}

static void add_legend(const MpGraphState *state, MpHotspots *hotspots)
{
    bool has_room = state->poster && !state->subgraph->columns;

    for (guint family = 1; has_room && family <= state->subgraph->family_count; family++) {
        g_autofree char *entry = mp_family_entry(state->subgraph, family);

        has_room = mp_hotspots_add(hotspots, mp_poster_entry_rect(state->poster, family), entry,
                                   "win.collapse-family", g_variant_new_uint32(family));
    }
}

/* What is in view comes first; a small graph is listed whole. */
void mp_list_graph_hotspots(const MpGraphState *state, MpHotspots *hotspots)
{
    if (state->layout && add_each(state, hotspots, add_node, true) &&
        add_each(state, hotspots, add_expander, true) &&
        add_each(state, hotspots, add_node, false) &&
        add_each(state, hotspots, add_expander, false))
        add_legend(state, hotspots);
}
