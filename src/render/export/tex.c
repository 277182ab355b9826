/* A LaTeX document that needs only amsmath and TikZ. Each page is a block that fits a frame of
 * Beamer and the text of an article, unless a larger page was asked for, and can be pasted there.
 */
#include "render/export/tex.h"

#include "render/export/tex-graph.h"
#include "render/export/tex-math.h"
#include "render/export/writers.h"
#include "render/figure/rows.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define TEX_POINTS (72.27 / 72)

static const char cropping[] =
    "\\hoffset=-1in \\voffset=-1in\n"
    "\\newenvironment{cropped}{\\setbox0=\\hbox\\bgroup\\ignorespaces}{\\unskip\\egroup\n"
    "  \\global\\pdfpagewidth=%s\\relax\n"
    "  \\global\\pdfpageheight=%s\\relax\n"
    "  \\shipout\\vbox{\\kern%spt\\hbox{\\kern%spt\\box0}}}\n";

const char *mp_tex_arrow(const char *arrow)
{
    static const char *const arrows[][2] = {
        {"→", "\\to{}"},
        {"↠", "\\to^*{}"},
        {"⇒", "\\Rightarrow{}"},
        {"⇒*", "\\Rightarrow^*{}"},
        {"←", "\\leftarrow{}"},
        {"↞", "{}^*\\!\\leftarrow{}"},
        {"⇐", "\\Leftarrow{}"},
        {"*⇐", "{}^*\\!\\Leftarrow{}"},
        {"=", "={}"},
        {"=β", "=_\\beta{}"},
        {"→η", "\\to_\\eta{}"},
        {"←η", "\\leftarrow_\\eta{}"},
        {"…", "\\cdots{}"},
    };

    for (gsize i = 0; arrow && i < G_N_ELEMENTS(arrows); i++)
        if (g_str_equal(arrow, arrows[i][0]))
            return arrows[i][1];
    return "";
}

/* The lines of one `aligned`. */
typedef struct {
    GString *out;
    const MpFigure *figure;
    guint lines;
    guint overlay; /* from which the row shows; 1 is always */
} Table;

static void start_line(Table *table, bool starts_row)
{
    if (table->lines++)
        g_string_append(table->out,
                        starts_row && !table->figure->subgraph ? " \\\\[0.2em]\n" : " \\\\\n");
}

static void add_cell(const Table *table, const char *before, const char *contents)
{
    g_string_append(table->out, before);
    if (table->overlay > 1 && *contents)
        g_string_append_printf(table->out, "\\uncover<%u->{%s}", table->overlay, contents);
    else
        g_string_append(table->out, contents);
}

static void add_reason(const Table *table, const char *before, const char *reason)
{
    g_autoptr(GString) cell = g_string_new("\\text{\\scriptsize ");

    mp_tex_text(cell, reason, MP_FACE_ROMAN);
    add_cell(table, before, g_string_append(cell, "}")->str);
}

static void add_term(const Table *table, const char *before, const MpRow *row, guint column,
                     MpLineRange lines)
{
    g_autoptr(GString) cell = g_string_new(NULL);

    mp_tex_term(cell, row->columns[column], lines,
                table->figure->options.grey ? NULL : mp_figure_palette(table->figure));
    add_cell(table, before, cell->str);
}

static void add_row(Table *table, const MpRow *row, MpPage page)
{
    const MpColumns *columns = &table->figure->columns;
    bool starts_here = row->baseline > page.top;
    g_autofree char *key = g_strdup_printf("\\text{\\scriptsize(%u)}\\;", row->number);
    bool has_term = false;

    start_line(table, true);
    if (starts_here)
        add_cell(table, "", table->figure->subgraph ? key : mp_tex_arrow(row->arrow));
    if (starts_here && row->reason && columns->reasons_above) {
        add_reason(table, " & ", row->reason);
        start_line(table, false);
    }
    for (guint i = 0; i < mp_figure_notations(table->figure); i++) {
        MpLineRange lines = mp_row_lines(row, i, page);
        bool is_beside = i && !columns->stacked;

        if (lines.first == lines.end)
            continue;
        if (has_term && !is_beside)
            start_line(table, false);
        add_term(table, is_beside ? "\n  &\\quad& " : " & ", row, i, lines);
        if (starts_here && row->reason && !columns->reasons_above &&
            i + 1 == (columns->stacked ? 1 : mp_figure_notations(table->figure)))
            add_reason(table, "\n  &\\quad& ", row->reason);
        has_term = true;
    }
}

