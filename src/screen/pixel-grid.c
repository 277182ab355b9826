#include "screen/pixel-grid.h"

#include <math.h>

/* Within what Cairo and graphics cards take. */
enum { MOST_PIXELS = 16000 };

cairo_surface_t *mp_image_on_pixels(MpRect rect, MpPoint origin, double scale)
{
    MpPoint first = {floor((origin.x + rect.x) * scale), floor((origin.y + rect.y) * scale)};
    double width = ceil((origin.x + rect.x + rect.width) * scale) - first.x;
    double height = ceil((origin.y + rect.y + rect.height) * scale) - first.y;
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)CLAMP(width, 1, MOST_PIXELS), (int)CLAMP(height, 1, MOST_PIXELS));

    cairo_surface_set_device_scale(image, scale, scale);
    cairo_surface_set_device_offset(image, origin.x * scale - first.x, origin.y * scale - first.y);
    return image;
}

MpRect mp_image_bounds(cairo_surface_t *image)
{
    MpPoint scale;
    MpPoint offset;

    cairo_surface_get_device_scale(image, &scale.x, &scale.y);
    cairo_surface_get_device_offset(image, &offset.x, &offset.y);
    return (MpRect){-offset.x / scale.x, -offset.y / scale.y,
                    cairo_image_surface_get_width(image) / scale.x,
                    cairo_image_surface_get_height(image) / scale.y};
}
