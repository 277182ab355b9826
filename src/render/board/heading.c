#include "render/board/heading.h"

#include "render/terms/edges.h"

/* As fractions of the board's unit. */
#define MARGIN 0.04
#define TITLE_SIZE 0.056
#define NOTE_SIZE 0.036
#define SMALL_SIZE 0.028

/* A slide of text starts at this many times those sizes, and one with a picture leaves it more
 * room.
 */
#define TEXT_SLIDE_SCALE 1.5
#define PICTURE_SLIDE_SCALE 0.8

/* Of the board's height. A longer note is set smaller. */
#define MOST_FOR_HEADING 0.32

#define SHRINKING 0.94
#define SMALLEST_SCALE 0.02

static MpPlacedFlow place_prose(MpProse *prose, MpPoint corner, double size, double width)
{
    bool is_empty = !prose || !prose->lines->len;

    return (MpPlacedFlow){is_empty ? NULL : mp_flow_new(prose, width / size), corner, size};
}

static MpPlacedFlow place_words(const char *words, MpLineKind kind, MpPoint corner, double size,
                                double width)
{
    g_autoptr(MpProse) prose = mp_prose_new(NULL);

    if (words && *words)
        mp_line_add(mp_prose_line(prose, kind, 0), mp_piece_words("%s", words));
    return place_prose(prose, corner, size, width);
}

static MpPoint extent_of(MpPlacedFlow placed)
{
    if (!placed.flow)
        return (MpPoint){0, 0};
    return (MpPoint){mp_flow_width(placed.flow) * placed.size,
                     mp_flow_height(placed.flow) * placed.size};
}

/* Where the next thing under it starts. */
static MpPoint below(MpPlacedFlow placed, double gap)
{
    return (MpPoint){placed.corner.x,
                     placed.corner.y + (placed.flow ? extent_of(placed).y + gap * placed.size : 0)};
}

static bool is_text_slide(const MpBoardContent *content)
{
    return !content->lines && !content->has_picture;
}

/* Sets the title, the note and the warning from the top of `area`, and says whether they fit it. */
static bool set_top(MpBoardHeading *heading, const MpBoardContent *content, MpRect area,
                    double unit)
{
    double counter = extent_of(heading->counter).x;
    double title_width = area.width - (counter > 0 ? counter + heading->counter.size : 0);

    g_clear_pointer(&heading->title.flow, mp_flow_free);
    g_clear_pointer(&heading->note.flow, mp_flow_free);
    g_clear_pointer(&heading->warning.flow, mp_flow_free);
    heading->title =
        place_prose(content->title, (MpPoint){area.x, area.y},
                    (content->is_title_slide ? 1.25 : 1) * TITLE_SIZE * unit, title_width);
    heading->note =
        place_prose(content->note, below(heading->title, is_text_slide(content) ? 0.5 : 0.15),
                    NOTE_SIZE * unit, heading->title.flow ? area.width : title_width);
    heading->warning = place_words(content->warning, MP_LINE_BAD, below(heading->note, 0.2),
                                   SMALL_SIZE * unit, area.width);
    return below(heading->warning, 0).y <= area.y + area.height &&
           extent_of(heading->title).x <= title_width && extent_of(heading->note).x <= area.width &&
           extent_of(heading->warning).x <= area.width;
}

/* A little above the middle of the room that is left, as the eye expects. */
static void centre(MpPlacedFlow *placed, double width, double spare_height)
{
    placed->corner.x += (width - extent_of(*placed).x) / 2;
    placed->corner.y += 0.4 * spare_height;
}

/* Returns its height. That is one line, also while no index is free, so that nothing moves when the
 * legend changes. */
static double set_foot(MpBoardHeading *heading, const MpBoardContent *content, MpRect area)
{
    double size = SMALL_SIZE * heading->unit;
    double baseline = area.y + area.height - 0.4 * size;

    if (mp_board_shows_tree(content)) {
        area.width -= (mp_edge_legend_width() + 1) * size;
        heading->edge_legend = (MpPoint){area.x + area.width + size, baseline};
    }
    heading->legend =
        place_words(content->legend, MP_LINE_NOTE, (MpPoint){area.x, 0}, size, G_MAXINT);
    heading->legend.size *= MIN(1, area.width / MAX(1, extent_of(heading->legend).x));
    heading->legend.corner.y = baseline - heading->legend.size;
    return content->legend || mp_board_shows_tree(content) ? 1.6 * size : 0;
}

