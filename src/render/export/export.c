/* How to read this: an export gathers its content into a figure (render/figure), fits that to the
 * pages of the format, and hands it to the format's writer. What does not fit is tried on other
 * pages and in other formats, so that the refusal can name one that works. */
#include "render/export/export.h"

#include "render/export/film.h"
#include "render/export/writers.h"
#include "render/figure/pages.h"
#include "syntax/diagnostic.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum { WIDE_COLUMN = 1000 }; /* mm */

static double wanted_scale(MpExportOptions options)
{
    return options.format->has_pixels ? options.scale : 1;
}

static bool has_chosen_page(MpExportOptions options)
{
    return options.page.kind != MP_PAGE_CROPPED;
}

/* Pixels take long to compress, so a very wide beginning of an endless picture gets fewer. */
static double shrinking_of_beginning(const MpFigure *figure)
{
    enum { ROOMY_AREA = 4000000 }; /* square points */
    MpPoint size = mp_figure_page(figure, 0).size;

    return CLAMP(sqrt(ROOMY_AREA / (size.x * size.y)), 0.5, 1);
}

/* Divides the figure into pages, and finds the scale at which each fits the format. False if it
 * would be illegible. */
static bool fit(MpFigure *figure, MpWatch *watch)
{
    const MpFormat *format = figure->options.format;
    MpCapacity capacity = format->capacity;
    double wanted = wanted_scale(figure->options);

    figure->scale = wanted;
    if (format->paging != MP_IN_PAGES)
        return true;
    if (!mp_figure_paginate(figure, watch) || (format->fits_memory && !format->fits_memory(figure)))
        return false;
    for (guint i = 0; i < figure->pages->len; i++) {
        MpPoint size = mp_figure_page(figure, i).size;

        figure->scale = MIN(figure->scale, capacity.longest_side / MAX(size.x, size.y));
        figure->scale = MIN(figure->scale, sqrt(capacity.largest_area / (size.x * size.y)));
    }
    /* A page that was chosen keeps its size, though it may get fewer pixels. */
    if (!format->has_pixels && has_chosen_page(figure->options) && figure->scale < 1)
        return false;
    if (figure->scale < MIN(wanted, capacity.smallest_scale * MP_FIGURE_EM / figure->size))
        return false;
    if (format->has_pixels && mp_figure_is_cut(figure) && !has_chosen_page(figure->options))
        figure->scale = MIN(figure->scale, wanted * shrinking_of_beginning(figure));
    return true;
}

static void list_other_formats(MpFigure *figure, GString *others, MpWatch *watch)
{
    const MpFormat *wanted = figure->options.format;

    figure->options.page = MP_CROPPED_PAGE;
    for (guint row = 0; mp_format_at(row); row++) {
        const MpFormat *format = figure->options.format = mp_format_at(row);

        if (format != wanted && format->paging == MP_IN_PAGES && fit(figure, watch))
            g_string_append_printf(others, ".%s, ", format->ending);
    }
    if (figure->options.trees)
        g_string_append(others, _("text in place of trees"));
    else
        g_string_append(
            others, figure->options.subject == MP_EXPORT_TERM || figure->prose ? ".txt" : ".dot");
}

static void list_other_pages(MpFigure *figure, GString *others, MpWatch *watch)
{
    static const char *const pages[] = {"a4", "slide", "297x420", "594x841", "1000"};

    for (gsize i = 0; i < G_N_ELEMENTS(pages) && !others->len; i++)
        if (mp_page_size_parse(pages[i], &figure->options.page) && fit(figure, watch))
            g_string_append_printf(others, _("the page size %s"), pages[i]);
    if (!others->len)
        list_other_formats(figure, others, watch);
}

static void refuse(MpFigure *figure, MpWatch *watch, GError **error)
{
    const MpFormat *format = figure->options.format;
    g_autoptr(GString) others = g_string_new(NULL);
    double least = figure->paper.least;

    if (figure->pages->len && format->fits_memory && !format->fits_memory(figure)) {
        list_other_pages(figure, others, watch);
        g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                    _("a page would hold more than %s has memory for; this would work: %s"),
                    format->title, others->str);
        return;
    }
    if (!figure->pages->len || (has_chosen_page(figure->options) && !format->is_set_by_tex)) {
        list_other_pages(figure, others, watch);
        g_set_error(
            error, MP_ERROR, MP_ERROR_LIMIT,
            _("it does not fit this page with text of %.0f points or more; this would work: %s"),
            least, others->str);
        return;
    }

    MpPoint size = mp_figure_page(figure, 0).size;
    list_other_formats(figure, others, watch);
    g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                _("the picture, %'.0f by %'.0f points, is too large to stay legible as .%s; these "
                  "would work: %s"),
                size.x, size.y, format->ending, others->str);
}

/* Why the options do not go together, or NULL if they do. */
static const char *mismatch(MpExportOptions options)
{
    if (!(options.format->subjects & options.subject))
        return _(options.format->refusal);
    if (options.trees && !options.format->has_trees)
        return _("this format holds terms as text; trees can be .svg, .png, .pdf, .tex, .gif or "
                 ".html");
    if (options.trees && !mp_shows_whole_terms(options.subject, options.format))
        return _("trees are for a term, a trace, a lecture or a web page; graphs, tilings and "
                 "explanations show their terms as text");
    if (options.overlays && (!options.format->is_set_by_tex || options.subject != MP_EXPORT_TRACE))
        return _("overlays are for a trace as .tex");
    return NULL;
}

