#include "screen/tree-walk.h"

#include "render/terms/edges.h"

#include <glib/gi18n-lib.h>

static guint32 node_below(const MpTypeset *tree, guint32 part)
{
    const MpPart *parts = tree->outline->parts;

    for (guint32 child = part + 1; child < parts[part].end; child = parts[child].end)
        if (mp_has_edge(tree, child))
            return child;
    return part;
}

MpHit mp_tree_step(const MpTypeset *tree, guint32 part, bool upwards)
{
    guint32 next = 0;

    if (part != MP_NONE && !upwards)
        next = node_below(tree, part);
    else if (part != MP_NONE && part > 0)
        next = tree->nodes[part].parent;

    MpHit hit = mp_typeset_hit(tree, mp_typeset_middle(tree, next));
    hit.match = hit.match == next ? next : MP_NONE;
    return hit;
}

static const char *role_of(const MpTypeset *tree, guint32 part)
{
    if (!mp_has_edge(tree, part))
        return _("The root");
    if (mp_edge_kind(tree, part) != MP_PLAIN_EDGE)
        return mp_edge_kind(tree, part) == MP_BODY_EDGE ? _("The body of a λ")
                                                        : _("The pattern of a λ");

    guint32 parent = tree->nodes[part].parent;
    if (tree->outline->parts[parent].kind != MP_PART_APPLICATION)
        return _("A branch");
    return part == parent + 1 ? _("The function of an application")
                              : _("The argument of an application");
}

char *mp_describe_place_in_tree(const MpTypeset *tree, guint32 part)
{
    guint32 binder = tree->outline->parts[part].binder;
    guint bodies = 0;
    guint patterns = 0;

    if (tree->outline->parts[part].kind != MP_PART_INDEX)
        return g_strdup(role_of(tree, part));
    for (guint32 on = part; on != binder && mp_has_edge(tree, on); on = tree->nodes[on].parent) {
        bodies += mp_edge_kind(tree, on) == MP_BODY_EDGE;
        patterns += mp_edge_kind(tree, on) == MP_PATTERN_EDGE;
    }
    return g_strdup_printf(binder == MP_NONE
                               ? _("%s. Body edges up to the root: %u. Pattern edges: %u")
                               : _("%s. Body edges up to its λ: %u. Pattern edges: %u"),
                           role_of(tree, part), bodies, patterns);
}
