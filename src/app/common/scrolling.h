/* Scrolling, from a wheel or from a touchpad. */
#pragma once

#include <gdk/gdk.h>

double mp_scroll_pixels(double delta, GdkScrollUnit unit);

/* A touchpad or a fine wheel sends many small events. This adds one to `*pending`, and takes out
 * the whole notches of a wheel that they come to. */
int mp_scroll_notches(double *pending, double delta, GdkScrollUnit unit);
