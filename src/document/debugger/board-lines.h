/* Reading the lines of a board from a history. However long the trace is, only the few round the
 * current term are worked out. */
#pragma once

#include "document/board/lines.h"
#include "document/history/term-history.h"

/* The current term is the live line, and is shown as `outline`. The lines to come are what Forward
 * would redo, and then what the view's strategy or order would do. */
MpBoardLines *mp_board_lines_of_history(MpTermHistory *history, MpView view,
                                        const MpOutline *outline);
