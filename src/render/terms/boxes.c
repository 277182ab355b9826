#include "notation/print.h"
#include "notation/signs.h"
#include "render/terms/phases.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define APPLICATION_SPACE 0.3F
#define COMMA_SPACE 0.22F
#define THIN_SPACE 0.14F
#define FRAME_PAD 0.13F

enum { HIGHEST_LEVEL = 4, MOST_LISTED = 40 };

typedef struct {
    MpTypeset *typeset;
    const MpOutline *outline;
    bool indexed, classic;
    float x, space;
    guint32 binders;
    guint32 fired; /* part */
} Setter;

static void set_part(Setter *setter, guint32 part, bool parenthesised);

static MpBox *add_box(Setter *setter, guint32 part, MpBoxRole role, const MpText *text,
                      guint script)
{
    GArray *boxes = setter->typeset->boxes;
    MpBox box = {.text = text,
                 .space = setter->space,
                 .part = part,
                 .role = (guint8)role,
                 .script = (guint8)script,
                 .attached = script > 0};

    /* An italic letter such as f leans out of its own width on both sides. */
    if (text && text->face == MP_FACE_ITALIC)
        box.space += (float)(MAX(0, -text->ink_left - 0.03) * mp_box_scale(&box));
    box.x = setter->x + box.space;
    box.width = text
                    ? (float)(MAX(text->width, text->face == MP_FACE_ITALIC ? text->ink_right : 0) *
                              mp_box_scale(&box))
                    : FRAME_PAD;
    setter->x = box.x + box.width;
    setter->space = 0;
    g_array_append_val(boxes, box);
    return &g_array_index(boxes, MpBox, boxes->len - 1);
}

static MpBox *add_roman(Setter *setter, guint32 part, MpBoxRole role, const char *text,
                        guint script)
{
    return add_box(setter, part, role, mp_text(MP_FACE_ROMAN, text), script);
}

static MpBox *add_number(Setter *setter, guint32 part, MpBoxRole role, guint32 number, guint script)
{
    char digits[16];

    g_snprintf(digits, sizeof digits, "%u", number);
    return add_roman(setter, part, role, digits, script);
}

/* x1 is set as x₁ and x' as x′. x_1 keeps its underscore, so that no two names look alike.
 * A definition is upright with serifs, without which I would be the bar of cases. So is a
 * constructor that has no hat. */
static void add_name(Setter *setter, guint32 part, MpBoxRole role, const char *name, bool hat,
                     guint script)
{
    bool is_upright =
        role == MP_BOX_NAME || (setter->outline->parts[part].is_hatless && mp_is_capitalised(name));
    gsize stem = strlen(name);

    while (stem && (g_ascii_isdigit(name[stem - 1]) || name[stem - 1] == '\''))
        stem--;
    while (stem && name[stem - 1] == '_' && g_ascii_isdigit(name[stem]))
        stem += strspn(name + stem, "0123456789");

    g_autofree char *letters = name[stem] ? g_strndup(name, stem) : NULL;
    add_box(setter, part, role,
            mp_text(is_upright ? MP_FACE_ROMAN : MP_FACE_ITALIC, letters ? letters : name), script)
        ->hat = hat;
    for (const char *p = name + stem; *p;) {
        gsize digits = strspn(p, "0123456789");
        g_autofree char *number = g_strndup(p, digits);

        add_roman(setter, part, role, digits ? number : "′", script + (digits > 0))->attached =
            true;
        p += MAX(digits, 1);
    }
}

static void set_index(Setter *setter, guint32 index)
{
    const MpPart *part = &setter->outline->parts[index];
    bool hat = part->term->kind == MP_MATCHABLE;

    if (!setter->indexed) {
        add_name(setter, index, MP_BOX_SYMBOL, part->is_wildcard ? "_" : part->name,
                 hat && !part->is_hatless, 0);
        return;
    }
    add_number(setter, index, MP_BOX_SYMBOL,
               mp_outline_primary(setter->outline, part, setter->classic), 0)
        ->hat = hat;
    if (!setter->classic)
        add_number(setter, index, MP_BOX_SYMBOL, part->term->secondary, 1);
}

