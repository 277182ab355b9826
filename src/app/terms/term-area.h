/* The heart of the window: the notes, the two term panes or the board, and practice under them. */
#pragma once

#include "app/terms/board-view.h"
#include "app/terms/deck-bar.h"
#include "document/document.h"
#include "screen/twins.h"

#include <adwaita.h>

#define MP_TYPE_TERM_AREA (mp_term_area_get_type())
G_DECLARE_FINAL_TYPE(MpTermArea, mp_term_area, MP, TERM_AREA, AdwBin)

/* Adds the actions `practice` and `copy-term`. */
void mp_term_area_attach(MpTermArea *self, MpDocument *document, GActionMap *map);

/* Borrowed. The panes are 0 named and 1 indexed. */
MpTwins *mp_term_area_get_twins(MpTermArea *self);
MpBoardView *mp_term_area_get_board(MpTermArea *self);
MpDeckBar *mp_term_area_get_deck_bar(MpTermArea *self);

/* Pane 0 is the named one, and 1 the indexed. For one that is put away, this gives the other. */
GtkWidget *mp_term_area_get_pane(MpTermArea *self, guint pane);

/* The board takes the place of the panes while it shows. */
void mp_term_area_show_board(MpTermArea *self, bool shows);

/* With its notes and headings, for the term to show whole at a comfortable size. */
int mp_term_area_wanted_height(MpTermArea *self);
void mp_term_area_arrange(MpTermArea *self, bool is_stacked, bool has_room_for_card);
bool mp_term_area_is_practising(MpTermArea *self);

/* Where typing belongs: the answer in practice, and else the named term. */
void mp_term_area_focus(MpTermArea *self);
