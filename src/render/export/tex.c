/* A LaTeX document that needs only the packages of a basic installation. Each page is a box cut
 * to its size, and what is in it can be pasted elsewhere. */
#include "render/export/formats.h"
#include "render/export/tex-math.h"
#include "render/graph/graph-paint.h"

#include <glib/gi18n-lib.h>

/* From our points to TeX's: its text is 10 pt, and its letters are wider for their height. */
#define X_UNIT (1.3 * 10 / MP_FIGURE_TEXT_SIZE)
#define Y_UNIT (1.1 * 10 / MP_FIGURE_TEXT_SIZE)

static const char preamble[] =
    "\\documentclass{article}\n"
    "\\usepackage{amsmath}\n"
    "\\usepackage{tikz}\n"
    "\\hoffset=-1in \\voffset=-1in\n"
    "\\newenvironment{cropped}{\\setbox0=\\hbox\\bgroup\\ignorespaces}{\\unskip\\egroup\n"
    "  \\global\\pdfpagewidth=\\dimexpr\\wd0+8pt\\relax\n"
    "  \\global\\pdfpageheight=\\dimexpr\\ht0+\\dp0+8pt\\relax\n"
    "  \\shipout\\vbox{\\kern4pt\\hbox{\\kern4pt\\box0}}}\n"
    "\\begin{document}\n";

static const MpPalette *colours(const MpFigure *figure)
{
    return figure->options.grey ? NULL : mp_figure_palette(figure);
}

static const char *tex_arrow(const char *arrow)
{
    static const char *const arrows[][2] = {
        {"→", "\\to{}"}, {"↠", "\\to^*{}"}, {"⇒", "\\Rightarrow{}"}, {"⇒*", "\\Rightarrow^*{}"}};

    for (gsize i = 0; arrow && i < G_N_ELEMENTS(arrows); i++)
        if (g_str_equal(arrow, arrows[i][0]))
            return arrows[i][1];
    return "";
}

static void append_rows(GString *out, const MpFigure *figure, MpPage page)
{
    g_string_append(out, "$\\begin{aligned}\n");
    for (guint r = page.first; r < page.end; r++) {
        const MpRow *row = mp_figure_row(figure, r);

        g_string_append_printf(out, "%s%s &", r > page.first ? " \\\\[0.3em]\n" : "",
                               tex_arrow(row->arrow));
        for (guint i = 0; i < 2 && row->columns[i]; i++)
            mp_tex_term(g_string_append(out, i ? "\n  &\\qquad& " : " "), row->columns[i],
                        colours(figure));
        if (row->reason) {
            mp_tex_text(g_string_append(out, "\n  &\\qquad& \\text{\\footnotesize "), row->reason,
                        MP_FACE_ROMAN);
            g_string_append_c(out, '}');
        }
    }
    g_string_append(out, "\n\\end{aligned}$");
}

static void append_node(GString *out, const MpFigure *figure, guint32 index)
{
    const MpPlacedNode *node = &figure->layout->nodes[index];
    const MpSubgraphNode *term = &figure->layout->subgraph->nodes[index];
    MpPoint centre = mp_rect_centre(node->rect);

    g_string_append_printf(out, "\\node[term%s%s] (n%u) at (%s,%s) {$",
                           term->final ? ",double" : "", term->unfired ? ",dashed" : "", index,
                           MP_TEX_NUMBER(centre.x / 100), MP_TEX_NUMBER(centre.y / 100));
    g_string_append(out, node->is_excerpt && !term->pending ? "\\ldots " : "");
    for (guint i = 0; i < 2 && node->labels[i] && !term->pending; i++)
        mp_tex_term(g_string_append(out, i ? "$\\\\$" : ""), node->labels[i], NULL);
    g_string_append(out, term->pending ? "?$};\n" : "$};\n");
    if (term->merged)
        g_string_append_printf(
            out, "\\node[above,font=\\scriptsize] at (n%u.north east) {$\\times%u$};\n", index,
            term->merged + 1);
    if (term->is_fork) {
        g_string_append_printf(out, "\\node[right,font=\\scriptsize] at (n%u.east) {", index);
        mp_tex_text(out, _("they part for good here"), MP_FACE_ROMAN);
        g_string_append(out, "};\n");
    }
}

