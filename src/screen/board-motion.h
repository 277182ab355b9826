/* A step on the board as a function of time, from 0 to 1. First a copy of the line before moves
 * down to the live row, while the earlier lines rise if they must. Then the step plays there. */
#pragma once

#include "render/board/board.h"
#include "render/motion/motion.h"

typedef struct MpBoardMotion MpBoardMotion;

/* The move leads to the live line, or from it if it is being undone. `retreat` is that of
 * mp_board_retreat. It borrows the board. */
MpBoardMotion *mp_board_motion_new(const MpBoard *board, const MpMove *move, MpPoint retreat);
void mp_board_motion_free(MpBoardMotion *motion);

/* When a line leaves, the others go up, or left. This is the way back to where they stood. */
MpPoint mp_board_retreat(const MpBoard *board, const MpBoard *previous);

/* How far from their places the earlier lines stand. */
MpPoint mp_board_motion_lag(const MpBoardMotion *motion, double time);

/* All that it paints in, at any time. */
MpRect mp_board_motion_rect(const MpBoardMotion *motion);

/* The live row, with its arrow and its reason. */
void mp_board_motion_paint(cairo_t *cr, const MpBoardMotion *motion, const MpPalette *palette,
                           double time);
