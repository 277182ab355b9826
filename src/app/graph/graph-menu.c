#include "app/graph/graph-menu.h"

#include "document/debugger/subgraph-families.h"

#include <glib/gi18n-lib.h>

/* Sinks the floating `target`. */
static void add_item(GMenu *menu, const char *label, const char *action, GVariant *target)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);

    g_menu_item_set_action_and_target_value(item, action, target);
    g_menu_append_item(menu, item);
}

/* The result is borrowed from the menu. */
static GMenu *add_section(GMenu *menu)
{
    g_autoptr(GMenu) section = g_menu_new();

    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    return section;
}

/* A node is joined with the selected one if there is one, and else with the current term. */
static void offer_joins(GMenu *menu, const MpGraphState *state, MpNodeId node)
{
    MpNodeId current = state->subgraph->nodes[state->subgraph->current].id;
    MpNodeId selected = state->selected_node;

    if (selected != MP_NONE && selected != node) {
        add_item(menu, _("Join with the Selected Term"), "win.select-node",
                 g_variant_new_uint32(node));
        add_item(menu, _("Shortest Join with the Selected Term"), "graph.shortest-join",
                 g_variant_new("(uu)", selected, node));
        return;
    }
    if (node != current) {
        add_item(menu, _("Join with the Current Term"), "win.tile",
                 g_variant_new("(uu)", current, node));
        add_item(menu, _("Shortest Join with the Current Term"), "graph.shortest-join",
                 g_variant_new("(uu)", current, node));
    }
    if (selected == MP_NONE)
        add_item(menu, _("Select for Join"), "win.select-node", g_variant_new_uint32(node));
}

static void offer_for_node(GMenu *menu, const MpGraphState *state, guint32 index)
{
    const MpSubgraphNode *node = &state->subgraph->nodes[index];
    GMenu *moves = add_section(menu);

    if (index != state->subgraph->current)
        add_item(moves, _("Go Here"), "win.go-to", g_variant_new_uint32(node->id));
    add_item(moves, _("Shortest Path to Here"), "win.shortest-path",
             g_variant_new_uint32(node->id));
    if (mp_undrawn_edges(node))
        add_item(moves, _("Expand This Node"), "win.level-expand-node",
                 g_variant_new_uint32(node->id));
    if (index == state->subgraph->current && !node->final)
        g_menu_append(moves, _("Compare Strategies from Here"), "win.level-compare");
    offer_joins(add_section(menu), state, node->id);
}

static void offer_for_tiling(GMenu *menu)
{
    add_item(menu, _("Next Tile"), "win.close-tiles", g_variant_new_uint32(1));
    add_item(menu, _("All Tiles"), "win.close-tiles", g_variant_new_uint32(G_MAXUINT32));
    g_menu_append(menu, _("Shortest Join"), "win.join-tiled");
}

static bool has_pinned_node(const MpSubgraph *subgraph)
{
    for (guint32 node = 0; node < subgraph->node_count; node++)
        if (subgraph->nodes[node].pinned)
            return true;
    return false;
}

static void offer_for_graph(GMenu *menu, const MpSubgraph *subgraph)
{
    g_menu_append(menu, _("Explore All"), "win.level-explore");
    if (subgraph->whole || subgraph->shows_every_term)
        g_menu_append(menu, _("Show Every Term"), "win.every-term");
    if (subgraph->whole && has_pinned_node(subgraph))
        g_menu_append(menu, _("Fold What Was Expanded"), "win.fold-graph");
}

/* A legend that is painted has no keyboard focus of its own. */
static void offer_families(GMenu *menu, const MpSubgraph *subgraph)
{
    g_autoptr(GMenu) families = g_menu_new();

    for (guint family = 1; family <= subgraph->family_count; family++) {
        g_autoptr(GString) label = g_string_new(NULL);
        g_autofree char *entry = mp_family_entry(subgraph, family);

        g_string_replace(g_string_append(label, entry), "_", "__", 0); /* not a mnemonic */
        add_item(families, label->str, "win.collapse-family", g_variant_new_uint32(family));
    }
    g_menu_append_submenu(menu, _("Leave Out a Family"), G_MENU_MODEL(families));
}

GMenu *mp_graph_menu_new(const MpGraphState *state, guint32 node)
{
    const MpSubgraph *subgraph = state->subgraph;
    GMenu *menu = g_menu_new();

    if (node != MP_NONE && !subgraph->columns)
        offer_for_node(menu, state, node);

    GMenu *picture = add_section(menu);
    if (subgraph->columns)
        offer_for_tiling(picture);
    else
        offer_for_graph(picture, subgraph);
    if (state->poster && subgraph->family_count && !subgraph->columns)
        offer_families(picture, subgraph);
    g_menu_append(picture, _("Fit"), "win.fit");
    return menu;
}