static void set_child(Setter *setter, guint32 parent, MpSide side, float space)
{
    guint32 child = mp_outline_child(setter->outline, parent, side);

    setter->space += space;
    set_part(setter, child, mp_needs_parentheses(setter->outline, parent, child));
}

/* A sign has a space where its text has one. A keyword is bold, and may start a line. */
static void add_sign(Setter *setter, guint32 part, const char *spaced, bool opens)
{
    g_autofree char *sign = g_strstrip(g_strdup(spaced));
    bool is_word = g_ascii_isalpha(*sign);
    bool is_bar = *sign == '|';

    if (!*sign)
        return;
    setter->space += *spaced == ' ' ? APPLICATION_SPACE : 0;
    add_box(setter, part, is_bar ? MP_BOX_BAR : MP_BOX_SIGN,
            mp_text(is_word ? MP_FACE_KEYWORD : MP_FACE_ROMAN, sign), 0)
        ->attached = !is_word && !is_bar && !opens;
    if (g_str_has_suffix(spaced, " "))
        setter->space = *sign == ',' ? COMMA_SPACE : APPLICATION_SPACE;
}

static void set_with_signs(Setter *setter, guint32 index)
{
    const MpPart *parts = setter->outline->parts;
    guint32 number = 0;

    add_sign(setter, index, mp_opening_sign(&parts[index]), true);
    for (guint32 child = index + 1; child < parts[index].end; child = parts[child].end, number++) {
        if (number)
            add_sign(setter, index, mp_parting_sign(&parts[index], number), false);
        set_part(setter, child, mp_needs_parentheses(setter->outline, index, child));
    }
    setter->space += number ? 0 : THIN_SPACE / 2;
    add_sign(setter, index, mp_closing_sign(&parts[index]), false);
}

static void set_binder_list(Setter *setter, guint32 part, const MpBinder *names)
{
    add_roman(setter, part, MP_BOX_LAMBDA, "[", 1);
    for (guint32 j = 0; j < MIN(names->arity, MOST_LISTED); j++) {
        if (j)
            add_roman(setter, part, MP_BOX_LAMBDA, ",", 1);
        add_name(setter, part, MP_BOX_LAMBDA, names->names[j], false, 1);
    }
    if (names->arity > MOST_LISTED)
        add_roman(setter, part, MP_BOX_LAMBDA, "…", 1);
    add_roman(setter, part, MP_BOX_LAMBDA, "]", 1);
}

static void set_abstraction(Setter *setter, guint32 index)
{
    const MpPart *part = &setter->outline->parts[index];

    setter->typeset->settings[index].ordinal = setter->binders++;
    if (part->is_arm && !setter->indexed) {
        set_child(setter, index, MP_FIRST, 0);
        add_sign(setter, index, mp_arm_sign(setter->outline, index, true), false);
        set_child(setter, index, MP_SECOND, 0);
        return;
    }
    add_box(setter, index, MP_BOX_LAMBDA, mp_text(MP_FACE_ITALIC, "λ"), 0);
    if (setter->classic && setter->indexed) {
        set_child(setter, index, MP_SECOND, 0.06F);
        return;
    }
    if (setter->classic || (part->is_short && !setter->indexed)) {
        add_name(setter, index, MP_BOX_LAMBDA, part->names->names[0], false, 0);
    } else {
        if (setter->indexed)
            add_number(setter, index, MP_BOX_LAMBDA, part->term->binder->arity, 1);
        else
            set_binder_list(setter, index, part->names);
        set_child(setter, index, MP_FIRST, THIN_SPACE);
    }
    add_roman(setter, index, MP_BOX_PUNCTUATION, ".", 0)->attached = true;
    set_child(setter, index, MP_SECOND, 0.24F);
}

