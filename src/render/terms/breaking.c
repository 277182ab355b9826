#include "render/terms/phases.h"

#define INDENT 1.1F
#define BAR_WIDTH 0.56F

/* After a head this short, breaking the line would gain next to no room. */
#define SHORT_HEAD 3.2F

typedef struct {
    MpTypeset *typeset;
    const MpOutline *outline;
    float width;
    guint32 next; /* the first box not yet placed; those from here on are still on the one line */
    float x;      /* where the last box placed ends */
    float indent; /* of the current line */
} Breaker;

static void lay_out(Breaker *breaker, guint32 part);

static MpTextLine *current_line(const Breaker *breaker)
{
    return mp_typeset_line(breaker->typeset, breaker->typeset->lines->len - 1);
}

static void new_line(Breaker *breaker, float indent)
{
    MpTextLine line = {.first = breaker->next, .end = breaker->next};

    if (!breaker->typeset->lines->len || current_line(breaker)->first != breaker->next)
        g_array_append_val(breaker->typeset->lines, line);
    breaker->x = breaker->indent = MIN(indent, breaker->width * 0.45F);
}

/* Where the next box would start. */
static float next_x(const Breaker *breaker)
{
    bool starts_line = current_line(breaker)->first == breaker->next;

    return breaker->x + (starts_line ? 0 : mp_typeset_box(breaker->typeset, breaker->next)->space);
}

/* Whether the boxes up to `end`, and a few closing ones after them, fit on this line. */
static bool fits(const Breaker *breaker, guint32 end)
{
    const MpTypeset *typeset = breaker->typeset;

    for (guint extra = 0;
         extra < 6 && end < typeset->boxes->len && mp_typeset_box(typeset, end)->space == 0;
         extra++)
        end++;

    const MpBox *last = mp_typeset_box(typeset, end - 1);
    return next_x(breaker) + last->x + last->width - mp_typeset_box(typeset, breaker->next)->x <=
           breaker->width;
}

static void place_until(Breaker *breaker, guint32 end)
{
    for (; breaker->next < end; current_line(breaker)->end = ++breaker->next) {
        MpBox *box = mp_typeset_box(breaker->typeset, breaker->next);

        if (!box->attached && next_x(breaker) + box->width > breaker->width)
            new_line(breaker, breaker->indent);
        box->x = next_x(breaker);
        box->line = breaker->typeset->lines->len - 1;
        breaker->x = box->x + box->width;
    }
}

/* Arguments fill the line, but none shares a line with the end of a broken one. */
static void lay_out_application(Breaker *breaker, guint32 part)
{
    const MpSetting *settings = breaker->typeset->settings;
    guint32 head = part;
    float start = next_x(breaker);
    float indent = start + INDENT;
    guint lines = breaker->typeset->lines->len;

    while (breaker->outline->parts[head].kind == MP_PART_APPLICATION)
        head++;
    lay_out(breaker, head);
    for (guint32 application = head; application-- > part;) {
        guint32 argument = mp_outline_child(breaker->outline, application, MP_SECOND);
        bool hangs = application == part && breaker->x - start < SHORT_HEAD &&
                     breaker->x + 2 * SHORT_HEAD < breaker->width;

        place_until(breaker, settings[argument].first);
        if (breaker->typeset->lines->len > lines ||
            !(hangs || fits(breaker, settings[argument].end)))
            new_line(breaker, indent);
        lines = breaker->typeset->lines->len;
        lay_out(breaker, argument);
    }
}

static void lay_out_abstraction(Breaker *breaker, guint32 part)
{
    const MpSetting *settings = breaker->typeset->settings;
    float start = next_x(breaker);
    guint32 body = part;

    /* A row of binders stays together, and the body goes under the first. */
    do {
        if (body != part &&
            !fits(breaker, settings[mp_outline_child(breaker->outline, body, MP_SECOND)].first))
            new_line(breaker, start + INDENT);
        if (settings[body + 1].end)
            lay_out(breaker, body + 1);
        body = mp_outline_child(breaker->outline, body, MP_SECOND);
        place_until(breaker, settings[body].first);
    } while (breaker->outline->parts[body].kind == MP_PART_ABSTRACTION);

    if (!fits(breaker, settings[body].end) && breaker->x - start > SHORT_HEAD)
        new_line(breaker, start + INDENT);
    lay_out(breaker, body);
}

