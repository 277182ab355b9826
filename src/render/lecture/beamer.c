/* Titles and notes are ordinary Beamer text, in the theme's style. The derivation stands in a
 * `picture`, each term where the board has it, so that nothing moves from one press to the next. */
#include "render/lecture/beamer.h"

#include "render/export/export.h"
#include "render/export/tex-math.h"
#include "render/export/tex.h"
#include "render/export/writers.h"

/* Beamer's text, and the line of its two shapes of frame inside our margins; in points. */
#define TEXT_SIZE 10.95
#define WIDE_LINE 421.0
#define NARROW_LINE 330.0

/* TeX's letters are up to this much wider than ours, so they are set that much smaller. */
#define WIDENING 1.2
/* The title of a frame takes more height than a board's. */
#define FLATTENING 0.95

#define FORMULA_SIZE 1.3

/* In ems, where a term in a note breaks. */
#define NOTE_WIDTH 26.0

static const char preamble[] =
    "\\usepackage{amsmath}\n"
    "\\usepackage{tikz}\n"
    "\\usefonttheme[onlymath]{serif}\n"
    "\\setbeamertemplate{navigation symbols}{}\n"
    "\\setbeamersize{text margin left=6mm,text margin right=6mm}\n"
    "\\newsavebox\\fitted\n"
    "\\newcommand\\fitbox[3]{\\sbox\\fitted{#3}%\n"
    "  \\ifdim\\wd\\fitted>#1\\sbox\\fitted{\\resizebox{#1}{!}{\\usebox\\fitted}}\\fi\n"
    "  \\ifdim\\dimexpr\\ht\\fitted+\\dp\\fitted>#2\\resizebox*{!}{#2}{\\usebox\\fitted}%\n"
    "  \\else\\usebox\\fitted\\fi}\n"
    "\\begin{document}\n";

/* A page that is being written. */
typedef struct {
    GString *out;
    const MpBoard *board;
    MpExportOptions options;
    double scale; /* from the board's units to points, across */
} Frame;

static const MpPalette *palette_of(const Frame *frame)
{
    return frame->options.grey ? NULL : mp_palette(false, false);
}

static void append_line(const Frame *frame, const MpLine *line, double width)
{
    for (guint i = line->is_item ? 1 : 0; i < line->pieces->len; i++)
        mp_tex_piece(frame->out, &g_array_index(line->pieces, MpPiece, i), width,
                     palette_of(frame));
}

static const MpLine *line_of(const MpProse *prose, guint index)
{
    return index < prose->lines->len ? &g_array_index(prose->lines, MpLine, index) : NULL;
}

static void append_note(const Frame *frame, const MpProse *note)
{
    for (guint i = 0; note && i < note->lines->len; i++) {
        const MpLine *line = line_of(note, i);

        if (line->is_item && !(i && line_of(note, i - 1)->is_item))
            g_string_append(frame->out, "\\begin{itemize}\n");
        if (line->is_item)
            g_string_append(frame->out, "\\item{} ");
        if (line->kind == MP_LINE_FORMULA)
            g_string_append(frame->out, "\\hspace*{2em}");
        append_line(frame, line, NOTE_WIDTH);
        g_string_append(frame->out, line->is_item ? "\n" : "\\par\\smallskip\n");
        if (line->is_item && !(line_of(note, i + 1) && line_of(note, i + 1)->is_item))
            g_string_append(frame->out, "\\end{itemize}\n");
    }
}

/* What follows, up to a closing brace, has the left end of its baseline at that point of the board.
 */
static void begin_put(const Frame *frame, MpPoint point)
{
    MpRect room = frame->board->heading.rest;

    g_string_append_printf(
        frame->out, "\\put(%s,%s){", MP_TEX_NUMBER((point.x - room.x) * frame->scale),
        MP_TEX_NUMBER((room.y + room.height - point.y) * frame->scale * FLATTENING));
}

/* The same at a size of the board's, up to two closing braces. */
static void begin_text(const Frame *frame, MpPoint point, double size)
{
    begin_put(frame, point);
    g_string_append_printf(frame->out, "\\scalebox{%s}{",
                           MP_TEX_NUMBER(MAX(0.01, size * frame->scale / WIDENING / TEXT_SIZE)));
}

