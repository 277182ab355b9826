/* Find and Replace. Case matters, as it does in a term. */
#pragma once

#include <adwaita.h>
#include <gtksourceview/gtksource.h>
#include <stdbool.h>

#define MP_TYPE_SEARCH_BAR (mp_search_bar_get_type())
G_DECLARE_FINAL_TYPE(MpSearchBar, mp_search_bar, MP, SEARCH_BAR, AdwBin)

MpSearchBar *mp_search_bar_new(GtkSourceView *view);
void mp_search_bar_open(MpSearchBar *self, bool replaces);
void mp_search_bar_find(MpSearchBar *self, bool forwards);
