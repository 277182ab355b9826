/* Drawing on the screen's own pixels. At a scale such as 125% a widget starts in the middle of a
 * pixel, and an image that is not laid exactly on the pixels is resampled, and so blurred. */
#pragma once

#include "render/drawing/shapes.h"

/* An image that covers `rect` of a widget, and whose user space is the widget's. The widget stands
 * at `origin` in its window, which has `scale` pixels to a unit. */
cairo_surface_t *mp_image_on_pixels(MpRect rect, MpPoint origin, double scale);

/* Where in the widget such an image must be shown. */
MpRect mp_image_bounds(cairo_surface_t *image);
