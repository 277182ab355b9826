#include "app/common/theme.h"

#include "app/common/dialogs.h"
#include "render/drawing/direction.h"
#include "render/drawing/font.h"
#include "screen/pixel-grid.h"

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

/* From 4.12 on, GTK knows fractional scales, and its surfaces have this property. */
double mp_drawing_scale(GtkWidget *widget)
{
    GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(widget));
    double scale = gtk_widget_get_scale_factor(widget);

    if (surface && g_object_class_find_property(G_OBJECT_GET_CLASS(surface), "scale"))
        g_object_get(surface, "scale", &scale, NULL);
    return scale;
}

static MpPoint origin_in_surface(GtkWidget *widget)
{
    GtkNative *native = gtk_widget_get_native(widget);
    graphene_point_t corner;
    MpPoint origin;

    gtk_native_get_surface_transform(native, &origin.x, &origin.y);
    if (!gtk_widget_compute_point(widget, GTK_WIDGET(native), graphene_point_zero(), &corner))
        return origin;
    return (MpPoint){origin.x + corner.x, origin.y + corner.y};
}

/* On an image, since GTK would record the strokes and play them again for every frame that touches
 * the widget. */
cairo_t *mp_begin_drawing_in(GtkWidget *widget, MpRect rect)
{
    cairo_surface_t *image =
        mp_image_on_pixels(rect, origin_in_surface(widget), mp_drawing_scale(widget));
    cairo_t *cr = cairo_create(image);

    cairo_surface_destroy(image);
    return cr;
}

cairo_t *mp_begin_drawing(GtkWidget *widget)
{
    return mp_begin_drawing_in(
        widget, (MpRect){0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)});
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
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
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
    MpRect rect = mp_image_bounds(cairo_get_target(cr));
    graphene_rect_t bounds =
        GRAPHENE_RECT_INIT((float)rect.x, (float)rect.y, (float)rect.width, (float)rect.height);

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

static gboolean tip_own_text(GtkLabel *label, int x G_GNUC_UNUSED, int y G_GNUC_UNUSED,
                             gboolean by_keyboard G_GNUC_UNUSED, GtkTooltip *tooltip)
{
    gtk_tooltip_set_text(tooltip, gtk_label_get_text(label));
    return *gtk_label_get_text(label) != '\0';
}

void mp_label_tip_own_text(GtkLabel *label)
{
    gtk_widget_set_has_tooltip(GTK_WIDGET(label), true);
    g_signal_connect(label, "query-tooltip", G_CALLBACK(tip_own_text), NULL);
}
