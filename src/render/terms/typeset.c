#include "render/terms/typeset.h"

#include "render/terms/phases.h"

/* With more arrows than this, or half as many over several lines, a term is crowded. */
enum { MOST_ARROWS = 28, FEW_LINES = 3 };

/* To the left of a broken term, for arrows that go from line to line. */
#define ARROW_MARGIN 1.0F

double mp_box_scale(const MpBox *box)
{
    if (box->role == MP_BOX_COUNT)
        return 0.4;
    return (box->role == MP_BOX_BAR ? 1.3 : 1) * (const double[]){1, 0.68, 0.52}[box->script];
}

double mp_box_drop(const MpBox *box)
{
    return box->role == MP_BOX_BAR ? 0.16 : (const double[]){0, 0.17, 0.28}[box->script];
}

guint32 mp_typeset_binder_of(const MpTypeset *typeset, guint32 part)
{
    return typeset->outline->parts[part].kind == MP_PART_ABSTRACTION
               ? part
               : typeset->outline->parts[part].binder;
}

MpLineRange mp_typeset_lines_of(const MpTypeset *typeset, guint32 part)
{
    const MpSetting *setting = &typeset->settings[part];

    if (setting->first >= setting->end)
        return (MpLineRange){0, 0};
    return (MpLineRange){mp_typeset_box(typeset, setting->first)->line,
                         mp_typeset_box(typeset, setting->end - 1)->line + 1};
}

MpRect mp_typeset_extent(const MpTypeset *typeset, guint32 part, guint32 line)
{
    const MpSetting *setting = &typeset->settings[part];
    const MpTextLine *text_line = mp_typeset_line(typeset, line);
    const MpBox *first = mp_typeset_box(typeset, MAX(setting->first, text_line->first));
    const MpBox *last = mp_typeset_box(typeset, MIN(setting->end, text_line->end) - 1);
    double room = MP_FRAME_STEP * MIN(setting->level, text_line->level);

    return (MpRect){first->x, text_line->baseline - MP_ASCENT - room,
                    last->x + last->width - first->x, MP_ASCENT + MP_DESCENT + 1.6 * room};
}

static void find_levels(MpTypeset *typeset)
{
    for (guint32 part = 0; part < typeset->outline->count; part++) {
        MpLineRange lines = mp_typeset_lines_of(typeset, part);

        for (guint32 i = lines.first; typeset->settings[part].framed && i < lines.end; i++)
            mp_typeset_line(typeset, i)->level =
                MAX(mp_typeset_line(typeset, i)->level, typeset->settings[part].level);
    }
}

/* Decides whether the arrows show, and leaves room for them under the lines that need it. */
static void make_room_for_arrows(MpTypeset *typeset)
{
    const MpOutline *outline = typeset->outline;
    guint arrows = 0;

    for (guint32 part = 0; part < outline->count; part++)
        arrows += outline->parts[part].binder != MP_NONE && typeset->settings[part].end;
    typeset->shows_arrows =
        typeset->options.arrows == MP_ARROWS_ALL ||
        (typeset->options.arrows == MP_ARROWS_UNLESS_CROWDED &&
         arrows <= (typeset->lines->len > FEW_LINES ? MOST_ARROWS / 2 : MOST_ARROWS));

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

        for (; tag < typeset->tags->len && mp_tag_line(typeset, &tags[tag]) == i; tag++)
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

MpTypeset *mp_typeset_new(const MpOutline *outline, MpTypesetOptions options)
{
    MpTypeset *typeset = g_atomic_rc_box_new(MpTypeset);

    *typeset = (MpTypeset){
        .outline = mp_outline_ref(outline),
        .options = options,
        .settings = g_new0(MpSetting, outline->count),
        .boxes = g_array_sized_new(false, false, sizeof(MpBox), 2 * outline->count),
        .lines = g_array_new(false, false, sizeof(MpTextLine)),
        .tags = g_array_new(false, false, sizeof(MpTag)),
        .shortened = outline->elides,
    };
    mp_set_boxes(typeset);
    mp_break_lines(typeset);
    find_levels(typeset);
    if (options.arrows != MP_ARROWS_NONE)
        make_room_for_arrows(typeset);
    if (options.frames == MP_FRAMES_ALL)
        mp_place_tags(typeset);
    stack_lines(typeset);
    return typeset;
}

MpTypeset *mp_typeset_ref(const MpTypeset *typeset)
{
    return g_atomic_rc_box_acquire((MpTypeset *)typeset);
}

static void clear(gpointer data)
{
    MpTypeset *typeset = data;

    g_array_unref(typeset->tags);
    g_array_unref(typeset->lines);
    g_array_unref(typeset->boxes);
    g_free(typeset->settings);
    mp_outline_unref(typeset->outline);
}

void mp_typeset_unref(MpTypeset *typeset)
{
    g_atomic_rc_box_release_full(typeset, clear);
}
