#include "render/export/export.h"

#include "document/storage/files.h"
#include "render/export/film.h"
#include "render/export/formats.h"
#include "render/figure/pages.h"
#include "syntax/diagnostic.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* What a format can hold, and how small its text may get before it is no use. */
typedef struct {
    double longest_side, largest_area;
    double smallest_scale;
} Capacity;

static const Capacity capacities[] = {
    [MP_FORMAT_SVG] = {4e6, G_MAXDOUBLE, 1},     /* Cairo's coordinates end at 2²³ */
    [MP_FORMAT_PNG] = {32766, 120e6, 0.55},      /* Cairo's limit, and about 500 MB */
    [MP_FORMAT_PDF] = {14399, G_MAXDOUBLE, 0.3}, /* Acrobat shows larger pages blank */
    [MP_FORMAT_TEX] = {16000, G_MAXDOUBLE, 1},   /* TeX's longest length */
};

/* TeX's memory holds about this many boxes on a page. */
enum { MOST_TEX_BOXES = 25000 };

enum { WIDE_COLUMN = 1000 }; /* mm */

const char *mp_format_ending(MpFormat format)
{
    return (const char *const[]){"svg", "png", "pdf", "tex", "dot", "gif", "html", "txt"}[format];
}

bool mp_format_of_path(const char *path, MpFormat *format)
{
    const char *dot = strrchr(path, '.');

    for (MpFormat candidate = MP_FORMAT_SVG; dot && candidate <= MP_FORMAT_TEXT; candidate++)
        if (g_ascii_strcasecmp(dot + 1, mp_format_ending(candidate)) == 0) {
            *format = candidate;
            return true;
        }
    return false;
}

static guint count_boxes(MpTypeset *const *notations)
{
    return notations[0]->boxes->len + (notations[1] ? notations[1]->boxes->len : 0);
}

/* Only a picture can hold too much, as text is divided into small pages. */
static bool fits_tex_memory(const MpFigure *figure)
{
    const MpSubgraph *subgraph = figure->subgraph;
    guint64 boxes =
        subgraph ? 2 * (guint64)subgraph->edge_count + 2 * (guint64)subgraph->node_count : 0;

    for (guint32 i = 0; subgraph && !figure->rows->len && i < subgraph->node_count; i++)
        boxes += count_boxes(figure->layout->nodes[i].labels);
    return boxes <= MOST_TEX_BOXES;
}

static double wanted_scale(MpExportOptions options)
{
    return options.format == MP_FORMAT_PNG ? options.scale : 1;
}

/* Divides the figure into pages, and gives the scale at which each fits the format; or 0 if it
 * would be illegible. */
static double fit(MpFigure *figure, MpWatch *watch)
{
    MpFormat format = figure->options.format;
    Capacity capacity = capacities[format];
    double wanted = wanted_scale(figure->options);
    double scale = wanted;

    if (!mp_figure_paginate(figure, watch) || (format == MP_FORMAT_TEX && !fits_tex_memory(figure)))
        return 0;
    for (guint i = 0; i < figure->pages->len; i++) {
        MpPoint size = mp_figure_page(figure, i).size;

        scale = MIN(scale, capacity.longest_side / MAX(size.x, size.y));
        scale = MIN(scale, sqrt(capacity.largest_area / (size.x * size.y)));
    }
    if (format != MP_FORMAT_PNG && figure->options.page.kind && scale < 1)
        return 0;
    return scale >= MIN(wanted, capacity.smallest_scale * MP_FIGURE_EM / figure->size) ? scale : 0;
}

static void list_other_formats(MpFigure *figure, GString *others, MpWatch *watch)
{
    MpFormat wanted = figure->options.format;

    figure->options.page = (MpPageSize){0};
    for (figure->options.format = MP_FORMAT_SVG; figure->options.format <= MP_FORMAT_TEX;
         figure->options.format++)
        if (figure->options.format != wanted && fit(figure, watch) > 0)
            g_string_append_printf(others, ".%s, ", mp_format_ending(figure->options.format));
    g_string_append(others,
                    figure->options.subject == MP_EXPORT_TERM || figure->prose ? ".txt" : ".dot");
}

