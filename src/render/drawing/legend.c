#include "render/drawing/legend.h"

#include <string.h>

/* In ems of the words. */
#define LEADING 1.4
#define BELOW_BASELINE 0.3
#define SWATCH 2.0
#define COLUMN_GAP 1.5

/* The bytes of the most words that fit, and at least one. */
static gsize first_line(const char *text, double width)
{
    gsize length = strcspn(text, " ");

    while (text[length]) {
        gsize longer = length + 1 + strcspn(text + length + 1, " ");
        g_autofree char *line = g_strndup(text, longer);

        if (mp_text(MP_FACE_SANS, line)->width > width)
            break;
        length = longer;
    }
    return length;
}

/* `line.at` is its top left corner. Returns its last baseline. */
static double add_text(MpLegend *legend, const char *text, MpLegendLine line, double width)
{
    double size = legend->size;

    line.at.x += line.entry ? SWATCH * size : 0;
    for (line.starts = line.entry > 0; *text; line.starts = false) {
        double room = (width - line.at.x) / size;
        gsize length = width <= 0 || mp_text(MP_FACE_SANS, text)->width <= room
                           ? strlen(text)
                           : first_line(text, room);
        g_autofree char *words = g_strndup(text, length);

        line.text = mp_text(MP_FACE_SANS, words);
        line.at.y += LEADING * size;
        g_array_append_val(legend->lines, line);
        legend->extent = (MpPoint){MAX(legend->extent.x, line.at.x + line.text->width * size),
                                   MAX(legend->extent.y, line.at.y + BELOW_BASELINE * size)};
        text += length + strspn(text + length, " ");
    }
    return line.at.y;
}

MpLegend *mp_legend_new(const GPtrArray *texts, MpLegendOptions options)
{
    MpLegend *legend = g_new(MpLegend, 1);
    double widest = 1;
    double bottom = 0;

    *legend = (MpLegend){g_array_new(false, false, sizeof(MpLegendLine)), {0, 0}, options.size};
    for (guint i = 0; i < options.entries; i++)
        widest = MAX(widest, (mp_text(MP_FACE_SANS, texts->pdata[i])->width + SWATCH + COLUMN_GAP) *
                                 options.size);

    guint columns = options.in_one_column
                        ? 1
                        : MAX(1, (guint)((options.width + COLUMN_GAP * options.size) / widest));
    guint in_column = (options.entries + columns - 1) / columns;
    for (guint i = 0; i < texts->len; i++) {
        bool is_entry = i < options.entries;
        guint column = is_entry ? i / in_column : 0;

        if (is_entry && i % in_column == 0)
            bottom = 0;
        if (i == options.entries)
            bottom = legend->extent.y + (i ? BELOW_BASELINE * options.size : 0);
        bottom = add_text(legend, texts->pdata[i],
                          (MpLegendLine){.at = {column * widest, bottom},
                                         .entry = is_entry ? i + 1 : 0,
                                         .warns = g_strcmp0(texts->pdata[i], options.warning) == 0},
                          options.width);
    }
    return legend;
}

void mp_legend_free(MpLegend *legend)
{
    g_array_unref(legend->lines);
    g_free(legend);
}

void mp_legend_paint(cairo_t *cr, const MpLegend *legend, const MpPalette *palette)
{
    double size = legend->size;

    for (guint i = 0; i < legend->lines->len; i++) {
        const MpLegendLine *line = &g_array_index(legend->lines, MpLegendLine, i);

        if (line->starts) {
            mp_set_colour(cr, mp_family_colour(palette, line->entry), 1);
            cairo_rectangle(cr, line->at.x - SWATCH * size, line->at.y - 0.48 * size, 1.5 * size,
                            0.26 * size);
            cairo_fill(cr);
        }
        mp_set_colour(cr, line->entry ? palette->ink : palette->faint, 1);
        if (line->warns)
            mp_set_colour(cr, palette->bad, 1);
        mp_text_show(cr, line->text, line->at.x, line->at.y, size);
    }
}

MpRect mp_legend_entry_rect(const MpLegend *legend, guint entry)
{
    double size = legend->size;
    MpRect whole = {0};

    for (guint i = 0; i < legend->lines->len; i++) {
        const MpLegendLine *line = &g_array_index(legend->lines, MpLegendLine, i);
        MpRect rect = {line->at.x - SWATCH * size, line->at.y + (BELOW_BASELINE - LEADING) * size,
                       (SWATCH + line->text->width) * size, LEADING * size};

        if (line->entry == entry)
            whole = line->starts ? rect : mp_rect_union(whole, rect);
    }
    return whole;
}
