/* One of the two panes: a term that can be pointed at, clicked and scrolled. */
#pragma once

#include "app/terms/player.h"
#include "screen/twins.h"

#include <gtk/gtk.h>

#define MP_TYPE_TERM_PANE (mp_term_pane_get_type())
G_DECLARE_FINAL_TYPE(MpTermPane, mp_term_pane, MP, TERM_PANE, GtkWidget)

void mp_term_pane_attach(MpTermPane *self, MpTwins *twins, MpPlayer *player, guint pane);

/* Whether a widget, which may be NULL, is a pane that shows indices. */
bool mp_term_pane_is_indexed(GtkWidget *widget);

/* For the board, which sets and paints the term itself: the pane only takes the pointer and the
 * keys, for a term whose corner is there. */
void mp_term_pane_pin(MpTermPane *self, MpPoint corner);

/* What a screen reader says after the pane's name while no part of the term is chosen. */
void mp_term_pane_set_remark(MpTermPane *self, const char *remark);

/* For practice: shows a question mark in place of the term. */
void mp_term_pane_set_concealed(MpTermPane *self, bool concealed);