static void list_other_pages(MpFigure *figure, GString *others, MpWatch *watch)
{
    static const char *const pages[] = {"a4", "slide", "297x420", "594x841", "1000"};

    for (gsize i = 0; i < G_N_ELEMENTS(pages) && !others->len; i++)
        if (mp_page_size_parse(pages[i], &figure->options.page) && fit(figure, watch) > 0)
            g_string_append_printf(others, _("the page size %s"), pages[i]);
    if (!others->len)
        list_other_formats(figure, others, watch);
}

static void refuse(MpFigure *figure, MpWatch *watch, GError **error)
{
    const char *ending = mp_format_ending(figure->options.format);
    g_autoptr(GString) others = g_string_new(NULL);
    double least = figure->paper.least;

    if (!figure->pages->len ||
        (figure->options.page.kind && figure->options.format != MP_FORMAT_TEX)) {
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
                size.x, size.y, ending, others->str);
}

static GBytes *write_file(const MpFigure *figure, guint page, double scale, MpWatch *watch,
                          GError **error)
{
    switch (figure->options.format) {
    case MP_FORMAT_SVG:
        return mp_write_svg(figure, mp_figure_page(figure, page), watch, error);
    case MP_FORMAT_PNG:
        return mp_write_png(figure, mp_figure_page(figure, page), scale, watch, error);
    case MP_FORMAT_PDF:
        return mp_write_pdf(figure, scale, watch, error);
    case MP_FORMAT_TEX:
        return mp_write_tex(figure);
    case MP_FORMAT_DOT:
        return mp_write_dot(figure);
    case MP_FORMAT_GIF:
        return mp_write_gif(figure, watch, error);
    case MP_FORMAT_HTML:
        return mp_write_web_page(figure, watch, error);
    default:
        return mp_write_text(figure);
    }
}

static const char *mismatch(MpExportOptions options)
{
    if (options.format == MP_FORMAT_DOT &&
        (options.subject == MP_EXPORT_TERM || options.subject == MP_EXPORT_EXPLANATION))
        return _("DOT is for traces and graphs; a term can be .svg, .png, .pdf or .tex");
    if (options.format == MP_FORMAT_GIF && options.subject != MP_EXPORT_TRACE)
        return _("a GIF is for a trace; anything else can be .svg, .png, .pdf or .tex");
    if (options.format == MP_FORMAT_HTML && options.subject != MP_EXPORT_GRAPH)
        return _("a web page is for a graph; anything else can be .svg, .png, .pdf or .tex");
    if (options.overlays && (options.format != MP_FORMAT_TEX || options.subject != MP_EXPORT_TRACE))
        return _("overlays are for a trace as .tex");
    return NULL;
}

static bool was_cancelled(const MpWatch *watch, GError **error)
{
    if (mp_watch_cancelled(watch))
        g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("the export was cancelled"));
    return mp_watch_cancelled(watch);
}

static MpFigure *new_figure(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                            double *scale, GError **error)
{
    if (mismatch(options)) {
        g_set_error_literal(error, MP_ERROR, MP_ERROR_FAILED, mismatch(options));
        return NULL;
    }
    if (options.overlays)
        options.page.kind = MP_PAGE_SLIDE;

    g_autoptr(MpFigure) figure = mp_figure_new(content, options, watch, error);
    if (!figure || was_cancelled(watch, error))
        return NULL;
    *scale = options.format <= MP_FORMAT_TEX ? fit(figure, watch) : 1;
    if (*scale <= 0 && !mp_paper_has_limits(&figure->paper) && figure->subgraph &&
        figure->subgraph->family_count > 1) {
        figure->options.dots = true;
        *scale = fit(figure, watch);
    }
    /* No page was asked for, so a name too long for Beamer is no reason to refuse. */
    if (*scale <= 0 && options.format == MP_FORMAT_TEX && !options.page.kind && !figure->subgraph) {
        figure->options.page = (MpPageSize){MP_PAGE_COLUMN, WIDE_COLUMN, 0};
        *scale = fit(figure, watch);
    }
    if (was_cancelled(watch, error))
        return NULL;
    if (*scale > 0)
        return g_steal_pointer(&figure);
    refuse(figure, watch, error);
    return NULL;
}

