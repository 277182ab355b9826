#include "render/terms/paint.h"
#include "render/board/board.h"

/* Earlier lines have this much of their ink: quieter, but still legible from the back. */
#define QUIET 0.76

static void paint_words(cairo_t *cr, const MpBoard *board, const MpBoardRow *row,
                        const MpPalette *palette)
{
    const MpBoardFit *fit = &board->fit;
    const MpBoardLine *line = row->line;
    bool is_wrong = line->judgement == MP_JUDGED_WRONG;
    MpPalette words = *palette;

    if (is_wrong || line->judgement == MP_JUDGED_RIGHT) {
        mp_set_colour(cr, is_wrong ? palette->bad : palette->good, 1);
        mp_text_show(cr, mp_text(MP_FACE_SANS, is_wrong ? "✗" : "✓"),
                     fit->arrow_x + row->shift - 0.95 * fit->size, row->baseline, 0.9 * fit->size);
    }
    words.faint = is_wrong ? palette->bad : palette->ink;
    mp_set_colour(cr, words.faint, 1);
    if (line->arrow)
        mp_text_show(cr, mp_text(MP_FACE_ROMAN, line->arrow), fit->arrow_x + row->shift,
                     row->baseline, fit->size);
    if (line->judgement != MP_JUDGEMENT_WITHHELD)
        mp_paint_placed_flow(cr, row->reason, &words);
}

static void paint_earlier_term(cairo_t *cr, const MpBoardLine *line, MpPlacedTerm term,
                               const MpPalette *quiet)
{
    mp_paint_begin(cr, term.corner, term.size);
    mp_paint_frames(cr, term.typeset, quiet, line->fired_too, MP_FRAME_FILLS);
    mp_paint_frames(cr, term.typeset, quiet, line->fired_too, MP_FRAME_LINES);
    mp_paint_followed(cr, term.typeset, quiet);
    mp_paint_boxes(cr, term.typeset, quiet, false);
    cairo_restore(cr);
}

void mp_board_paint_aside(cairo_t *cr, const MpBoard *board, const MpPalette *palette)
{
    MpPlacedFlow aside = board->aside;

    if (!aside.flow)
        return;
    cairo_rectangle(cr, aside.corner.x - 0.55 * aside.size, aside.corner.y, 0.07 * aside.size,
                    mp_flow_height(aside.flow) * aside.size);
    mp_set_colour(cr, palette->rule, 1);
    cairo_fill(cr);
    mp_paint_placed_flow(cr, aside, palette);
}

void mp_board_paint_earlier(cairo_t *cr, const MpBoard *board, const MpPalette *palette)
{
    MpPalette quiet = mp_palette_faded(palette, QUIET);

    quiet.bad = palette->bad;
    quiet.redex_fill = mp_tint(palette->paper, palette->redex_fill, 0.55);
    for (guint i = 0; i + 1 < board->rows->len; i++) {
        const MpBoardRow *row = mp_board_row(board, i);

        paint_words(cr, board, row, &quiet);
        for (guint column = 0; column < mp_board_columns(&board->content); column++)
            paint_earlier_term(cr, row->line, row->terms[column], &quiet);
    }
}

void mp_board_paint_live_words(cairo_t *cr, const MpBoard *board, const MpPalette *palette)
{
    if (board->rows->len)
        paint_words(cr, board, mp_board_live_row(board), palette);
}

void mp_board_paint(cairo_t *cr, const MpBoard *board, const MpPalette *palette)
{
    const MpBoardRow *live = mp_board_live_row(board);

    mp_paint_board_heading(cr, &board->heading, palette);
    mp_paint_board_foot(cr, &board->heading, palette);
    mp_board_paint_aside(cr, board, palette);
    mp_board_paint_earlier(cr, board, palette);
    mp_board_paint_live_words(cr, board, palette);
    for (guint column = 0; live && column < mp_board_columns(&board->content); column++)
        mp_paint_term(cr, live->terms[column].typeset, palette, live->terms[column].corner,
                      board->fit.size, true);
}
