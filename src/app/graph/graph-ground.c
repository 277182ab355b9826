#include "app/graph/graph-ground.h"

#include "base/job-queue.h"

#include <math.h>

/* In edges. Up to the second number, a new layout is drawn at once and does not blink. */
enum { MOST_DRAWN_DIRECTLY = 60, MOST_DRAWN_AT_ONCE = 400 };

/* Drawn beyond each side of the view, so that panning has something to show. */
#define SPARE 200.0

typedef struct {
    MpLayout *layout;
    const MpPalette *palette;
    MpViewport viewport;
    MpPoint size;
    double scale; /* pixels of the screen to one of the widget; it may be a fraction */
    double weight;
    guint lit_family;
    cairo_surface_t *surface;
} Image;

struct MpGraphGround {
    GtkWidget *widget;
    MpJobQueue *jobs;
    Image *image; /* or NULL */
};

static void free_image(Image *image)
{
    mp_layout_unref(image->layout);
    cairo_surface_destroy(image->surface);
    g_free(image);
}

static void draw_image(gpointer data, MpWatch *watch)
{
    Image *image = data;

    image->surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)ceil(image->size.x * image->scale),
                                   (int)ceil(image->size.y * image->scale));
    cairo_surface_set_device_scale(image->surface, image->scale, image->scale);

    cairo_t *cr = cairo_create(image->surface);
    mp_set_colour(cr, image->palette->paper, 1);
    cairo_paint(cr);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
    mp_paint_graph_ground(&(MpGraphCanvas){.cr = cr,
                                           .layout = image->layout,
                                           .subgraph = image->layout->subgraph,
                                           .viewport = image->viewport,
                                           .palette = image->palette,
                                           .weight = image->weight,
                                           .lit_family = image->lit_family},
                          watch);
    cairo_destroy(cr);
}

static void take_image(gpointer data, gpointer ground)
{
    Image *image = data;
    MpGraphGround *self = ground;

    mp_layout_ref(image->layout);
    cairo_surface_reference(image->surface);
    MP_SWAP_IN(self->image, g_memdup2(image, sizeof *image), free_image);
    gtk_widget_queue_draw(self->widget);
}

static bool serves(const Image *image, const Image *wanted)
{
    return image && image->layout == wanted->layout && image->palette == wanted->palette &&
           image->scale == wanted->scale && image->viewport.dot == wanted->viewport.dot &&
           image->lit_family == wanted->lit_family && image->size.x == wanted->size.x &&
           image->size.y == wanted->size.y && image->viewport.zoom == wanted->viewport.zoom &&
           image->viewport.stretch == wanted->viewport.stretch &&
           fabs(image->viewport.origin.x - wanted->viewport.origin.x) < SPARE / 2 &&
           fabs(image->viewport.origin.y - wanted->viewport.origin.y) < SPARE / 2;
}

/* An image that is moved by whole pixels of the screen stays sharp. */
static double on_pixel(double length, double scale)
{
    return round(length * scale) / scale;
}

static void paint_image(MpGraphGround *self, const MpGraphCanvas *canvas)
{
    static const MpJobClass class = {draw_image, take_image, (GDestroyNotify)free_image, NULL};
    MpViewport now = canvas->viewport;
    const Image *image = self->image;
    Image wanted = {.layout = (MpLayout *)canvas->layout,
                    .palette = canvas->palette,
                    .viewport = now,
                    .size = {gtk_widget_get_width(self->widget) + 2 * SPARE,
                             gtk_widget_get_height(self->widget) + 2 * SPARE},
                    .weight = canvas->weight,
                    .lit_family = canvas->lit_family};

    cairo_surface_get_device_scale(cairo_get_target(canvas->cr), &wanted.scale, &wanted.scale);
    wanted.viewport.origin.x += on_pixel(SPARE, wanted.scale);
    wanted.viewport.origin.y += on_pixel(SPARE, wanted.scale);
    if (!serves(image, &wanted) && !mp_job_queue_has_live_job(self->jobs)) {
        mp_layout_ref(wanted.layout);
        mp_job_queue_push(self->jobs, &class, g_memdup2(&wanted, sizeof wanted));
    }
    if (!image || image->layout != canvas->layout) {
        if (canvas->subgraph->edge_count <= MOST_DRAWN_AT_ONCE)
            mp_paint_graph_ground(canvas, NULL);
        return;
    }

    MpPoint scale = {now.zoom / image->viewport.zoom, now.stretch / image->viewport.stretch};
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr,
                    on_pixel(now.origin.x - scale.x * image->viewport.origin.x, wanted.scale),
                    on_pixel(now.origin.y - scale.y * image->viewport.origin.y, wanted.scale));
    cairo_scale(canvas->cr, scale.x, scale.y);
    cairo_set_source_surface(canvas->cr, image->surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(canvas->cr), CAIRO_FILTER_FAST);
    cairo_paint(canvas->cr);
    cairo_restore(canvas->cr);
}

void mp_graph_ground_paint(MpGraphGround *self, const MpGraphCanvas *canvas)
{
    if (canvas->subgraph->edge_count > MOST_DRAWN_DIRECTLY)
        paint_image(self, canvas);
    else
        mp_paint_graph_ground(canvas, NULL);
}

MpGraphGround *mp_graph_ground_new(GtkWidget *widget)
{
    MpGraphGround *self = g_new(MpGraphGround, 1);

    *self = (MpGraphGround){widget, mp_job_queue_new(self), NULL};
    return self;
}

void mp_graph_ground_free(MpGraphGround *self)
{
    mp_job_queue_close(self->jobs);
    mp_discard(self->image, (GDestroyNotify)free_image);
    g_free(self);
}