bool mp_export_was_cancelled(const MpWatch *watch, GError **error)
{
    if (mp_watch_cancelled(watch))
        g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("the export was cancelled"));
    return mp_watch_cancelled(watch);
}

MpFigure *mp_fitted_figure(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                           GError **error)
{
    if (mismatch(options)) {
        g_set_error_literal(error, MP_ERROR, MP_ERROR_FAILED, mismatch(options));
        return NULL;
    }
    if (options.overlays)
        options.page.kind = MP_PAGE_SLIDE;

    g_autoptr(MpFigure) figure = mp_figure_new(content, options, watch, error);
    if (!figure || mp_export_was_cancelled(watch, error))
        return NULL;

    bool fits = fit(figure, watch);
    if (!fits && !mp_paper_has_limits(&figure->paper) && figure->subgraph &&
        figure->subgraph->family_count > 1 && !figure->overview) {
        figure->options.dots = true;
        fits = fit(figure, watch);
    }
    /* No page was asked for, so a name too long for Beamer is no reason to refuse. */
    if (!fits && options.format->is_set_by_tex && !has_chosen_page(options) && !figure->subgraph) {
        figure->options.page = (MpPageSize){MP_PAGE_COLUMN, WIDE_COLUMN, 0};
        fits = fit(figure, watch);
    }
    if (mp_export_was_cancelled(watch, error))
        return NULL;
    if (fits)
        return g_steal_pointer(&figure);
    refuse(figure, watch, error);
    return NULL;
}

/* Adds a sentence, which it takes over, unless that is NULL. */
static void add_notice(MpExport *export, char *sentence)
{
    g_autofree char *added = sentence;
    g_autofree char *earlier = export->notice;

    export->notice = earlier && added ? g_strjoin(" ", earlier, added, NULL)
                                      : g_strdup(earlier ? earlier : added);
}

static char *notice_of(const MpFigure *figure, MpExportOptions asked)
{
    if (figure->options.dots && !asked.dots)
        return g_strdup(_("The labels do not fit this format, so the terms are drawn as dots; "
                          ".svg and .dot hold them."));
    if (figure->layout && figure->rows->len && !asked.dots)
        return g_strdup(_("The labels do not fit the page, so numbered terms stand under the "
                          "picture. A larger page may hold them."));
    if (figure->options.page.kind == MP_PAGE_COLUMN && !has_chosen_page(asked))
        return g_strdup(
            asked.trees
                ? _("A tree is too large for a Beamer frame, and may be for an article.")
                : _("A part that cannot be broken is too wide for an article or a Beamer frame."));
    if (figure->scale < wanted_scale(asked))
        return g_strdup_printf(_("The picture was scaled to %.0f%% to fit the format."),
                               100 * figure->scale / wanted_scale(asked));
    return NULL;
}

MpExport *mp_export_new(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                        GError **error)
{
    const MpFormat *format = options.format;
    g_autoptr(MpFigure) figure = mp_fitted_figure(content, options, watch, error);

    if (!figure)
        return NULL;

    guint count = format->write_page ? figure->pages->len : 1;
    g_autoptr(MpExport) export = g_new(MpExport, 1);
    *export = (MpExport){
        .format = format,
        .files = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref),
        .is_numbered = format->write_page && (count > 1 || figure->options.slides),
        .notice = notice_of(figure, options),
        .cut = mp_figure_is_cut(figure) ? g_strdup(figure->ending) : NULL,
    };
    g_free(mp_take_font_notice()); /* of whatever this thread drew before */
    for (guint i = 0; i < count && !mp_watch_cancelled(watch); i++) {
        GBytes *file =
            format->write_page
                ? format->write_page(figure, &g_array_index(figure->pages, MpPage, i), watch, error)
                : format->write(figure, watch, error);

        if (!file)
            return NULL;
        g_ptr_array_add(export->files, file);
        mp_report_writing(watch, i + 1, count);
    }
    add_notice(export, g_strdup(figure->layout ? figure->layout->trouble : NULL));
    add_notice(export, mp_take_font_notice());
    return mp_export_was_cancelled(watch, error) ? NULL : g_steal_pointer(&export);
}

void mp_export_free(MpExport *export)
{
    g_ptr_array_unref(export->files);
    g_free(export->notice);
    g_free(export->cut);
    g_free(export);
}

static cairo_surface_t *preview_film(const MpFigure *figure, MpWatch *watch, GError **error)
{
    g_autoptr(MpFilm) film = mp_film_new(figure, watch, error);

    return film ? cairo_surface_reference(mp_film_frame(film, 0, 0)) : NULL;
}

cairo_surface_t *mp_export_preview(const MpExportContent *content, MpExportOptions options,
                                   MpPoint room, guint *pages, MpWatch *watch, GError **error)
{
    /* What has no pages is shown as the picture with the same content. */
    if (options.format->paging == MP_WITHOUT_PAGES && !mismatch(options)) {
        options.format = mp_format_of_path(".svg");
        options.page = MP_CROPPED_PAGE;
        options.trees = 0;
    }

    g_autoptr(MpFigure) figure = mp_fitted_figure(content, options, watch, error);
    if (!figure || options.format->paging == MP_IN_FRAMES)
        return figure ? preview_film(figure, watch, error) : NULL;

    MpPage page = mp_figure_page(figure, 0);
    *pages = figure->pages->len;

    double scale = MIN(2.5, room.x / page.size.x);
    if (figure->layout || figure->paper.size.y > 0)
        scale = MIN(scale, room.y / page.size.y);
    page.size.y = MIN(page.size.y, room.y / scale);
    return mp_render_page(figure, page, scale, watch);
}