static void append_rows(GString *out, const MpFigure *figure, MpPage page)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    Table table = {lines, figure, 0, 0};

    for (guint r = 0; r < figure->rows->len; r++)
        if (mp_page_shows(page, mp_figure_row(figure, r)->top, mp_figure_row(figure, r)->bottom)) {
            table.overlay += figure->options.overlays;
            add_row(&table, mp_figure_row(figure, r), page);
        }
    if (table.lines)
        g_string_append_printf(out, "%s$\\begin{aligned}\n%s\n\\end{aligned}$",
                               figure->layout && page.top == 0 ? "\\\\\n" : "", lines->str);
}

void mp_tex_piece(GString *out, const MpPiece *piece, double width, const MpPalette *palette)
{
    g_string_append(out, piece->raised ? "\\textsuperscript{" : "");
    if (piece->kind == MP_PIECE_TERM) {
        g_autoptr(MpTypeset) term = mp_typeset_new(
            piece->outline,
            (MpTypesetOptions){.style = piece->style,
                               .width = width,
                               .arrows = piece->has_arrows ? MP_ARROWS_ALL : MP_ARROWS_NONE});

        mp_tex_term(g_string_append(out, "\\allowbreak$"), term, (MpLineRange){0, term->lines->len},
                    palette);
        g_string_append(out, "$");
    } else if (piece->kind == MP_PIECE_SYMBOL) {
        mp_tex_text(g_string_append(out, piece->sort == MP_MATCHABLE ? "$\\widehat{\\textit{"
                                                                     : "${\\textit{"),
                    piece->text, MP_FACE_ITALIC);
        g_string_append(out, "}}$");
    } else {
        mp_tex_text(out, piece->text, MP_FACE_ROMAN);
    }
    g_string_append(out, piece->raised ? "}" : "");
}

static void append_prose(GString *out, const MpFigure *figure, MpPage page)
{
    double width = figure->room.x / MP_FIGURE_EM;

    g_string_append_printf(out, "\\begin{minipage}{%spt}\\raggedright\n",
                           MP_TEX_NUMBER(figure->paper.room.x - 1));
    for (guint i = 0; i < figure->prose->lines->len; i++) {
        const MpLine *line = &g_array_index(figure->prose->lines, MpLine, i);
        double bottom = mp_flow_bottom(figure->flow, i) * MP_PROSE_EM;
        bool is_heading = line->kind != MP_LINE_FORMULA && line->kind != MP_LINE_NOTE;

        if (!mp_page_shows(page, bottom - 1, bottom))
            continue;
        g_string_append_printf(out, "{\\leftskip=%sem %s",
                               MP_TEX_NUMBER(mp_flow_indent(figure->prose, line)),
                               is_heading ? "\\smallskip\\bfseries " : "");
        g_string_append(out, line->kind == MP_LINE_NOTE ? "\\scriptsize " : "");
        for (guint p = 0; p < line->pieces->len; p++)
            mp_tex_piece(out, &g_array_index(line->pieces, MpPiece, p),
                         width - mp_flow_indent(figure->prose, line) - 2, NULL);
        g_string_append(out, "\\par}\n");
    }
    g_string_append(out, "\\end{minipage}");
}

/* Sizes are relative, so that a pasted block takes after its document: Beamer's are a point larger
 * than an article's. */
static const char *size_command(const MpFigure *figure)
{
    bool may_be_beamer = mp_page_is_for_beamer(figure->options.page);

    if (figure->size > 9)
        return may_be_beamer ? "\\small" : "\\normalsize";
    if (figure->size > 8)
        return may_be_beamer ? "\\footnotesize" : "\\small";
    return may_be_beamer ? "\\fontsize{8}{9.5}\\selectfont" : "\\footnotesize";
}

void mp_tex_block(GString *out, const MpFigure *figure, MpPage page)
{
    g_string_append_printf(out, "\\noindent{%s\\setlength\\jot{2pt}\\begin{tabular}{@{}l@{}}\n",
                           size_command(figure));
    if (figure->layout && page.top == 0)
        mp_tex_graph(out, figure);
    if (figure->prose)
        append_prose(out, figure, page);
    append_rows(out, figure, page);
    for (guint i = 0; i < figure->legend->lines->len; i++) {
        const MpLegendLine *line = &g_array_index(figure->legend->lines, MpLegendLine, i);

        g_string_append(out, "\\\\\n\\scalebox{0.8}{");
        if (line->starts)
            g_string_append_printf(out, "\\textcolor[HTML]{%06X}{\\rule[0.4ex]{1.2em}{0.4ex}} ",
                                   mp_family_colour(mp_figure_palette(figure), line->entry));
        mp_tex_text(out, line->text->text, MP_FACE_ROMAN);
        g_string_append(out, "}");
    }
    g_string_append(out, "\n\\end{tabular}}\n");
}

static char *page_length(double points, const char *of_box)
{
    return points > 0 ? g_strconcat(MP_TEX_NUMBER(points), "bp", NULL)
                      : g_strdup_printf("\\dimexpr%s+8pt", of_box);
}

