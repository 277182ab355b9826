/* At any scale, what is drawn on a pixel of the screen fills exactly one pixel of the image. */
#include "screen/pixel-grid.h"

#include <math.h>

static void assert_whole_number(double value)
{
    g_assert_cmpfloat_with_epsilon(value, round(value), 1e-9);
}

static void test_fractional_scales(void)
{
    static const double scales[] = {1, 1.25, 1.5, 1.75, 2};
    const MpPoint origin = {5, 47};
    const MpRect rect = {10.3, 20.6, 30, 9};

    for (gsize i = 0; i < G_N_ELEMENTS(scales); i++) {
        double scale = scales[i];
        cairo_surface_t *image = mp_image_on_pixels(rect, origin, scale);
        MpRect bounds = mp_image_bounds(image);
        cairo_t *cr = cairo_create(image);
        guint inked = 0;

        assert_whole_number((origin.x + bounds.x) * scale);
        assert_whole_number((origin.y + bounds.y) * scale);
        g_assert_true(mp_rect_holds(bounds, (MpPoint){rect.x, rect.y}));
        g_assert_true(mp_rect_holds(bounds, (MpPoint){rect.x + rect.width, rect.y + rect.height}));
        cairo_rectangle(cr, round(21 * scale) / scale - origin.x,
                        round(71 * scale) / scale - origin.y, 1 / scale, 1 / scale);
        cairo_fill(cr);
        cairo_destroy(cr);
        cairo_surface_flush(image);

        const guint32 *pixels = (const guint32 *)(gpointer)cairo_image_surface_get_data(image);
        int count = cairo_image_surface_get_width(image) * cairo_image_surface_get_height(image);
        for (int p = 0; p < count; p++) {
            g_assert_true(pixels[p] == 0 || pixels[p] == 0xff000000);
            inked += pixels[p] != 0;
        }
        g_assert_cmpuint(inked, ==, 1);
        cairo_surface_destroy(image);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pixel-grid/fractional-scales", test_fractional_scales);
    return g_test_run();
}
