/* A term as lines of text. Its tags stand above the lines. Its arrows run under the lines and down
 * the left of them, so that they never cross a symbol. */
#include "render/terms/phases.h"

/* With more arrows than this, or half as many over several lines, a term is crowded. */
enum { MOST_ARROWS = 28, FEW_LINES = 3 };

enum { LANES = 4 };

/* To the left of a broken term, for arrows that go from line to line. */
#define ARROW_MARGIN 1.0F

#define TAG_GAP 0.08
#define FRAME_RADIUS 0.2

/* Tells each part its lines, and each line the level of its frames. */
static void match_parts_and_lines(MpTypeset *typeset)
{
    for (guint32 part = 0; part < typeset->outline->count; part++) {
        MpSetting *setting = &typeset->settings[part];

        if (setting->first < setting->end)
            setting->lines = (MpLineRange){mp_typeset_box(typeset, setting->first)->line,
                                           mp_typeset_box(typeset, setting->end - 1)->line + 1};
        for (guint32 i = setting->lines.first; setting->framed && i < setting->lines.end; i++)
            mp_typeset_line(typeset, i)->level =
                MAX(mp_typeset_line(typeset, i)->level, setting->level);
    }
}

/* Decides whether the arrows show, and leaves room for them under the lines that need it. */
static void make_room_for_arrows(MpTypeset *typeset)
{
    typeset->shows_arrows =
        mp_shows_arrows(typeset, typeset->lines->len > FEW_LINES ? MOST_ARROWS / 2 : MOST_ARROWS);

    bool on_demand =
        typeset->options.arrows != MP_ARROWS_NONE && typeset->options.frames == MP_FRAMES_ALL;
    if (!typeset->shows_arrows && !on_demand)
        return;
    for (guint32 i = 0; i < typeset->boxes->len; i++) {
        MpBox *box = mp_typeset_box(typeset, i);
        MpTextLine *line = mp_typeset_line(typeset, box->line);

        if (mp_typeset_binder_of(typeset, box->part) != MP_NONE)
            line->arrow_room = (float)(MP_DESCENT + (typeset->shows_arrows ? 1.25 : 0.62));
        if (typeset->lines->len > 1)
            box->x += ARROW_MARGIN;
    }
}

static guint32 tag_line(const MpTypeset *typeset, const MpTag *tag)
{
    return typeset->settings[tag->part].lines.first;
}

/* Heights are counted from the baseline of the tag's line, until the lines are stacked. Tags come
 * from left to right, so one that is in the way pushes the new one to the right. */
static void place_tag(MpTypeset *typeset, guint index)
{
    MpTag *tags = (MpTag *)(gpointer)typeset->tags->data;
    MpTag *tag = &tags[index];
    const MpSetting *setting = &typeset->settings[tag->part];
    bool is_handle = tag->kind == MP_TAG_REDEX;
    guint32 line = tag_line(typeset, tag);
    guint level = setting->framed ? setting->level : mp_typeset_line(typeset, line)->level;
    guint first = index;

    tag->rect.x = is_handle ? mp_typeset_box(typeset, setting->first)->x - 0.16
                            : mp_typeset_box(typeset, setting->core)->x;
    tag->rect.y = -MP_ASCENT - MP_FRAME_STEP * level - (is_handle ? 0.7 : 1) * tag->rect.height;
    while (first > 0 && tag_line(typeset, &tags[first - 1]) == line)
        first--;
    for (guint i = first; i < index; i++)
        if (mp_rects_meet(tags[i].rect, tag->rect))
            tag->rect.x = tags[i].rect.x + tags[i].rect.width + (is_handle ? 1 : 3) * TAG_GAP;
}

static void stack_lines(MpTypeset *typeset)
{
    MpTag *tags = (MpTag *)(gpointer)typeset->tags->data;
    guint tag = 0;

    for (guint32 i = 0; i < typeset->lines->len; i++) {
        MpTextLine *line = mp_typeset_line(typeset, i);
        const MpBox *last = mp_typeset_box(typeset, line->end - 1);
        double above = MP_ASCENT + MP_FRAME_STEP * line->level;
        double below = MP_DESCENT + 0.6 * MP_FRAME_STEP * line->level;
        guint first_tag = tag;

        for (; tag < typeset->tags->len && tag_line(typeset, &tags[tag]) == i; tag++)
            above = MAX(above, -tags[tag].rect.y);
        line->top = (float)typeset->height + (i ? 0.12F : 0);
        line->baseline = line->top + (float)above;
        line->bottom = line->baseline + MAX((float)below, line->arrow_room);
        typeset->height = line->bottom;
        typeset->width = MAX(typeset->width, last->x + last->width);
        for (guint t = first_tag; t < tag; t++) {
            tags[t].rect.y += line->baseline;
            typeset->width = MAX(typeset->width, tags[t].rect.x + tags[t].rect.width);
        }
    }
}

static void arrange(MpTypeset *typeset)
{
    mp_break_lines(typeset);
    match_parts_and_lines(typeset);
    if (typeset->options.arrows != MP_ARROWS_NONE)
        make_room_for_arrows(typeset);
    for (guint i = 0; i < typeset->tags->len; i++)
        place_tag(typeset, i);
    stack_lines(typeset);
}