typedef struct {
    const char *class;
    const char *environment; /* round each block */
} Document;

static Document document_for(MpPageKind kind)
{
    switch (kind) {
    case MP_PAGE_SLIDE:
        return (Document){"[aspectratio=169]{beamer}", "frame"};
    case MP_PAGE_A4:
        return (Document){"[a4paper]{article}", "center"};
    case MP_PAGE_LETTER:
        return (Document){"[letterpaper]{article}", "center"};
    default:
        return (Document){"{article}", "cropped"};
    }
}

static void append_preamble(GString *out, const MpFigure *figure)
{
    MpPageKind kind = figure->options.page.kind;
    g_autofree char *width = page_length(figure->paper.size.x, "\\wd0");
    g_autofree char *height = page_length(figure->paper.size.y, "\\ht0+\\dp0");
    const char *margin =
        MP_TEX_NUMBER(kind == MP_PAGE_CROPPED ? 4 : figure->paper.margin * TEX_POINTS);

    g_string_printf(out, "%% %s\n\\documentclass%s\n\\usepackage{amsmath}\n\\usepackage{tikz}\n",
                    _("Each block, from \\noindent on, can be pasted into an article or a Beamer "
                      "frame. It needs amsmath and tikz."),
                    document_for(kind).class);
    if (kind == MP_PAGE_SLIDE)
        g_string_append(
            out, "\\usefonttheme[onlymath]{serif}\n\\setbeamertemplate{navigation symbols}{}\n");
    else if (kind == MP_PAGE_A4 || kind == MP_PAGE_LETTER)
        g_string_append(out, "\\pdfpagewidth=\\paperwidth \\pdfpageheight=\\paperheight\n");
    else
        g_string_append_printf(out, cropping, width, height, margin, margin);
    g_string_append(out, "\\begin{document}\n");
}

GBytes *mp_write_tex(const MpFigure *figure, MpWatch *watch G_GNUC_UNUSED,
                     GError **error G_GNUC_UNUSED)
{
    const char *environment = document_for(figure->options.page.kind).environment;
    bool whole = !figure->options.body_only;
    bool wraps = whole || figure->options.page.kind == MP_PAGE_SLIDE;
    GString *out = g_string_new(NULL);

    if (whole)
        append_preamble(out, figure);
    for (guint i = 0; i < figure->pages->len; i++) {
        if (wraps)
            g_string_append_printf(out, "\\begin{%s}%s\n", environment,
                                   figure->options.page.kind == MP_PAGE_SLIDE ? "\\centering" : "");
        mp_tex_block(out, figure, mp_figure_page(figure, i));
        g_string_append_printf(out, wraps ? "\\end{%s}\n" : "\n", environment);
    }
    return g_string_free_to_bytes(g_string_append(out, whole ? "\\end{document}\n" : ""));
}

static guint count_boxes(MpTypeset *const *notations)
{
    return notations[0]->boxes->len + (notations[1] ? notations[1]->boxes->len : 0);
}

/* TikZ needs more memory while it draws a graph than the finished page takes. */
static bool graph_fits_memory(const MpFigure *figure)
{
    enum { MOST_BOXES = 25000 };
    const MpSubgraph *subgraph = figure->subgraph;
    guint64 boxes = 2 * (guint64)subgraph->edge_count + 2 * (guint64)subgraph->node_count;

    for (guint32 i = 0; !figure->rows->len && i < subgraph->node_count; i++)
        boxes += count_boxes(figure->layout->nodes[i].labels);
    return boxes <= MOST_BOXES;
}

/* The words of memory that TeX takes for a block. The costs are fitted to the logs of pdflatex in
 * TeX Live 2022. */
static guint64 words_needed(const GString *block)
{
    static const struct {
        const char *source;
        guint words;
    } costs[] = {{"\\node", 200}, {"\\draw", 170}, {"\\widehat", 105}, {"\\textcolor", 30},
                 {"_{", 20},      {" .. ", 25},    {" -- ", 25}};
    guint64 words = block->len / 2;

    for (gsize i = 0; i < G_N_ELEMENTS(costs); i++)
        for (const char *p = block->str; (p = strstr(p, costs[i].source)) != NULL; p++)
            words += costs[i].words;
    return words;
}

/* TeX holds a page at a time, in what LaTeX and TikZ leave of its five million words. */
bool mp_fits_tex_memory(const MpFigure *figure)
{
    enum { FREE_WORDS = 3100000 };
    g_autoptr(GString) block = g_string_new(NULL);

    if (figure->subgraph && !graph_fits_memory(figure))
        return false;
    for (guint i = 0; i < figure->pages->len; i++) {
        mp_tex_block(g_string_truncate(block, 0), figure, mp_figure_page(figure, i));
        if (words_needed(block) > FREE_WORDS)
            return false;
    }
    return true;
}
