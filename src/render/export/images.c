/* The formats that Cairo draws. */
#include "render/export/writers.h"
#include "render/figure/pages.h"
#include "syntax/diagnostic.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

static cairo_status_t append(void *out, const unsigned char *data, unsigned length)
{
    g_string_append_len(out, (const char *)data, length);
    return CAIRO_STATUS_SUCCESS;
}

static void paint_page(cairo_surface_t *surface, const MpFigure *figure, MpPage page, double scale,
                       const MpWatch *watch)
{
    cairo_t *cr = cairo_create(surface);

    cairo_scale(cr, scale, scale);
    mp_figure_paint(cr, figure, page, watch);
    cairo_destroy(cr);
}

/* Cairo reports a failure only in the surface, which this destroys. */
static bool finish(cairo_surface_t *surface, cairo_status_t status, GError **error)
{
    cairo_surface_finish(surface);
    status = status ? status : cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    if (status)
        g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("the picture could not be drawn: %s"),
                    cairo_status_to_string(status));
    return !status;
}

GBytes *mp_write_svg(const MpFigure *figure, const MpPage *page, const MpWatch *watch,
                     GError **error)
{
    g_autoptr(GString) out = g_string_new(NULL);
    cairo_surface_t *surface =
        cairo_svg_surface_create_for_stream(append, out, page->size.x, page->size.y);

    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
    paint_page(surface, figure, *page, 1, watch);
    if (!finish(surface, CAIRO_STATUS_SUCCESS, error))
        return NULL;

    /* Cairo's SVG has outlines and no text, so search and screen readers get the terms this way. */
    g_autofree char *description = mp_figure_description(figure, *page);
    g_autofree char *words = g_markup_printf_escaped("\n<title>%s</title>\n<desc>%s</desc>",
                                                     mp_figure_title(figure), description);
    g_string_insert(out, strchr(strstr(out->str, "<svg"), '>') + 1 - out->str, words);
    return g_string_free_to_bytes(g_steal_pointer(&out));
}

cairo_surface_t *mp_render_page(const MpFigure *figure, MpPage page, double scale,
                                const MpWatch *watch)
{
    cairo_surface_t *surface = cairo_image_surface_create(
        figure->options.transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24,
        (int)ceil(page.size.x * scale - 0.01), (int)ceil(page.size.y * scale - 0.01));

    paint_page(surface, figure, page, scale, watch);
    return surface;
}

GBytes *mp_write_png(const MpFigure *figure, const MpPage *page, const MpWatch *watch,
                     GError **error)
{
    g_autoptr(GString) out = g_string_new(NULL);
    cairo_surface_t *surface = mp_render_page(figure, *page, figure->scale, watch);

    if (!finish(surface, cairo_surface_write_to_png_stream(surface, append, out), error))
        return NULL;
    return g_string_free_to_bytes(g_steal_pointer(&out));
}

cairo_surface_t *mp_begin_pdf(GString *out, const char *title)
{
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(append, out, 1, 1);

    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Matchpoint");
    return surface;
}

GBytes *mp_end_pdf(cairo_surface_t *surface, GString *out, GError **error)
{
    if (finish(surface, CAIRO_STATUS_SUCCESS, error))
        return g_string_free_to_bytes(out);
    g_string_free(out, true);
    return NULL;
}

GBytes *mp_write_pdf(const MpFigure *figure, MpWatch *watch, GError **error)
{
    double scale = figure->scale;
    GString *out = g_string_new(NULL);
    cairo_surface_t *surface = mp_begin_pdf(out, mp_figure_title(figure));

    for (guint i = 0; i < figure->pages->len; i++) {
        MpPage page = mp_figure_page(figure, i);

        cairo_pdf_surface_set_size(surface, page.size.x * scale, page.size.y * scale);
        paint_page(surface, figure, page, scale, watch);
        cairo_surface_show_page(surface);
        mp_report_writing(watch, i + 1, figure->pages->len);
    }
    return mp_end_pdf(surface, out, error);
}