/* `width` is in ems. */
static void append_paragraphs(const Frame *frame, const MpProse *prose, double width)
{
    g_string_append_printf(frame->out, "\\parbox[t]{%spt}{\\raggedright ",
                           MP_TEX_NUMBER(width * TEXT_SIZE));
    for (guint i = 0; i < prose->lines->len; i++) {
        const MpLine *line = line_of(prose, i);
        bool is_heading = line->kind != MP_LINE_FORMULA && line->kind != MP_LINE_NOTE;

        g_string_append_printf(frame->out, "{\\leftskip=%sem %s",
                               MP_TEX_NUMBER(mp_flow_indent(prose, line)),
                               is_heading ? "\\bfseries " : "");
        append_line(frame, line, width / WIDENING - mp_flow_indent(prose, line));
        g_string_append(frame->out, "\\par}");
    }
    g_string_append_c(frame->out, '}');
}

static void put_reason(const Frame *frame, const MpProse *reason, MpPlacedFlow placed)
{
    begin_text(frame, (MpPoint){placed.corner.x, placed.corner.y + placed.size}, placed.size);
    append_paragraphs(frame, reason, WIDENING * frame->board->fit.reason_width / placed.size);
    g_string_append(frame->out, "}}\n");
}

/* The board sets formulas larger than words, and TeX does not, so this starts at their size. */
static void put_aside(const Frame *frame, const MpProse *aside)
{
    MpPlacedFlow placed = frame->board->aside;
    MpRect room = frame->board->heading.rest;
    double size = FORMULA_SIZE * placed.size;
    double width = WIDENING * (room.x + room.width - placed.corner.x) / size;

    begin_text(frame, (MpPoint){placed.corner.x, placed.corner.y + size}, size);
    g_string_append_printf(frame->out, "\\fitbox{\\maxdimen}{%spt}{",
                           MP_TEX_NUMBER(WIDENING * FLATTENING * room.height / size * TEXT_SIZE));
    append_paragraphs(frame, aside, width);
    g_string_append(frame->out, "}}}\n");
}

static void put_row(const Frame *frame, const MpBoardRow *row)
{
    const MpBoard *board = frame->board;
    const MpBoardLine *line = row->line;

    if (line->arrow) {
        begin_text(frame, (MpPoint){board->fit.arrow_x + row->shift, row->baseline},
                   board->fit.size);
        if (line->judgement == MP_JUDGED_WRONG)
            g_string_append(frame->out, "\\llap{\\alert{$\\boldsymbol\\times$}\\,}");
        g_string_append_printf(frame->out, "$%s$}}\n", mp_tex_arrow(line->arrow));
    }
    for (guint i = 0; i < mp_board_columns(&board->content); i++) {
        MpPlacedTerm term = row->terms[i];

        term.corner.y += mp_typeset_line(term.typeset, 0)->baseline * term.size;
        begin_text(frame, term.corner, term.size);
        mp_tex_term(g_string_append(frame->out, "$"), term.typeset,
                    (MpLineRange){0, term.typeset->lines->len}, palette_of(frame));
        g_string_append(frame->out, "$}}\n");
    }
    if (row->reason.flow && line->judgement != MP_JUDGEMENT_WITHHELD)
        put_reason(frame, mp_board_reason(&board->content, line), row->reason);
}

/* As `export` would write the graph or the tiling on its own, and then enlarged or shrunk to its
 * room. */
static bool put_picture(const Frame *frame, const MpLecturePage *page, MpWatch *watch,
                        GError **error)
{
    MpRect rect = frame->board->picture;
    MpPoint room = {rect.width * frame->scale, rect.height * frame->scale * FLATTENING};
    MpExportOptions options = frame->options;

    options.subject = page->press->slide->subject;
    options.notation = mp_page_label_notation(page);
    options.page = MP_CROPPED_PAGE;
    options.trees = 0;

    g_autoptr(MpFigure) figure = mp_fitted_figure(page->press->picture, options, watch, error);
    if (!figure)
        return false;
    begin_put(frame, (MpPoint){rect.x, rect.y + rect.height});
    g_string_append_printf(frame->out, "\\makebox(%s,%s){\\fitbox{%spt}{%spt}{\\scalebox{1.6}{%%\n",
                           MP_TEX_NUMBER(room.x), MP_TEX_NUMBER(room.y), MP_TEX_NUMBER(room.x),
                           MP_TEX_NUMBER(room.y));
    mp_tex_block(frame->out, figure, (MpPage){.bottom = G_MAXDOUBLE});
    g_string_append(frame->out, "}}}}\n");
    return true;
}

