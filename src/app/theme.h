/* What all the widgets share: their resources, and the appearance of the desktop. */
#pragma once

#include "render/palette.h"
#include "render/shapes.h"

#include <adwaita.h>

#define MP_RESOURCES "/app/matchpoint/Matchpoint/"

const MpPalette *mp_current_palette(void);

/* Redraws the widget when the palette changes. */
void mp_follow_theme(GtkWidget *widget);

/* Starts drawing over the whole widget, clipped to it. The caller destroys the context. */
cairo_t *mp_begin_drawing(GtkWidget *widget, GtkSnapshot *snapshot);

void mp_set_accessible_description(GtkWidget *widget, const char *description);
