/* Drawing a board in a widget. Only the live row is painted for each frame; the rest is kept from
 * the frame before. */
#pragma once

#include "render/board/board.h"
#include "screen/twins.h"

#include <gtk/gtk.h>

typedef struct MpBoardDrawing MpBoardDrawing;

MpBoardDrawing *mp_board_drawing_new(GtkWidget *widget);
void mp_board_drawing_free(MpBoardDrawing *drawing);

/* It borrows the board. The one that it showed before must last until this returns. */
void mp_board_drawing_show(MpBoardDrawing *drawing, const MpBoard *board);

/* `twins` is NULL unless the last row shows their term. `move` is NULL while that is at rest. */
void mp_board_drawing_append(MpBoardDrawing *drawing, GtkSnapshot *snapshot, const MpTwins *twins,
                             const MpMove *move, double time);
