#include "render/lecture/export.h"

#include "render/export/writers.h"
#include "render/lecture/beamer.h"

#include <cairo-pdf.h>
#include <glib/gi18n-lib.h>

static const MpLecturePage *page_at(const GArray *pages, guint index)
{
    return &g_array_index(pages, MpLecturePage, index);
}

static char *title_of(const MpLecturePage *page)
{
    const MpProse *title = page->press->slide->title;

    return title ? mp_prose_sentence(title) : NULL;
}

/* Each slide with a title gets a bookmark. */
static GBytes *write_pdf(const GArray *pages, MpExportOptions options, MpWatch *watch,
                         GError **error)
{
    MpPoint size = mp_lecture_page_size(options);
    g_autofree char *first_title = title_of(page_at(pages, 0));
    GString *out = g_string_new(NULL);
    cairo_surface_t *surface = mp_begin_pdf(out, first_title ? first_title : _("Lecture"));

    cairo_pdf_surface_set_size(surface, size.x, size.y);
    for (guint i = 0; i < pages->len && !mp_watch_cancelled(watch); i++) {
        const MpLecturePage *page = page_at(pages, i);
        bool opens = !i || page_at(pages, i - 1)->press->slide->index != page->press->slide->index;
        g_autofree char *title = opens ? title_of(page) : NULL;
        g_autofree char *link = g_strdup_printf("page=%u", i + 1);
        cairo_t *cr = cairo_create(surface);

        mp_lecture_page_paint(cr, page, options, NULL);
        if (title)
            cairo_pdf_surface_add_outline(surface, CAIRO_PDF_OUTLINE_ROOT, title, link, 0);
        cairo_show_page(cr);
        cairo_destroy(cr);
        mp_report_writing(watch, i + 1, pages->len);
    }
    return mp_end_pdf(surface, out, error);
}

static MpLecture *rehearse(MpProgram *program, MpExportOptions options, guint most_slides,
                           guint most_presses, MpWatch *watch, GError **error)
{
    MpView view = MP_DEFAULT_VIEW;

    if (!(options.format->subjects & MP_EXPORT_LECTURE)) {
        g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("a lecture can be .pdf or .tex"));
        return NULL;
    }
    view.abbreviates = options.abbreviates;
    view.classic = options.classic;
    return mp_lecture_new(program, view, most_slides, most_presses, watch, error);
}

MpExport *mp_export_lecture(MpProgram *program, MpExportOptions options, guint most_presses,
                            MpWatch *watch, GError **error)
{
    g_autoptr(MpLecture) lecture =
        rehearse(program, options, G_MAXUINT, most_presses, watch, error);

    if (!lecture)
        return NULL;
    g_free(mp_take_font_notice()); /* of whatever this thread drew before */

    g_autoptr(GArray) pages = mp_lecture_pages(lecture, options, watch);
    if (mp_export_was_cancelled(watch, error))
        return NULL;

    g_autoptr(GBytes) file =
        (options.format->is_set_by_tex ? mp_write_beamer : write_pdf)(pages, options, watch, error);
    if (!file || mp_export_was_cancelled(watch, error))
        return NULL;

    MpExport export = {.format = options.format,
                       .files = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref),
                       .notice = mp_take_font_notice(),
                       .cut = g_strdup(lecture->ending)};
    g_ptr_array_add(export.files, g_steal_pointer(&file));
    return g_memdup2(&export, sizeof export);
}

cairo_surface_t *mp_lecture_preview(MpProgram *program, MpExportOptions options, MpPoint room,
                                    MpWatch *watch, GError **error)
{
    g_autoptr(MpLecture) lecture = rehearse(program, options, 1, MP_NONE, watch, error);
    g_autoptr(GArray) pages = lecture ? mp_lecture_pages(lecture, options, NULL) : NULL;

    if (!pages)
        return NULL;

    MpPoint size = mp_lecture_page_size(options);
    double scale = MIN(room.x / size.x, room.y / size.y);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)(size.x * scale),
                                                        (int)(size.y * scale));
    cairo_t *cr = cairo_create(image);

    cairo_scale(cr, scale, scale);
    mp_lecture_page_paint(cr, page_at(pages, 0), options, watch);
    cairo_destroy(cr);
    return image;
}
