/* Choosing the size and the columns of a derivation. The lines to come have their say too, so that
 * the choice holds from the first press of a slide to the last. */
#pragma once

#include "render/board/rows.h"

/* The live line is sure to lie within `area`. `unit` is that of mp_board_unit. */
MpBoardFit mp_board_fit(MpRowSetter *setter, MpRect area, double unit);

/* The number of parts in the largest of the lines that have a say in such a fit. */
guint32 mp_board_most_parts(const MpBoardLines *lines, const MpBoardFit *fit);