static MpRect extent_of(const MpTypeset *typeset, guint32 part, guint32 line)
{
    const MpSetting *setting = &typeset->settings[part];
    const MpTextLine *text_line = mp_typeset_line(typeset, line);
    const MpBox *first = mp_typeset_box(typeset, MAX(setting->first, text_line->first));
    const MpBox *last = mp_typeset_box(typeset, MIN(setting->end, text_line->end) - 1);
    double room = MP_FRAME_STEP * MIN(setting->level, text_line->level);

    return (MpRect){first->x, text_line->baseline - MP_ASCENT - room,
                    last->x + last->width - first->x, MP_ASCENT + MP_DESCENT + 1.6 * room};
}

static MpPoint middle_of(const MpTypeset *typeset, guint32 part)
{
    guint32 line = typeset->settings[part].lines.first;

    return (MpPoint){mp_rect_centre(extent_of(typeset, part, line)).x,
                     mp_typeset_line(typeset, line)->baseline};
}

static void trace(cairo_t *cr, const MpTypeset *typeset, guint32 part, MpRect clip, bool closed)
{
    MpLineRange lines = typeset->settings[part].lines;

    for (guint32 line = lines.first; line < lines.end; line++) {
        if (mp_typeset_line(typeset, line)->top > clip.y + clip.height)
            break;
        if (mp_typeset_line(typeset, line)->bottom < clip.y)
            continue;

        MpRect extent = extent_of(typeset, part, line);
        if (!typeset->settings[part].framed)
            extent = (MpRect){extent.x - 0.06, extent.y, extent.width + 0.12, extent.height};
        mp_open_rect(cr, extent, FRAME_RADIUS, closed || line == lines.first,
                     closed || line + 1 == lines.end);
    }
}

static bool holds(const MpTypeset *typeset, guint32 part, guint32 line, MpPoint point)
{
    return mp_rect_holds(extent_of(typeset, part, line), point);
}

static MpPoint foot_of(const MpTypeset *typeset, const MpBox *box)
{
    return (MpPoint){box->x + 0.45 * box->width,
                     mp_typeset_line(typeset, box->line)->baseline + MP_DESCENT - 0.04};
}

static void add_point(MpArrow *arrow, double x, double y)
{
    arrow->points[arrow->count++] = (MpPoint){x, y};
}

/* Longer arrows hang lower, so nested ones do not cross. */
static void route_along_line(MpArrow *arrow, const MpTextLine *line, MpPoint start, MpPoint tip)
{
    double span = tip.x - start.x;
    double depth = (line->arrow_room - MP_DESCENT) * (0.38 + 0.62 * span / (span + 4.5));

    arrow->curved = true;
    add_point(arrow, start.x + 0.05 * MIN(span, 4), start.y + depth * 4 / 3);
    add_point(arrow, tip.x, tip.y + depth * 4 / 3);
}

static double lane_under(const MpTextLine *line, guint32 lane, bool dashed)
{
    double room = line->arrow_room - MP_DESCENT;

    return line->baseline + MP_DESCENT + room * (0.92 - 0.12 * lane - (dashed ? 0.06 : 0));
}

static void route_across_lines(MpArrow *arrow, const MpTypeset *typeset, MpPoint start, MpPoint tip)
{
    guint32 first = mp_typeset_box(typeset, arrow->from)->line;
    guint32 last = mp_typeset_box(typeset, arrow->to)->line;
    guint32 lane = typeset->settings[arrow->binder].ordinal % LANES;
    double under_target = lane_under(mp_typeset_line(typeset, last), lane, arrow->dashed);
    double clear = G_MAXDOUBLE; /* left of every line on the way */

    for (guint32 line = first + 1; line <= last; line++)
        clear = MIN(clear, mp_typeset_box(typeset, mp_typeset_line(typeset, line)->first)->x - 0.3);

    double x = start.x <= clear ? start.x : clear - 0.15 * (LANES - 1 - lane);
    if (start.x > clear) {
        double under_binder = lane_under(mp_typeset_line(typeset, first), lane, arrow->dashed);
        add_point(arrow, start.x, under_binder);
        add_point(arrow, x, under_binder);
    }
    add_point(arrow, x, under_target);
    add_point(arrow, tip.x, under_target);
}

static void route(const MpTypeset *typeset, MpArrow *arrow)
{
    const MpBox *lambda = mp_typeset_box(typeset, arrow->from);
    const MpBox *target = mp_typeset_box(typeset, arrow->to);
    MpPoint start = foot_of(typeset, lambda);
    MpPoint tip = foot_of(typeset, target);

    add_point(arrow, start.x, start.y - 0.12);
    if (lambda->line == target->line)
        route_along_line(arrow, mp_typeset_line(typeset, lambda->line), start, tip);
    else
        route_across_lines(arrow, typeset, start, tip);
    add_point(arrow, tip.x, tip.y);
}

const MpTermLayout mp_as_text = {.arrange = arrange,
                                 .extent = extent_of,
                                 .middle = middle_of,
                                 .trace = trace,
                                 .holds = holds,
                                 .route = route};
