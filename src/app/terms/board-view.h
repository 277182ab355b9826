/* The board in the window. It draws the slide, and lays a term pane over each live term to take the
 * pointer and the keys, so that a term behaves here as it does in the ordinary window. */
#pragma once

#include "app/terms/player.h"
#include "document/document.h"
#include "screen/twins.h"

#define MP_TYPE_BOARD_VIEW (mp_board_view_get_type())
G_DECLARE_FINAL_TYPE(MpBoardView, mp_board_view, MP, BOARD_VIEW, GtkWidget)

void mp_board_view_attach(MpBoardView *self, MpDocument *document, MpTwins *twins,
                          MpPlayer *player);

/* Puts a widget, such as the graph, in the board's room for a picture. NULL takes it out. */
void mp_board_view_set_picture(MpBoardView *self, GtkWidget *picture);

/* An enlarged picture has all the board under the title. */
void mp_board_view_enlarge_picture(MpBoardView *self, bool enlarges);

/* Borrowed: 0 named and 1 indexed. For a pane that does not show it gives the other, or the board.
 */
GtkWidget *mp_board_view_get_pane(MpBoardView *self, guint pane);
