/* One of the two panes: a term that can be pointed at, clicked and scrolled. */
#pragma once

#include "app/terms/player.h"
#include "screen/twins.h"

#include <gtk/gtk.h>

#define MP_TYPE_TERM_PANE (mp_term_pane_get_type())
G_DECLARE_FINAL_TYPE(MpTermPane, mp_term_pane, MP, TERM_PANE, GtkWidget)

void mp_term_pane_attach(MpTermPane *self, MpTwins *twins, MpPlayer *player, guint pane);

/* For practice: shows a question mark in place of the term. */
void mp_term_pane_set_concealed(MpTermPane *self, bool concealed);
