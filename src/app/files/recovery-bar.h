/* Offers back the work of every window that stopped unexpectedly.
 *
 * Signal: restore (MpRecovery pointer, borrowed). */
#pragma once

#include <adwaita.h>

#define MP_TYPE_RECOVERY_BAR (mp_recovery_bar_get_type())
G_DECLARE_FINAL_TYPE(MpRecoveryBar, mp_recovery_bar, MP, RECOVERY_BAR, AdwBin)

/* Looks for such work, and adds `restore` and `discard-recovered`, which act on the newest. */
void mp_recovery_bar_attach(MpRecoveryBar *self, GActionMap *map);
