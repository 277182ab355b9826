#include "render/export/tex-graph.h"

#include "render/export/tex-math.h"
#include "render/graph/graph-paint.h"

#include <glib/gi18n-lib.h>

enum { MOST_CAPTIONED_EDGES = 60 };

static void append_place(GString *out, const MpFigure *figure, MpPoint in_layout)
{
    MpPoint point = mp_viewport_point(figure->viewport, in_layout);

    g_string_append_printf(out, "(%s,%s)", MP_TEX_NUMBER(point.x / MP_FIGURE_EM),
                           MP_TEX_NUMBER(point.y / MP_FIGURE_EM));
}

static bool has_labels(const MpFigure *figure)
{
    return !mp_viewport_shows_dots(figure->viewport);
}

static void append_dot(GString *out, const MpFigure *figure, guint32 index)
{
    guint key = 0;

    for (guint r = 0; r < figure->rows->len; r++)
        key = mp_figure_row(figure, r)->node == index ? mp_figure_row(figure, r)->number : key;
    g_string_append_printf(out, "\\node[%s%s] (n%u) at ", key ? "key" : "dot",
                           figure->subgraph->nodes[index].final ? ",double" : "", index);
    append_place(out, figure, mp_rect_centre(figure->layout->nodes[index].rect));
    g_string_append_printf(out, key ? " {%u};\n" : " {};\n", key);
}

static void append_node(GString *out, const MpFigure *figure, guint32 index)
{
    const MpPlacedNode *node = &figure->layout->nodes[index];
    const MpSubgraphNode *term = &figure->layout->subgraph->nodes[index];

    g_string_append_printf(out, "\\node[term%s%s] (n%u) at ", term->final ? ",double" : "",
                           mp_undrawn_edges(term) ? ",dashed" : "", index);
    append_place(out, figure, mp_rect_centre(node->rect));
    g_string_append(out, " {$");
    g_string_append(out, node->is_excerpt && !term->pending ? "\\ldots " : "");
    for (guint i = 0; i < 2 && node->labels[i] && !term->pending; i++)
        mp_tex_label(g_string_append(out, i ? "$\\\\$" : ""), node->labels[i], &node->marks,
                     mp_figure_palette(figure));
    g_string_append(out, term->pending ? "?$};\n" : "$};\n");
    if (term->merged)
        g_string_append_printf(out, "\\node[above,remark] at (n%u.north east) {$\\times%u$};\n",
                               index, term->merged + 1);
    if (figure->overview && mp_undrawn_edges(term))
        g_string_append_printf(
            out, "\\node[remark,fill=white,inner sep=1pt] at (n%u.south east) {$+%u$};\n", index,
            mp_undrawn_edges(term));
    if (term->is_fork) {
        g_string_append_printf(out, "\\node[right,remark] at (n%u.east) {", index);
        mp_tex_text(out, _("they part for good here"), MP_FACE_ROMAN);
        g_string_append(out, "};\n");
    }
}

/* The side of the edge on which our own picture finds room for its caption. */
static const char *side_of_caption(const MpFigure *figure, MpCaptionSpots *spots, guint32 index)
{
    const MpSubgraphEdge *edge = &figure->subgraph->edges[index];
    MpGraphCanvas canvas = {
        .layout = figure->layout, .subgraph = figure->subgraph, .viewport = figure->viewport};
    MpCurve curve;

    if (edge->is_side && edge->to == edge->from + 1)
        return "above";
    mp_edge_curve(figure->layout, figure->viewport, index, &curve);

    MpRect spot = mp_edge_caption_spot(&canvas, spots, index);
    return spot.width > 0 && mp_rect_centre(spot).x < mp_curve_point(&curve, 0.5).x ? "left"
                                                                                    : "right";
}

/* Where edges are many, only the first of each family has its letter. */
static void append_edge(GString *out, const MpFigure *figure, MpCaptionSpots *spots, guint32 index,
                        bool is_first)
{
    const MpSubgraphEdge *edge = &figure->layout->subgraph->edges[index];
    const GArray *route = figure->layout->routes[index];
    g_autofree char *caption =
        is_first || has_labels(figure) || figure->subgraph->edge_count <= MOST_CAPTIONED_EDGES
            ? mp_edge_caption(edge)
            : NULL;
    guint twins = mp_edge_twins(figure->layout->subgraph, index);
    bool follows_route = has_labels(figure) && route && route->len > 5 && edge->from != edge->to;

    g_string_append_printf(out, "\\draw[%s%s%s",
                           figure->subgraph->edge_count > MP_DENSE_EDGES ? "very thin" : "-stealth",
                           edge->failed ? ",dashed" : "", edge->steps > 1 ? ",dotted" : "");
    if (edge->on_trace || edge->family)
        mp_tex_colour(g_string_append(out, edge->on_trace ? ",very thick,color=" : ",color="),
                      edge->family ? mp_family_colour(mp_figure_palette(figure), edge->family)
                                   : mp_figure_palette(figure)->accent);
    g_string_append_printf(out, "%s] (n%u)", follows_route ? ",rounded corners" : "", edge->from);
    for (guint i = 3; follows_route && i + 2 < route->len; i += 3)
        append_place(g_string_append(out, " -- "), figure, g_array_index(route, MpPoint, i));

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
        g_string_append_printf(out, " node[%s,remark] {", side_of_caption(figure, spots, index));
        mp_tex_text(out, caption, MP_FACE_ROMAN);
        g_string_append_c(out, '}');
    }
    g_string_append_printf(out, " (n%u%s);\n", edge->to, edge->from == edge->to ? ".-4" : "");
}

void mp_tex_graph(GString *out, const MpFigure *figure)
{
    const MpSubgraph *subgraph = figure->subgraph;
    g_autoptr(MpCaptionSpots) spots = mp_caption_spots_new(
        figure->layout, figure->viewport, (MpRect){0, 0, figure->picture.x, figure->picture.y});

    g_string_append_printf(
        out,
        "\\begin{tikzpicture}[x=%spt,y=-%spt,remark/.style={scale=0.75},\n"
        "  term/.style={draw,fill=white,rounded corners,align=center,inner sep=0.25em},\n"
        "  key/.style={draw,fill=white,circle,inner sep=0pt,minimum size=1.5em,scale=0.75},\n"
        "  dot/.style={fill=gray,circle,inner sep=0pt,minimum size=0.25em}]\n",
        MP_TEX_NUMBER(figure->size * figure->paper.widening), MP_TEX_NUMBER(figure->size));
    /* The picture claims the room that was planned for it, wherever TeX's letters end. */
    g_string_append_printf(out, "\\useasboundingbox (0,0) rectangle (%s,%s);\n",
                           MP_TEX_NUMBER(figure->picture.x / MP_FIGURE_EM),
                           MP_TEX_NUMBER(figure->picture.y / MP_FIGURE_EM));
    for (guint32 i = 0; i < subgraph->node_count; i++)
        (has_labels(figure) ? append_node : append_dot)(out, figure, i);
    for (guint32 i = 0, met = 1; i < subgraph->edge_count; i++) {
        append_edge(out, figure, spots, i, !(met & 1U << subgraph->edges[i].family));
        met |= 1U << subgraph->edges[i].family;
    }
    g_string_append(out, "\\end{tikzpicture}");
}
