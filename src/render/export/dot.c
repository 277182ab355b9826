/* Graphviz source, which needs no layout. */
#include "render/drawing/direction.h"
#include "render/export/text.h"
#include "render/export/writers.h"
#include "render/graph/graph-paint.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum {
    LABEL_COLUMNS = 100,   /* `dot` cannot route round a node wider than 65,535 points */
    LONGEST_STRING = 8000, /* it ends a quoted string at 16,384 bytes */
};

static void append_quoted(GString *out, const char *label)
{
    g_autofree char *text = mp_isolate_names(label);
    gsize opened_at = out->len;
    guint column = 0;

    g_string_append_c(out, '"');
    for (const char *p = text; *p; p = g_utf8_next_char(p)) {
        if (out->len - opened_at > LONGEST_STRING) {
            g_string_append(out, "\" +\n\"");
            opened_at = out->len;
        }
        column++;
        if (*p == '\n' || (*p == ' ' && column > LABEL_COLUMNS)) {
            g_string_append(out, "\\n");
            column = 0;
        } else if (*p == '&') {
            g_string_append(out, "&amp;");
        } else {
            g_string_append(out, *p == '"' || *p == '\\' ? "\\" : "");
            g_string_append_unichar(out, g_utf8_get_char(p));
        }
    }
    g_string_append_c(out, '"');
}

static void append_node(GString *out, guint32 id, const char *label, bool normal, bool unfired)
{
    g_string_append_printf(out, "  n%u [label=", id);
    append_quoted(out, label);
    g_string_append_printf(out, "%s%s];\n", normal ? ", peripheries=2" : "",
                           unfired ? ", style=\"rounded,dashed\"" : "");
}

static void append_edge(GString *out, const MpFigure *figure, const MpSubgraphEdge *edge,
                        const MpTerm *source, const char *reason)
{
    const MpPalette *palette = mp_figure_palette(figure);
    g_autofree char *position = edge->at == MP_NONE ? NULL : mp_position_text(source, edge->at);
    g_autofree char *caption = reason ? g_strdup(reason) : mp_edge_caption(edge);

    g_string_append_printf(out, "  n%u -> n%u [tooltip=\"%s\"", edge->from, edge->to,
                           position ? position : "");
    if (caption)
        append_quoted(g_string_append(out, ", label="), caption);
    if (edge->failed || edge->steps > 1)
        g_string_append(out, edge->failed ? ", style=dashed" : ", style=dotted");
    if (edge->on_trace)
        g_string_append(out, ", penwidth=2");
    if (edge->on_trace || edge->family)
        g_string_append_printf(out, ", color=\"#%06x\"",
                               edge->family ? mp_family_colour(palette, edge->family)
                                            : palette->accent);
    g_string_append(out, "];\n");
}

static void append_graph(GString *out, const MpFigure *figure)
{
    const MpSubgraph *subgraph = figure->subgraph;
    bool folds = mp_subgraph_folds_names(subgraph);

    for (guint32 i = 0; i < subgraph->node_count; i++) {
        g_autofree char *label = mp_plain_node_label(figure, &subgraph->nodes[i], folds, "\n");
        append_node(out, i, label, subgraph->nodes[i].final, subgraph->nodes[i].unfired);
        if (subgraph->nodes[i].merged)
            g_string_append_printf(out, "  n%u [xlabel=\"×%u\"];\n", i,
                                   subgraph->nodes[i].merged + 1);
        if (subgraph->nodes[i].is_fork) {
            g_string_append_printf(out, "  n%u [penwidth=2, xlabel=", i);
            append_quoted(out, _("they part for good here"));
            g_string_append(out, "];\n");
        }
        if (subgraph->columns && i % subgraph->columns)
            g_string_append_printf(out, "  {rank=same; n%u; n%u}\n", i - 1, i);
    }
    for (guint32 i = 0; i < subgraph->edge_count; i++)
        append_edge(out, figure, &subgraph->edges[i], subgraph->nodes[subgraph->edges[i].from].term,
                    NULL);
}

static void append_trace(GString *out, const MpFigure *figure)
{
    for (guint i = 0; i < figure->rows->len; i++) {
        const MpRow *row = mp_figure_row(figure, i);
        const MpOutline *outline = row->outline;
        g_autofree char *term = mp_plain_label(figure, outline, row->fired, "\n");
        g_autofree char *trackers = mp_plain_trackers(outline);
        g_autofree char *label = g_strjoin("\n", term, trackers, NULL);

        append_node(out, i, label, !outline->term->redexes, false);
        if (i + 1 < figure->rows->len)
            append_edge(out, figure,
                        &(MpSubgraphEdge){.from = i,
                                          .to = i + 1,
                                          .at = row->fired,
                                          .level = &mp_by_steps,
                                          .failed = row->failed,
                                          .steps = row->fired == MP_NONE
                                                       ? mp_figure_row(figure, i + 1)->position -
                                                             row->position
                                                       : 0},
                        outline->term, mp_figure_row(figure, i + 1)->reason);
    }
}

static char *join_captions(const MpFigure *figure)
{
    GString *captions = g_string_new(NULL);

    for (guint i = 0; i < figure->captions->len; i++)
        g_string_append_printf(captions, "%s\n", (const char *)figure->captions->pdata[i]);
    return g_string_free(captions, false);
}

GBytes *mp_write_dot(const MpFigure *figure, MpWatch *watch G_GNUC_UNUSED,
                     GError **error G_GNUC_UNUSED)
{
    GString *out = g_string_new(
        "digraph reduction {\n  node [shape=box, style=rounded, fontname=\"serif\"];\n");
    g_autofree char *captions = join_captions(figure);

    if (*captions) {
        append_quoted(g_string_append(out, "  label="), captions);
        g_string_append(out, ";\n");
    }
    (figure->subgraph ? append_graph : append_trace)(out, figure);
    return g_string_free_to_bytes(g_string_append(out, "}\n"));
}
