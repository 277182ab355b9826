/* From a slide to what stands on its board, for the window and an exported lecture alike. */
#pragma once

#include "document/deck/shown-slide.h"
#include "render/board/content.h"

/* It borrows from the slide, and is not clickable. */
MpBoardContent mp_board_content_of(const MpShownSlide *slide, MpNotation notation,
                                   bool has_picture);
