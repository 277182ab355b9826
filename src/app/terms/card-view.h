/* The card of the next call (tutor/definition-card.h), which stands beside the term by calls. */
#pragma once

#include "document/debugger/current-term.h"

#include <adwaita.h>

#define MP_TYPE_CARD_VIEW (mp_card_view_get_type())
G_DECLARE_FINAL_TYPE(MpCardView, mp_card_view, MP, CARD_VIEW, AdwBin)

void mp_card_view_show(MpCardView *self, const MpCurrentTerm *current);

/* How much taller it would have to be to show the whole card; negative if it has room to spare. */
int mp_card_view_lack(MpCardView *self);