MpBoardHeading mp_board_heading(const MpBoardContent *content, MpPoint room)
{
    double unit = mp_board_unit((MpPoint){room.x, MAX(room.y, content->steady_height)});
    double margin = MARGIN * unit;
    MpRect area = {margin, 0.6 * margin, room.x - 2 * margin, room.y - margin};
    bool is_text = is_text_slide(content);
    MpBoardHeading heading = {
        .unit = unit,
        .counter = place_words(content->counter, MP_LINE_NOTE, (MpPoint){0, 0}, SMALL_SIZE * unit,
                               area.width),
    };

    heading.counter.corner = (MpPoint){area.x + area.width - extent_of(heading.counter).x,
                                       area.y + (TITLE_SIZE - SMALL_SIZE) * unit};

    MpRect top = area;
    double scale = is_text ? TEXT_SLIDE_SCALE : 1;
    if (content->has_picture)
        scale = PICTURE_SLIDE_SCALE;
    top.height = is_text ? area.height : MOST_FOR_HEADING * MAX(room.y, content->steady_height);
    while (!set_top(&heading, content, top, scale * unit) && scale > SMALLEST_SCALE)
        scale *= SHRINKING;

    double used = MAX(below(heading.warning, 0).y,
                      heading.counter.flow ? below(heading.counter, 0).y : area.y);
    if (is_text && content->is_title_slide) {
        MpPlacedFlow *texts[] = {&heading.title, &heading.note, &heading.warning};

        for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
            centre(texts[i], area.width, MAX(0, area.y + area.height - used));
    }

    double foot = set_foot(&heading, content, area);
    double start = used + 0.5 * margin;
    heading.bottom = is_text ? room.y : start;
    heading.rest = (MpRect){area.x, start, area.width, MAX(1, area.y + area.height - foot - start)};
    return heading;
}

void mp_board_heading_clear(MpBoardHeading *heading)
{
    MpPlacedFlow *all[] = {&heading->title, &heading->counter, &heading->note, &heading->warning,
                           &heading->legend};

    for (gsize i = 0; i < G_N_ELEMENTS(all); i++)
        g_clear_pointer(&all[i]->flow, mp_flow_free);
}

MpPlacedFlow mp_fit_prose(MpProse *prose, MpRect rect, double largest)
{
    MpPlacedFlow placed = place_prose(prose, (MpPoint){rect.x, rect.y}, largest, rect.width);

    while ((extent_of(placed).x > rect.width || extent_of(placed).y > rect.height) &&
           placed.size > SMALLEST_SCALE * largest) {
        mp_flow_free(placed.flow);
        placed = place_prose(prose, placed.corner, SHRINKING * placed.size, rect.width);
    }
    return placed;
}

MpRect mp_placed_flow_rect(MpPlacedFlow placed)
{
    MpPoint extent = extent_of(placed);

    return mp_rect_grow((MpRect){placed.corner.x, placed.corner.y, extent.x, extent.y},
                        placed.size);
}

void mp_paint_placed_flow(cairo_t *cr, MpPlacedFlow placed, const MpPalette *palette)
{
    if (!placed.flow)
        return;
    cairo_save(cr);
    cairo_translate(cr, placed.corner.x, placed.corner.y);
    mp_flow_paint(cr, placed.flow, palette, placed.size, NULL);
    cairo_restore(cr);
}

void mp_paint_board_heading(cairo_t *cr, const MpBoardHeading *heading, const MpPalette *palette)
{
    MpPalette strong = *palette;

    strong.faint = palette->ink;
    mp_paint_placed_flow(cr, heading->title, palette);
    mp_paint_placed_flow(cr, heading->counter, palette);
    mp_paint_placed_flow(cr, heading->note, &strong);
    mp_paint_placed_flow(cr, heading->warning, palette);
}

void mp_paint_board_foot(cairo_t *cr, const MpBoardHeading *heading, const MpPalette *palette)
{
    mp_paint_placed_flow(cr, heading->legend, palette);
    if (heading->edge_legend.y > 0)
        mp_paint_edge_legend(cr, palette, heading->edge_legend.x, heading->edge_legend.y,
                             SMALL_SIZE * heading->unit);
}
