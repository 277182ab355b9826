#include "app/common/theme.h"

#include "app/common/dialogs.h"
#include "render/drawing/direction.h"
#include "render/drawing/font.h"

/* Within what Cairo and graphics cards take, also at twice the scale. */
enum { LONGEST_SIDE = 8000 };

const MpPalette *mp_current_palette(void)
{
    AdwStyleManager *style = adw_style_manager_get_default();

    return mp_palette(adw_style_manager_get_dark(style),
                      adw_style_manager_get_high_contrast(style));
}

void mp_follow_theme(GtkWidget *widget)
{
    g_signal_connect_object(adw_style_manager_get_default(), "notify",
                            G_CALLBACK(gtk_widget_queue_draw), widget, G_CONNECT_SWAPPED);
}

/* On an image, since GTK would record the strokes and play them again for every frame that touches
 * the widget. */
cairo_t *mp_begin_drawing(GtkWidget *widget)
{
    int scale = gtk_widget_get_scale_factor(widget);
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, scale * CLAMP(gtk_widget_get_width(widget), 1, LONGEST_SIDE),
        scale * CLAMP(gtk_widget_get_height(widget), 1, LONGEST_SIDE));

    cairo_surface_set_device_scale(image, scale, scale);
    cairo_t *cr = cairo_create(image);
    cairo_surface_destroy(image);
    return cr;
}

GdkTexture *mp_texture_of(cairo_surface_t *image)
{
    int height = cairo_image_surface_get_height(image);
    gsize stride = (gsize)cairo_image_surface_get_stride(image);
    g_autoptr(GBytes) pixels = g_bytes_new_with_free_func(
        cairo_image_surface_get_data(image), stride * (gsize)height,
        (GDestroyNotify)cairo_surface_destroy, cairo_surface_reference(image));

    return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT,
                                  pixels, stride);
}

/* GTK 4.8's Cairo renderer would take each pixel of a texture through floats, for every frame. */
static void append_copy(GtkSnapshot *snapshot, cairo_surface_t *image,
                        const graphene_rect_t *bounds)
{
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, bounds);

    cairo_set_source_surface(cr, image, 0, 0);
    cairo_paint(cr);
    cairo_destroy(cr);
}

static void tell_of_missing_letter(gpointer data)
{
    static bool has_told;
    g_autoptr(GtkWidget) widget = data;
    const char *notice = g_object_get_data(G_OBJECT(widget), "font-notice");

    if (!has_told && gtk_widget_get_ancestor(widget, ADW_TYPE_TOAST_OVERLAY)) {
        has_told = true;
        mp_show_notice(widget, notice);
    }
}

/* No widget may change while one is drawn, so the notice waits for the main loop. */
static void check_fonts(GtkWidget *widget)
{
    char *notice = mp_take_font_notice();

    if (notice) {
        g_object_set_data_full(G_OBJECT(widget), "font-notice", notice, g_free);
        g_idle_add_once(tell_of_missing_letter, g_object_ref(widget));
    }
}

void mp_end_drawing(GtkWidget *widget, cairo_t *cr, GtkSnapshot *snapshot)
{
    MpRect clip = mp_clip_rect(cr);
    graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float)clip.width, (float)clip.height);

    if (GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(gtk_widget_get_native(widget)))) {
        append_copy(snapshot, cairo_get_target(cr), &bounds);
    } else {
        g_autoptr(GdkTexture) texture = mp_texture_of(cairo_get_target(cr));

        gtk_snapshot_append_texture(snapshot, texture, &bounds);
    }
    cairo_destroy(cr);
    check_fonts(widget);
}

void mp_set_accessible_description(GtkWidget *widget, const char *description)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
}

GdkRGBA mp_rgba(MpColour colour, float alpha)
{
    return (GdkRGBA){(float)(colour >> 16) / 255, (float)((colour >> 8) & 0xff) / 255,
                     (float)(colour & 0xff) / 255, alpha};
}

void mp_label_set_formula(GtkLabel *label, const char *text)
{
    g_autofree char *isolated = mp_isolate_names(text);

    gtk_label_set_text(label, isolated);
}
