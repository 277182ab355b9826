/* The clock of the panes' motion: which move is playing, and how far it has come. Nothing waits for
 * it, and a new term cuts it short.
 *
 * Signal: ticked. */
#pragma once

#include "document/stepper.h"

#include <adwaita.h>

#define MP_TYPE_PLAYER (mp_player_get_type())
G_DECLARE_FINAL_TYPE(MpPlayer, mp_player, MP, PLAYER, GObject)

/* It keeps time by the frames of `widget`. */
MpPlayer *mp_player_new(GtkWidget *widget);

/* Adds the actions `replay`, `replay-backwards`, `scrub` and `scrub-by`. */
void mp_player_attach(MpPlayer *self, MpStepper *stepper, GActionMap *map);

/* Borrowed; NULL while the current term is at rest. */
const MpMove *mp_player_get_move(MpPlayer *self, double *time);

void mp_player_stop(MpPlayer *self);
