/* Prose with typeset terms, as tall as its width makes it.
 *
 * Signal: line-pointed, when the line under the pointer changes. */
#pragma once

#include "tutor/prose.h"

#include <gtk/gtk.h>

#define MP_TYPE_PROSE_VIEW (mp_prose_view_get_type())
G_DECLARE_FINAL_TYPE(MpProseView, mp_prose_view, MP, PROSE_VIEW, GtkWidget)

void mp_prose_view_show(MpProseView *self, MpProse *prose);
void mp_prose_view_set_zoom(MpProseView *self, double zoom);

/* The top of the first line that has a highlight, or 0. */
double mp_prose_view_find_highlight(MpProseView *self);

/* The line under the pointer, if it speaks of parts of a term; else NULL. */
const MpLine *mp_prose_view_get_line(MpProseView *self);