static void append_edge(GString *out, const MpFigure *figure, guint32 index)
{
    const MpSubgraphEdge *edge = &figure->layout->subgraph->edges[index];
    const GArray *route = figure->layout->routes[index];
    g_autofree char *caption = mp_edge_caption(edge);
    guint twins = mp_edge_twins(figure->layout->subgraph, index);
    bool follows_route = route && route->len > 5 && edge->from != edge->to;

    g_string_append_printf(out, "\\draw[-stealth%s%s", edge->failed ? ",dashed" : "",
                           edge->steps > 1 ? ",dotted" : "");
    if (edge->on_trace || edge->family)
        mp_tex_colour(g_string_append(out, edge->on_trace ? ",very thick,color=" : ",color="),
                      edge->family ? mp_family_colour(mp_figure_palette(figure), edge->family)
                                   : mp_figure_palette(figure)->accent);
    g_string_append_printf(out, "%s] (n%u)", follows_route ? ",rounded corners" : "", edge->from);
    for (guint i = 3; follows_route && i + 2 < route->len; i += 3)
        g_string_append_printf(out, " -- (%s,%s)",
                               MP_TEX_NUMBER(g_array_index(route, MpPoint, i).x / 100),
                               MP_TEX_NUMBER(g_array_index(route, MpPoint, i).y / 100));

    if (edge->from == edge->to)
        g_string_append_printf(out, " (n%u.4) .. controls +(%uem,1.5em) and +(%uem,-1.5em) ..",
                               edge->from, 2 + twins, 2 + twins);
    else if (!follows_route && !edge->is_side &&
             (twins ||
              figure->layout->nodes[edge->to].rect.y <= figure->layout->nodes[edge->from].rect.y))
        g_string_append_printf(out, " to[bend left=%u]", MIN(25 * MAX(twins, 1), 85));
    else
        g_string_append(out, " --");
    if (caption) {
        mp_tex_text(g_string_append(out, edge->is_side && edge->to == edge->from + 1
                                             ? " node[above,font=\\scriptsize] {"
                                             : " node[right,font=\\scriptsize] {"),
                    caption, MP_FACE_ROMAN);
        g_string_append_c(out, '}');
    }
    g_string_append_printf(out, " (n%u%s);\n", edge->to, edge->from == edge->to ? ".-4" : "");
}

/* Coordinates are in hundreds, as TikZ reads each one as a length before it scales it. */
static void append_graph(GString *out, const MpFigure *figure, double scale)
{
    const MpSubgraph *subgraph = figure->layout->subgraph;

    g_string_append_printf(out,
                           "\\begin{tikzpicture}[x=%spt,y=-%spt,term/"
                           ".style={draw,fill=white,rounded corners,align=center,scale=%s}]\n",
                           MP_TEX_NUMBER(100 * X_UNIT * scale),
                           MP_TEX_NUMBER(100 * Y_UNIT * scale * figure->viewport.stretch),
                           MP_TEX_NUMBER(scale));
    for (guint32 i = 0; i < subgraph->node_count; i++)
        append_node(out, figure, i);
    for (guint32 i = 0; i < subgraph->edge_count; i++)
        append_edge(out, figure, i);
    g_string_append(out, "\\end{tikzpicture}");
}

static void append_page(GString *out, const MpFigure *figure, MpPage page, double scale)
{
    g_string_append(out, figure->captions->len ? "\\begin{tabular}{@{}l@{}}\n" : "");
    if (figure->layout)
        append_graph(out, figure, scale);
    else
        append_rows(out, figure, page);
    for (guint i = 0; i < figure->captions->len; i++)
        mp_tex_text(g_string_append(out, "\\\\[0.5em]\n\\footnotesize "),
                    figure->captions->pdata[i], MP_FACE_ROMAN);
    g_string_append(out, figure->captions->len ? "\n\\end{tabular}\n" : "\n");
}

GBytes *mp_write_tex(const MpFigure *figure, double scale)
{
    GString *out = g_string_new(NULL);
    bool whole = !figure->options.body_only;

    if (whole)
        g_string_printf(out, "%% %s\n%s",
                        _("To paste this elsewhere, copy what stands inside a “cropped” "
                          "environment. It needs amsmath and tikz."),
                        preamble);
    for (guint i = 0; i < figure->pages->len; i++) {
        g_string_append(out, whole ? "\\begin{cropped}\n" : "");
        append_page(out, figure, g_array_index(figure->pages, MpPage, i), scale);
        g_string_append(out, whole ? "\\end{cropped}\n" : "\n");
    }
    return g_string_free_to_bytes(g_string_append(out, whole ? "\\end{document}\n" : ""));
}