/* In words, so that nobody takes it for the number of a redex. */
static void add_hidden_count(Setter *setter, guint32 part)
{
    guint32 hidden = mp_outline_hidden_redexes(setter->outline, part);

    if (hidden && setter->typeset->options.frames == MP_FRAMES_ALL) {
        /* Translators: a tiny count of the redexes that a folded name hides. Keep it short. */
        g_autofree char *count = g_strdup_printf(_("%u inside"), hidden);

        setter->space = THIN_SPACE / 2;
        add_box(setter, part, MP_BOX_COUNT, mp_text(MP_FACE_SANS, count), 1);
    }
}

static void set_core(Setter *setter, guint32 index)
{
    const MpPart *part = &setter->outline->parts[index];

    switch (part->kind) {
    case MP_PART_INDEX:
        set_index(setter, index);
        break;
    case MP_PART_ABSTRACTION:
        set_abstraction(setter, index);
        break;
    case MP_PART_APPLICATION:
        set_child(setter, index, MP_FIRST, 0);
        set_child(setter, index, MP_SECOND, APPLICATION_SPACE);
        break;
    case MP_PART_CASES:
        set_child(setter, index, MP_FIRST, 0);
        setter->space = 1.5F * APPLICATION_SPACE;
        add_roman(setter, index, MP_BOX_BAR, "|", 0);
        add_hidden_count(setter, index);
        set_child(setter, index, MP_SECOND, 1.5F * APPLICATION_SPACE);
        break;
    case MP_PART_FOLDED:
        if (part->definition->among_indices)
            add_roman(setter, index, MP_BOX_NAME,
                      mp_outline_folded_name(setter->outline, index, setter->indexed), 0);
        else
            add_name(setter, index, MP_BOX_NAME, part->definition->name, false, 0);
        if (*mp_outline_name_suffix(setter->outline, index))
            add_roman(setter, index, MP_BOX_NAME, mp_outline_name_suffix(setter->outline, index), 0)
                ->attached = true;
        add_hidden_count(setter, index);
        break;
    case MP_PART_ELIDED:
    case MP_PART_TRUNCATED:
        if (part->kind == MP_PART_TRUNCATED) {
            set_child(setter, index, MP_FIRST, 0);
            setter->space = APPLICATION_SPACE;
        }
        add_roman(setter, index, MP_BOX_ELLIPSIS, "…", 0);
        add_hidden_count(setter, index);
        break;
    default:
        set_with_signs(setter, index);
        add_hidden_count(setter, index);
    }
}

static void set_part(Setter *setter, guint32 part, bool parenthesised)
{
    MpTypeset *typeset = setter->typeset;
    MpSetting *setting = &typeset->settings[part];
    const MpPart *parts = setter->outline->parts;

    setting->framed = typeset->options.frames == MP_FRAMES_ALL ? parts[part].verdict != MP_NO_MATCH
                                                               : part == setter->fired;
    setting->first = typeset->boxes->len;
    if (setting->framed)
        add_box(setter, part, MP_BOX_PAD, NULL, 0);
    if (parenthesised)
        add_roman(setter, part, MP_BOX_PUNCTUATION, "(", 0);
    setting->core = typeset->boxes->len;
    set_core(setter, part);
    if (parenthesised)
        add_roman(setter, part, MP_BOX_PUNCTUATION, ")", 0);
    if (setting->framed)
        add_box(setter, part, MP_BOX_PAD, NULL, 0)->attached = true;
    setting->end = typeset->boxes->len;

    for (guint32 child = part + 1; child < parts[part].end; child = parts[child].end)
        setting->level = MAX(setting->level, typeset->settings[child].level);
    setting->level = (guint8)MIN(setting->level + setting->framed, HIGHEST_LEVEL);
}

void mp_set_boxes(MpTypeset *typeset)
{
    const MpOutline *outline = typeset->outline;
    Setter setter = {
        .typeset = typeset,
        .outline = outline,
        .indexed = typeset->options.style & MP_PRINT_INDEXED,
        .classic = (typeset->options.style & MP_PRINT_CLASSIC) && outline->pure_lambda,
        .fired = typeset->options.frames == MP_FRAMES_FIRED
                     ? mp_outline_find(outline, typeset->options.fired)
                     : MP_NONE,
    };

    set_part(&setter, 0, false);
}