static char *notice_of(const MpFigure *figure, MpExportOptions asked, double scale)
{
    if (figure->options.dots && !asked.dots)
        return g_strdup(_("The labels do not fit this format, so the terms are drawn as dots; "
                          ".svg and .dot hold them."));
    if (figure->layout && figure->rows->len && !asked.dots)
        return g_strdup(_("The labels do not fit the page, so numbered terms stand under the "
                          "picture. A larger page may hold them."));
    if (figure->options.page.kind == MP_PAGE_COLUMN && !asked.page.kind)
        return g_strdup(
            _("A part that cannot be broken is too wide for an article or a Beamer frame."));
    if (scale < wanted_scale(asked))
        return g_strdup_printf(_("The picture was scaled to %.0f%% to fit the format."),
                               100 * scale / wanted_scale(asked));
    return figure->layout ? g_strdup(figure->layout->trouble) : NULL;
}

GPtrArray *mp_export(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                     char **notice, GError **error)
{
    double scale = 0;
    g_autoptr(MpFigure) figure = new_figure(content, options, watch, &scale, error);
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);

    if (!figure)
        return NULL;

    guint count = options.format <= MP_FORMAT_PNG ? figure->pages->len : 1;
    for (guint i = 0; i < count && !mp_watch_cancelled(watch); i++) {
        GBytes *file = write_file(figure, i, scale, watch, error);

        if (!file)
            return NULL;
        g_ptr_array_add(files, file);
        mp_report_writing(watch, i + 1, count);
    }
    if (was_cancelled(watch, error))
        return NULL;
    *notice = notice_of(figure, options, scale);
    return g_steal_pointer(&files);
}

bool mp_export_to_path(const MpExportContent *content, MpExportOptions options, const char *path,
                       MpWatch *watch, char **notice, GError **error)
{
    g_autoptr(GPtrArray) files = mp_export(content, options, watch, notice, error);
    const char *ending = strrchr(path, '.');
    bool is_slide_show =
        options.slides && options.subject == MP_EXPORT_TRACE && options.format <= MP_FORMAT_PNG;
    bool numbered = files && ending && (is_slide_show || files->len > 1);

    for (guint i = 0; files && i < files->len; i++) {
        int digits = files->len > 999 ? 6 : 3;
        g_autofree char *name = numbered ? g_strdup_printf("%.*s-%0*u%s", (int)(ending - path),
                                                           path, digits, i + 1, ending)
                                         : g_strdup(path);

        if (!mp_file_write(name, files->pdata[i], error))
            return false;
    }
    if (numbered && !is_slide_show) {
        g_autofree char *earlier = *notice;
        g_autofree char *pages = g_strdup_printf(
            _("It takes %'u pages, so there are as many numbered files."), files->len);

        *notice = g_strjoin(" ", pages, earlier, NULL);
    }
    return files != NULL;
}

static cairo_surface_t *preview_film(const MpFigure *figure, MpWatch *watch, GError **error)
{
    g_autoptr(MpFilm) film = mp_film_new(figure, watch, error);

    return film ? cairo_surface_reference(mp_film_frame(film, 0, 0)) : NULL;
}

cairo_surface_t *mp_export_preview(const MpExportContent *content, MpExportOptions options,
                                   MpPoint room, guint *pages, MpWatch *watch, GError **error)
{
    double scale = 0;

    if (options.format > MP_FORMAT_TEX && options.format != MP_FORMAT_GIF && !mismatch(options)) {
        options.format = MP_FORMAT_SVG;
        options.page = (MpPageSize){0};
    }

    g_autoptr(MpFigure) figure = new_figure(content, options, watch, &scale, error);
    if (!figure || options.format == MP_FORMAT_GIF)
        return figure ? preview_film(figure, watch, error) : NULL;

    MpPage page = mp_figure_page(figure, 0);
    *pages = figure->pages->len;
    scale = MIN(2.5, room.x / page.size.x);
    if (figure->layout || figure->paper.size.y > 0)
        scale = MIN(scale, room.y / page.size.y);
    page.size.y = MIN(page.size.y, room.y / scale);
    return mp_render_page(figure, page, scale, watch);
}