static bool append_board(const Frame *frame, const MpLecturePage *page, MpWatch *watch,
                         GError **error)
{
    const MpBoard *board = frame->board;
    const MpProse *aside = page->press->slide->aside;

    g_string_append_printf(frame->out, "\\normalsize\\begin{picture}(%s,%s)\n",
                           MP_TEX_NUMBER(board->heading.rest.width * frame->scale),
                           MP_TEX_NUMBER(board->heading.rest.height * frame->scale * FLATTENING));
    for (guint i = 0; i < board->rows->len; i++)
        put_row(frame, mp_board_row(board, i));
    if (board->aside.flow)
        put_aside(frame, aside ? aside : mp_board_live_row(board)->line->card);
    if (page->press->picture && !put_picture(frame, page, watch, error))
        return false;
    g_string_append(frame->out, "\\end{picture}\\par\n");
    return true;
}

static void append_small_print(GString *out, const char *command, const char *words)
{
    g_string_append_printf(out, "{\\scriptsize\\strut%s{", command);
    mp_tex_text(out, words, MP_FACE_SANS);
    g_string_append(out, "}\\par}\n");
}

static void append_title_frame(const Frame *frame, const MpShownSlide *slide)
{
    g_string_append(frame->out, "\\begin{frame}\n\\fitbox{\\linewidth}{0.9\\textheight}{"
                                "\\begin{minipage}{\\linewidth}\\centering\n"
                                "{\\usebeamerfont{title}\\usebeamercolor[fg]{title}\\LARGE ");
    if (slide->title)
        append_line(frame, line_of(slide->title, 0), NOTE_WIDTH);
    g_string_append(frame->out, "\\par}\\bigskip\n");
    append_note(frame, slide->note);
}

static bool append_frame(const Frame *frame, const MpLecturePage *page, MpWatch *watch,
                         GError **error)
{
    const MpShownSlide *slide = page->press->slide;
    bool is_text = !frame->board->rows->len && !page->press->picture;
    GString *out = frame->out;

    g_string_append(out, "\\begin{frame}[t]\n\\frametitle{\\strut ");
    if (slide->title)
        append_line(frame, line_of(slide->title, 0), NOTE_WIDTH);
    mp_tex_text(g_string_append(out, "\\hspace{0pt plus 1filll}{\\scriptsize "),
                slide->counter ? slide->counter : "", MP_FACE_SANS);
    g_string_append_printf(out,
                           "}}\n\\fitbox{\\linewidth}{0.83\\textheight}{\\begin{minipage}[t]"
                           "{\\linewidth}\\raggedright%s\n",
                           is_text ? "\\parskip=1ex\\Large" : "\\small");
    append_note(frame, slide->note);
    if (slide->warning && !page->press->picture) /* which has it among its captions */
        append_small_print(out, "\\alert", slide->warning);
    if (!is_text && !append_board(frame, page, watch, error))
        return false;
    if (frame->board->heading.legend.flow && frame->board->rows->len)
        append_small_print(out, "", slide->legend);
    return true;
}

GBytes *mp_write_beamer(const GArray *pages, MpExportOptions options, MpWatch *watch,
                        GError **error)
{
    MpPoint size = mp_lecture_page_size(options);
    bool is_wide = size.x > 1.5 * size.y;
    g_autoptr(GString) out = g_string_new(NULL);

    g_string_printf(out, "\\documentclass%s{beamer}\n%s", is_wide ? "[aspectratio=169]" : "",
                    preamble);
    for (guint i = 0; i < pages->len && !mp_watch_cancelled(watch); i++) {
        const MpLecturePage *page = &g_array_index(pages, MpLecturePage, i);
        Frame frame = {out, page->board, options,
                       (is_wide ? WIDE_LINE : NARROW_LINE) / page->board->heading.rest.width};

        if (page->press->slide->kind == MP_SLIDE_TITLE)
            append_title_frame(&frame, page->press->slide);
        else if (!append_frame(&frame, page, NULL, error))
            return NULL;
        g_string_append(out, "\\end{minipage}}\n\\end{frame}\n\n");
        mp_report_writing(watch, i + 1, pages->len);
    }
    g_string_append(out, "\\end{document}\n");
    return g_string_free_to_bytes(g_steal_pointer(&out));
}
