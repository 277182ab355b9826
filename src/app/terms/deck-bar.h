/* Above the panes: the note of the term or else of the file, and the ways to other terms and
 * lessons.
 */
#pragma once

#include "document/document.h"

#include <adwaita.h>

#define MP_TYPE_DECK_BAR (mp_deck_bar_get_type())
G_DECLARE_FINAL_TYPE(MpDeckBar, mp_deck_bar, MP, DECK_BAR, AdwBin)

void mp_deck_bar_attach(MpDeckBar *self, MpDocument *document);

/* A long note is cut short after that many lines, and is then read in its tooltip. */
void mp_deck_bar_set_lines(MpDeckBar *self, int lines);