static void lay_out_cases(Breaker *breaker, guint32 part)
{
    float start = next_x(breaker);

    for (; breaker->outline->parts[part].kind == MP_PART_CASES;
         part = mp_outline_child(breaker->outline, part, MP_SECOND)) {
        lay_out(breaker, part + 1);
        new_line(breaker, MAX(0, start - 0.3F));
    }
    lay_out(breaker, part);
}

/* Elements fill the line, and each comma or colon stays with the one before it. */
static void lay_out_elements(Breaker *breaker, guint32 part)
{
    const MpPart *parts = breaker->outline->parts;
    const MpSetting *settings = breaker->typeset->settings;
    float indent = 0;

    for (guint32 child = part + 1; child < parts[part].end; child = parts[child].end) {
        place_until(breaker, settings[child].first);
        if (child == part + 1)
            indent = next_x(breaker);
        else if (!fits(breaker, settings[child].end))
            new_line(breaker, indent);
        lay_out(breaker, child);
    }
}

/* `then`, `else` and the bar of each arm start a line. The first arm goes under `case`. */
static void lay_out_branches(Breaker *breaker, guint32 part)
{
    const MpPart *parts = breaker->outline->parts;
    const MpSetting *settings = breaker->typeset->settings;
    float indent = next_x(breaker) + INDENT;
    guint lines = breaker->typeset->lines->len;

    for (guint32 child = part + 1; child < parts[part].end; child = parts[child].end) {
        /* After a subject that fills its line, `of` starts the next one as the bars do. */
        bool follows_of = parts[part].kind == MP_PART_MATCH && child == parts[part + 1].end &&
                          breaker->typeset->lines->len == lines &&
                          fits(breaker, settings[child].first);

        if (child > part + 1) {
            place_until(breaker, settings[child].first - !follows_of);
            new_line(breaker, indent + (follows_of ? BAR_WIDTH : 0));
        }
        place_until(breaker, settings[child].first);
        lay_out(breaker, child);
    }
}

static void lay_out(Breaker *breaker, guint32 part)
{
    const MpSetting *setting = &breaker->typeset->settings[part];

    if (!fits(breaker, setting->end)) {
        place_until(breaker, setting->core);
        switch (breaker->outline->parts[part].kind) {
        case MP_PART_APPLICATION:
            lay_out_application(breaker, part);
            break;
        case MP_PART_ABSTRACTION:
            lay_out_abstraction(breaker, part);
            break;
        case MP_PART_CASES:
            lay_out_cases(breaker, part);
            break;
        case MP_PART_LIST:
        case MP_PART_CONS:
        case MP_PART_PAIR:
            lay_out_elements(breaker, part);
            break;
        case MP_PART_IF:
        case MP_PART_MATCH:
            lay_out_branches(breaker, part);
            break;
        case MP_PART_TRUNCATED:
            lay_out(breaker, part + 1);
            break;
        default:
            break;
        }
    }
    place_until(breaker, setting->end);
}

static void truncate_boxes(MpTypeset *typeset)
{
    const MpText *ellipsis = mp_text(MP_FACE_ROMAN, "…");
    guint32 kept = typeset->boxes->len - 1;
    MpBox *box = mp_typeset_box(typeset, kept);

    if (box->x + box->width <= typeset->options.width)
        return;
    while (kept > 0 && (box->attached || box->x + ellipsis->width > typeset->options.width))
        box = mp_typeset_box(typeset, --kept);
    *box = (MpBox){.text = ellipsis,
                   .width = (float)ellipsis->width,
                   .space = box->space,
                   .role = MP_BOX_ELLIPSIS};
    g_array_set_size(typeset->boxes, kept + 1);
    for (guint32 part = 0; part < typeset->outline->count; part++)
        typeset->settings[part].end = MIN(typeset->settings[part].end, kept + 1);
    typeset->shortened = true;
}

void mp_break_lines(MpTypeset *typeset)
{
    bool breaks = typeset->options.width > 0 && !typeset->options.truncates;
    Breaker breaker = {.typeset = typeset,
                       .outline = typeset->outline,
                       .width = breaks ? (float)typeset->options.width : G_MAXFLOAT};

    if (typeset->options.truncates)
        truncate_boxes(typeset);
    new_line(&breaker, 0);
    if (breaks)
        lay_out(&breaker, 0);
    place_until(&breaker, typeset->boxes->len);
}
