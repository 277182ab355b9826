#include "render/export/export.h"

#include "document/storage/files.h"
#include "render/export/formats.h"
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
    [MP_FORMAT_TEX] = {16000, G_MAXDOUBLE, 0.5}, /* TeX's longest length */
};

/* TeX's memory holds about this many boxes on a page. */
enum { MOST_TEX_BOXES = 25000 };

const char *mp_format_ending(MpFormat format)
{
    return (const char *const[]){"svg", "png", "pdf", "tex", "dot", "txt"}[format];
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

static bool fits_tex_memory(const MpFigure *figure, MpPage page)
{
    guint64 boxes = figure->layout ? 2 * (guint64)figure->layout->subgraph->edge_count : 0;

    for (guint32 i = 0; figure->layout && i < figure->layout->subgraph->node_count; i++)
        boxes += count_boxes(figure->layout->nodes[i].labels);
    for (guint r = page.first; r < page.end; r++)
        boxes += (guint64)count_boxes(mp_figure_row(figure, r)->columns) *
                 (mp_figure_row(figure, r)->columns[0]->shows_arrows ? 3 : 1);
    return boxes <= MOST_TEX_BOXES;
}

/* The scale, at most `wanted`, at which every page fits the format; 0 if it would be illegible. */
static double fitting_scale(const MpFigure *figure, MpFormat format, double wanted)
{
    Capacity capacity = capacities[format];
    double scale = wanted;

    for (guint i = 0; i < figure->pages->len; i++) {
        MpPage page = g_array_index(figure->pages, MpPage, i);

        scale = MIN(scale, capacity.longest_side / MAX(page.width, page.height));
        scale = MIN(scale, sqrt(capacity.largest_area / (page.width * page.height)));
        if (format == MP_FORMAT_TEX &&
            (!fits_tex_memory(figure, page) || (scale < 1 && !figure->layout)))
            return 0;
    }
    return scale >= MIN(wanted, capacity.smallest_scale) ? scale : 0;
}

static void refuse(MpFigure *figure, GError **error)
{
    MpFormat wanted = figure->options.format;
    MpPage page = g_array_index(figure->pages, MpPage, 0);
    g_autoptr(GString) others = g_string_new(NULL);

    for (MpFormat format = MP_FORMAT_SVG; format <= MP_FORMAT_TEX; format++) {
        figure->options.format = format;
        if (!figure->layout) {
            g_array_set_size(figure->pages, 0);
            mp_figure_paginate(figure);
        }
        if (format != wanted && fitting_scale(figure, format, 1) > 0)
            g_string_append_printf(others, ".%s, ", mp_format_ending(format));
    }
    g_string_append(others, figure->options.subject == MP_EXPORT_TERM ? ".txt" : ".dot");
    g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                _("the picture, %'.0f by %'.0f points, is too large to stay legible as .%s; these "
                  "would work: %s"),
                page.width, page.height, mp_format_ending(wanted), others->str);
}

static GBytes *write_file(const MpFigure *figure, guint page_index, double scale,
                          const MpWatch *watch, GError **error)
{
    MpPage page = g_array_index(figure->pages, MpPage, page_index);

    switch (figure->options.format) {
    case MP_FORMAT_SVG:
        return mp_write_svg(figure, page, watch, error);
    case MP_FORMAT_PNG:
        return mp_write_png(figure, page, scale, watch, error);
    case MP_FORMAT_PDF:
        return mp_write_pdf(figure, scale, watch, error);
    case MP_FORMAT_TEX:
        return mp_write_tex(figure, scale);
    case MP_FORMAT_DOT:
        return mp_write_dot(figure);
    default:
        return mp_write_text(figure);
    }
}

static MpFigure *new_figure(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                            double *scale, GError **error)
{
    if (options.format == MP_FORMAT_DOT && options.subject == MP_EXPORT_TERM) {
        g_set_error(error, MP_ERROR, MP_ERROR_FAILED,
                    _("DOT is for traces and graphs; a term can be .svg, .png, .pdf or .tex"));
        return NULL;
    }

    options.dots &= options.format <= MP_FORMAT_PDF;

    g_autoptr(MpFigure) figure = mp_figure_new(content, options, watch, error);
    if (!figure)
        return NULL;
    *scale = options.format == MP_FORMAT_PNG ? options.scale : 1;
    if (options.format <= MP_FORMAT_TEX)
        *scale = fitting_scale(figure, options.format, *scale);
    if (*scale <= 0 && options.format <= MP_FORMAT_PDF && figure->subgraph &&
        figure->subgraph->family_count > 1) {
        figure->options.dots = true;
        g_array_set_size(figure->pages, 0);
        mp_figure_paginate(figure);
        *scale = fitting_scale(figure, options.format,
                               options.format == MP_FORMAT_PNG ? options.scale : 1);
    }
    if (*scale > 0)
        return g_steal_pointer(&figure);
    refuse(figure, error);
    return NULL;
}

GPtrArray *mp_export(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                     char **notice, GError **error)
{
    double scale = 0;
    double wanted = options.format == MP_FORMAT_PNG ? options.scale : 1;
    g_autoptr(MpFigure) figure = new_figure(content, options, watch, &scale, error);
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);

    if (!figure)
        return NULL;
    for (guint i = 0; i < (options.format <= MP_FORMAT_PNG ? figure->pages->len : 1); i++) {
        GBytes *file = write_file(figure, i, scale, watch, error);

        if (!file)
            return NULL;
        g_ptr_array_add(files, file);
    }
    if (mp_watch_cancelled(watch)) {
        g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("the export was cancelled"));
        return NULL;
    }
    if (figure->options.dots && !options.dots)
        *notice = g_strdup(_("The labels do not fit this format, so the terms are drawn as dots; "
                             ".svg and .dot hold them."));
    else if (scale < wanted)
        *notice = g_strdup_printf(_("The picture was scaled to %.0f%% to fit the format."),
                                  100 * scale / wanted);
    return g_steal_pointer(&files);
}

bool mp_export_to_path(const MpExportContent *content, MpExportOptions options, const char *path,
                       MpWatch *watch, char **notice, GError **error)
{
    g_autoptr(GPtrArray) files = mp_export(content, options, watch, notice, error);
    const char *ending = strrchr(path, '.');
    bool numbered = options.slides && options.subject == MP_EXPORT_TRACE &&
                    options.format <= MP_FORMAT_PNG && ending;

    for (guint i = 0; files && i < files->len; i++) {
        int digits = files->len > 999 ? 6 : 3;
        g_autofree char *name = numbered ? g_strdup_printf("%.*s-%0*u%s", (int)(ending - path),
                                                           path, digits, i + 1, ending)
                                         : g_strdup(path);

        if (!mp_file_write(name, files->pdata[i], error))
            return false;
    }
    return files != NULL;
}

cairo_surface_t *mp_export_preview(const MpExportContent *content, MpExportOptions options,
                                   MpPoint room, MpWatch *watch, GError **error)
{
    double scale = 0;

    if (options.format >= MP_FORMAT_DOT && options.subject != MP_EXPORT_TERM)
        options.format = MP_FORMAT_SVG;

    g_autoptr(MpFigure) figure = new_figure(content, options, watch, &scale, error);
    if (!figure)
        return NULL;

    MpPage page = g_array_index(figure->pages, MpPage, 0);
    scale = MIN(2.5, room.x / page.width);
    if (figure->layout)
        scale = MIN(scale, room.y / page.height);
    if (page.height * scale > room.y + 1) {
        page.height = room.y / scale;
        g_ptr_array_set_size(figure->captions, 0);
    }
    return mp_render_page(figure, page, scale, watch);
}
