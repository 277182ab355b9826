#include "render/export/text.h"

#include "notation/print.h"
#include "render/export/formats.h"

enum { MOST_PARTS_IN_LABEL = 40000 };

char *mp_plain_label(const MpFigure *figure, const MpOutline *outline, MpPlace fired,
                     const char *between)
{
    MpExportOptions options = figure->options;
    GString *label = g_string_new(NULL);
    g_autoptr(GArray) marks = mp_places_new();

    if (fired != MP_NONE)
        mp_places_add(marks, fired);
    for (guint i = 0; i < (options.notation == MP_NOTATION_BOTH ? 2 : 1); i++)
        mp_print(g_string_append(label, i ? between : ""), outline,
                 mp_notation_style(options.notation, i, options.classic) | MP_PRINT_UNICODE, marks);
    return g_string_free(label, false);
}

char *mp_plain_node_label(const MpFigure *figure, const MpSubgraphNode *node, const char *between)
{
    MpOutlineOptions outlining = {.budget = MOST_PARTS_IN_LABEL,
                                  .abbreviates = figure->options.abbreviates,
                                  .folds_above = MP_SMALL_TERM,
                                  .by_calls = figure->content->by_calls};
    g_autoptr(MpOutline) outline = mp_outline_new(figure->content->loaded, node->term, &outlining);

    return mp_plain_label(figure, outline, MP_NONE, between);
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
    if (edge->steps > 1 || edge->detour > 1)
        return edge->by_calls && !edge->detour ? "⇒*" : "↠";
    return edge->by_calls && !edge->detour ? "⇒" : "→";
}

GBytes *mp_write_text(const MpFigure *figure)
{
    const MpSubgraph *subgraph =
        figure->options.subject == MP_EXPORT_GRAPH ? figure->content->subgraph : NULL;
    GString *out = g_string_new(NULL);

    declare_free_symbols(out, figure);
    for (guint32 i = 0; subgraph && i < subgraph->node_count; i++) {
        g_autofree char *label = mp_plain_node_label(figure, &subgraph->nodes[i], "    ");
        g_string_append_printf(out, "%u: %s\n", i, label);
    }
    for (guint32 i = 0; subgraph && i < subgraph->edge_count; i++)
        g_string_append_printf(out, "%u %s %u\n", subgraph->edges[i].from,
                               edge_arrow(&subgraph->edges[i]), subgraph->edges[i].to);

    /* A trace is written as a claim, so that it can be pasted into a file and checked. */
    for (guint column = 0; column < 2; column++)
        for (guint i = 0; i < figure->rows->len && mp_figure_row(figure, i)->columns[column]; i++) {
            const MpRow *row = mp_figure_row(figure, i);

            if (row->arrow)
                g_string_append_printf(out, "%s ", row->arrow);
            mp_print(out, row->columns[column]->outline,
                     row->columns[column]->options.style | MP_PRINT_UNICODE, NULL);
            if (row->reason)
                g_string_append_printf(out, "    # %s", row->reason);
            g_string_append_c(out, '\n');
        }
    return g_string_free_to_bytes(out);
}
