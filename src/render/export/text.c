#include "render/export/text.h"

#include "notation/print.h"
#include "render/export/writers.h"
#include "render/graph/edge-paint.h"
#include "tutor/sentences.h"

enum { MOST_PARTS_IN_LABEL = 40000 };

char *mp_plain_label(const MpFigure *figure, const MpOutline *outline, MpPlace fired,
                     const char *between)
{
    MpExportOptions options = figure->options;
    GString *label = g_string_new(NULL);
    g_autoptr(GArray) highlights = mp_places_new();

    if (fired != MP_NONE)
        mp_places_add(highlights, fired);
    for (guint i = 0; i < (options.notation == MP_NOTATION_BOTH ? 2 : 1); i++)
        mp_print(g_string_append(label, i ? between : ""), outline,
                 mp_notation_style(options.notation, i, options.classic) | MP_PRINT_UNICODE,
                 highlights);
    return g_string_free(label, false);
}

char *mp_plain_node_label(const MpFigure *figure, const MpSubgraphNode *node, bool folds,
                          const char *between)
{
    if (node->pending)
        return g_strdup("?");

    MpOutlineOptions outlining = {.budget = MOST_PARTS_IN_LABEL,
                                  .abbreviates = figure->options.abbreviates,
                                  .folds_above = folds ? 0 : MP_NONE,
                                  .by_calls = figure->subgraph->level->shows_calls};
    g_autoptr(MpOutline) outline = mp_outline_new(figure->content->loaded, node->term, &outlining);

    return mp_plain_label(figure, outline, MP_NONE, between);
}

char *mp_plain_trackers(const MpOutline *outline)
{
    GString *trackers = g_string_new(NULL);

    for (const MpPart *part = outline->parts; part < outline->parts + outline->count; part++)
        for (guint left = part->trackers; left; left &= left - 1) {
            g_autofree char *position = mp_position_text(outline->term, part->at);

            g_string_append_printf(trackers, "%s%s %s", trackers->len ? ", " : "",
                                   mp_tracker_sign((guint)__builtin_ctz(left)), position);
        }
    return g_string_free(trackers, !trackers->len);
}

/* A definition in an indexed term means the same only if its free symbols keep their numbers. */
static void declare_free_symbols(GString *out, const MpFigure *figure)
{
    const MpEnumeration *free = figure->content->loaded->free;
    guint32 count = 0;

    while (figure->options.notation != MP_NOTATION_NAMED && mp_enumeration_uses(free, count + 1)) {
        count++;
        g_string_append(g_string_append(out, count == 1 ? "free " : ", "),
                        mp_enumeration_name(free, count));
    }
    g_string_append(out, count ? "\n" : "");
}

static const char *edge_arrow(const MpSubgraphEdge *edge)
{
    const MpLevel *level = edge->detour ? &mp_by_steps : edge->level;

    if (edge->steps > 1 || edge->detour > 1 || (edge->is_side && edge->copies != 1))
        return level->arrow_of_several;
    return level->arrow;
}

static void append_graph(GString *out, const MpFigure *figure)
{
    const MpSubgraph *subgraph = figure->subgraph;
    bool folds = mp_subgraph_folds_names(subgraph);

    for (guint32 i = 0; i < subgraph->node_count; i++) {
        g_autofree char *label = mp_plain_node_label(figure, &subgraph->nodes[i], folds, "    ");
        g_string_append_printf(out, "%u: %s\n", i, label);
    }
    for (guint32 i = 0; i < subgraph->edge_count; i++) {
        const MpSubgraphEdge *edge = &subgraph->edges[i];
        g_autofree char *caption = edge->is_side ? mp_edge_caption(edge) : NULL;

        g_string_append_printf(out, "%u %s %u%s%s\n", edge->from, edge_arrow(edge), edge->to,
                               caption ? "    # " : "", caption ? caption : "");
    }
}

GBytes *mp_write_text(const MpFigure *figure, MpWatch *watch G_GNUC_UNUSED,
                      GError **error G_GNUC_UNUSED)
{
    MpRules rules = figure->content->loaded->rules;
    GString *out = g_string_new(NULL);

    if (rules)
        g_string_printf(out, "%%rules %s    # %s\n", mp_rules_name(rules),
                        mp_rules_sentence(rules));
    if (figure->prose) {
        g_autofree char *text = mp_prose_text(figure->prose);

        return g_string_free_to_bytes(g_string_append(out, text));
    }
    declare_free_symbols(out, figure);
    if (figure->subgraph)
        append_graph(out, figure);

    /* A trace is written as a claim, so that it can be pasted into a file and checked. */
    for (guint column = 0; column < mp_figure_notations(figure); column++)
        for (guint i = 0; i < figure->rows->len; i++) {
            const MpRow *row = mp_figure_row(figure, i);
            g_autofree char *trackers = mp_plain_trackers(row->outline);

            if (row->arrow)
                g_string_append_printf(out, "%s ", row->arrow);
            mp_print(out, row->outline,
                     mp_notation_style(figure->options.notation, column, figure->options.classic) |
                         MP_PRINT_UNICODE,
                     NULL);
            if (row->reason)
                g_string_append_printf(out, "    # %s", row->reason);
            if (trackers)
                g_string_append_printf(out, "    # %s", trackers);
            g_string_append_c(out, '\n');
        }
    if (mp_figure_is_cut(figure))
        g_string_append_printf(out, "# %s\n", figure->ending);
    return g_string_free_to_bytes(out);
}
