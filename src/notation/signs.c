#include "notation/signs.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *opening, *after_first, *after_others, *closing;
    const char *word;
} signs[MP_PART_KINDS] = {
    [MP_PART_CASES] = {.word = N_("cases")},
    [MP_PART_LIST] = {"[", ", ", ", ", "]", N_("list")},
    [MP_PART_CONS] = {"", " : ", " : ", "", N_("list")},
    [MP_PART_PAIR] = {"(", ", ", ", ", ")", N_("pair")},
    [MP_PART_IF] = {"if ", " then ", " else ", "", N_("if")},
    [MP_PART_MATCH] = {"case ", " of ", " | ", "", N_("case")},
};

bool mp_part_has_signs(const MpPart *part)
{
    return signs[part->kind].opening != NULL;
}

const char *mp_opening_sign(const MpPart *part)
{
    return signs[part->kind].opening;
}

const char *mp_parting_sign(const MpPart *part, guint32 number)
{
    return number == 1 ? signs[part->kind].after_first : signs[part->kind].after_others;
}

const char *mp_closing_sign(const MpPart *part)
{
    return signs[part->kind].closing;
}

const char *mp_arm_sign(const MpOutline *outline, guint32 arm, bool in_unicode)
{
    if (outline->is_equation && !arm)
        return " = ";
    return in_unicode ? " → " : " -> ";
}

const char *mp_sugar_word(const MpPart *part)
{
    return signs[part->sugar].word ? _(signs[part->sugar].word) : NULL;
}

/* For an abstraction or an `if`, which go as far right as they can. */
static bool is_followed(const MpOutline *outline, guint32 parent, guint32 child)
{
    switch (outline->parts[parent].kind) {
    case MP_PART_ABSTRACTION:
    case MP_PART_IF:
    case MP_PART_MATCH:
        return child == parent + 1;
    case MP_PART_CASES:
    case MP_PART_LIST:
    case MP_PART_PAIR:
        return false;
    default:
        return true;
    }
}

bool mp_needs_parentheses(const MpOutline *outline, guint32 parent, guint32 child)
{
    const MpPart *outer = &outline->parts[parent];
    bool is_first = child == parent + 1;

    switch (outline->parts[child].kind) {
    case MP_PART_APPLICATION:
    case MP_PART_TRUNCATED:
        return outer->kind == MP_PART_APPLICATION && !is_first;
    case MP_PART_CONS:
        if (outer->kind == MP_PART_ABSTRACTION)
            return is_first && !outer->is_arm;
        return outer->kind == MP_PART_APPLICATION || outer->kind == MP_PART_TRUNCATED ||
               outer->kind == MP_PART_CONS;
    case MP_PART_ABSTRACTION:
    case MP_PART_IF:
        return is_followed(outline, parent, child);
    case MP_PART_MATCH: /* which would take any bar that follows for its own */
        return outer->kind != MP_PART_LIST && outer->kind != MP_PART_PAIR &&
               !(outline->is_equation && !parent);
    case MP_PART_CASES:
        return outer->kind != MP_PART_CASES;
    default:
        return false;
    }
}
