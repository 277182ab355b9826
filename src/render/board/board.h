/* The board: a slide laid out in a room, for the window and for exported lectures alike.
 *
 * The heading is set first (heading.c). What it leaves is for the derivation, and for a picture
 * beside it. One fit (fit.c) serves all the presses of a slide. The rows (rows.c) are then set from
 * the live one upwards, for as long as each has room, so none is ever cut. Immutable. */
#pragma once

#include "render/board/fit.h"

typedef struct {
    MpBoardContent content; /* it holds the lines; its words are in the heading, and NULL here */
    MpPoint room;
    MpBoardHeading heading;
    char *heading_text;

    MpRect picture;   /* for a graph or a tiling with its legend; or empty */
    double word_size; /* for the text of that picture */

    MpPlacedFlow aside; /* or the card of the live line */
    char *aside_text;   /* or NULL */

    MpRect area; /* of the derivation */
    MpBoardFit fit;
    GArray *rows; /* MpBoardRow, the live one last; none on a slide of text */
    guint first;  /* the line of the first row */
} MpBoard;

/* `previous` is the board of the press before, or NULL. Its size is kept for as long as it serves.
 */
MpBoard *mp_board_new(const MpBoardContent *content, MpPoint room, const MpBoard *previous);
void mp_board_free(MpBoard *board);

/* The `word_size` of a board in that room. */
double mp_board_word_size(MpPoint room, double zoom);

static inline MpBoardRow *mp_board_row(const MpBoard *board, guint index)
{
    return &g_array_index(board->rows, MpBoardRow, index);
}

/* Or NULL. */
static inline MpBoardRow *mp_board_live_row(const MpBoard *board)
{
    return board->rows->len ? mp_board_row(board, board->rows->len - 1) : NULL;
}

/* All that a row takes up, with the gap round it. */
MpRect mp_board_row_rect(const MpBoard *board, const MpBoardRow *row);

/* In words: one row, and the whole board with a line for each row. */
char *mp_board_row_text(const MpBoard *board, const MpBoardRow *row);
char *mp_board_text(const MpBoard *board);

/* paint.c. All but the picture, and no paper. */
void mp_board_paint(cairo_t *cr, const MpBoard *board, const MpPalette *palette);

/* Its parts, for a window that paints the live terms itself: the card, the rows before the live
 * one, and the arrow and the reason of the live one. */
void mp_board_paint_aside(cairo_t *cr, const MpBoard *board, const MpPalette *palette);
void mp_board_paint_earlier(cairo_t *cr, const MpBoard *board, const MpPalette *palette);
void mp_board_paint_live_words(cairo_t *cr, const MpBoard *board, const MpPalette *palette);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpBoard, mp_board_free)
