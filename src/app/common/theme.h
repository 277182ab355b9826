/* What all the widgets share: their resources, and the appearance of the desktop. */
#pragma once

#include "base/installation.h"
#include "base/signals.h"
#include "render/drawing/palette.h"
#include "render/drawing/shapes.h"

#include <adwaita.h>

const MpPalette *mp_current_palette(void);

/* Redraws the widget when the palette changes. */
void mp_follow_theme(GtkWidget *widget);

/* The screen's pixels to a unit of the widget, which may be a fraction such as 1.25. */
double mp_drawing_scale(GtkWidget *widget);

/* A context over the whole widget or a part of it, for mp_end_drawing to show and destroy. */
cairo_t *mp_begin_drawing(GtkWidget *widget);
cairo_t *mp_begin_drawing_in(GtkWidget *widget, MpRect rect);
void mp_end_drawing(GtkWidget *widget, cairo_t *cr, GtkSnapshot *snapshot);

/* It shares the pixels of an ARGB32 image. */
GdkTexture *mp_texture_of(cairo_surface_t *image);

void mp_set_accessible_description(GtkWidget *widget, const char *description);

GdkRGBA mp_rgba(MpColour colour, float alpha);

/* For text that may hold the user's names, which keep their order in any script. */
void mp_label_set_formula(GtkLabel *label, const char *text);

/* For a label that may be cut short and changes with every step. Setting a tooltip each time would
 * cost a round trip to the display server. */
void mp_label_tip_own_text(GtkLabel *label);
