#include "render/figure/captions.h"

#include "tutor/sentences.h"

#include <string.h>

/* In ems of the words. */
#define LEADING 1.4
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

/* `line.at` is its top left corner. Returns the bottom. */
static double add_caption(MpFigure *figure, const char *text, MpCaptionLine line, double width)
{
    double size = figure->word_size;

    line.at.x += line.family ? SWATCH * size : 0;
    while (*text) {
        double room = (width - line.at.x) / size;
        gsize length = width <= 0 || mp_text(MP_FACE_SANS, text)->width <= room
                           ? strlen(text)
                           : first_line(text, room);
        g_autofree char *words = g_strndup(text, length);

        line.text = mp_text(MP_FACE_SANS, words);
        line.at.y += LEADING * size;
        g_array_append_val(figure->caption_lines, line);
        figure->caption_extent =
            (MpPoint){MAX(figure->caption_extent.x, line.at.x + line.text->width * size),
                      MAX(figure->caption_extent.y, line.at.y + 0.3 * size)};
        line.family = 0;
        text += length + strspn(text + length, " ");
    }
    return line.at.y;
}

void mp_set_captions(MpFigure *figure, double width, double word_size)
{
    const char *warning = mp_rules_sentence(figure->content->loaded->rules);
    guint families = figure->subgraph ? figure->subgraph->family_count : 0;
    double widest = 1;
    double bottom = 0;

    g_array_set_size(figure->caption_lines, 0);
    figure->caption_extent = (MpPoint){0, 0};
    figure->word_size = word_size;
    for (guint i = 0; i < families; i++)
        widest = MAX(widest, (mp_text(MP_FACE_SANS, figure->captions->pdata[i])->width + SWATCH +
                              COLUMN_GAP) *
                                 word_size);

    guint columns = figure->options.format->is_set_by_tex
                        ? 1
                        : MAX(1, (guint)((width + COLUMN_GAP * word_size) / widest));
    guint in_column = (families + columns - 1) / columns;
    for (guint i = 0; i < figure->captions->len; i++) {
        const char *caption = figure->captions->pdata[i];
        guint column = i < families ? i / in_column : 0;

        if (i < families && i % in_column == 0)
            bottom = 0;
        if (i == families)
            bottom = figure->caption_extent.y;
        bottom = add_caption(figure, caption,
                             (MpCaptionLine){NULL,
                                             {column * widest, bottom},
                                             i < families ? i + 1 : 0,
                                             g_strcmp0(caption, warning) == 0},
                             width);
    }
}

void mp_paint_captions(cairo_t *cr, const MpFigure *figure)
{
    const MpPalette *palette = mp_figure_palette(figure);
    double size = figure->word_size;

    for (guint i = 0; i < figure->caption_lines->len; i++) {
        const MpCaptionLine *line = &g_array_index(figure->caption_lines, MpCaptionLine, i);

        if (line->family) {
            mp_set_colour(cr, mp_family_colour(palette, line->family), 1);
            cairo_rectangle(cr, line->at.x - SWATCH * size, line->at.y - 0.48 * size, 1.5 * size,
                            0.26 * size);
            cairo_fill(cr);
        }
        mp_set_colour(cr, line->at.x > 0 ? palette->ink : palette->faint, 1);
        if (line->warns)
            mp_set_colour(cr, palette->bad, 1);
        mp_text_show(cr, line->text, line->at.x, line->at.y, size);
    }
}
