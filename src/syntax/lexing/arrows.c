#include "syntax/lexing/arrows.h"

#include "syntax/foreign/elsa.h"
#include "syntax/text/characters.h"

enum { DELTA = 0x3b4, ETA = 0x3b7, SUBSCRIPT_BETA = 0x1d66 };

bool mp_relation_add_letter(MpRelation *relation, gunichar letter)
{
    if (letter == MP_ALPHA || letter == DELTA)
        relation->kind = MP_LINK_EQUAL;
    else if (letter == ETA)
        relation->kind = MP_LINK_ETA;
    else if (letter != MP_BETA)
        return false;
    else if (relation->kind == MP_LINK_EQUAL)
        relation->kind = MP_LINK_CONVERTIBLE;
    else if (mp_relation_is_by_calls(*relation))
        relation->kind = relation->kind == MP_LINK_CALL ? MP_LINK_STEP : MP_LINK_STEPS;
    return true;
}

static bool read_subscript(const char **p, MpRelation *relation)
{
    const char *letter = *p;

    if (mp_skip_character(p, SUBSCRIPT_BETA))
        return mp_relation_add_letter(relation, MP_BETA);
    if (!mp_skip_character(&letter, '_') || !mp_relation_add_letter(relation, mp_plain_at(letter)))
        return false;
    *p = g_utf8_next_char(letter);
    return true;
}

static void read_star(const char **p, MpRelation *relation)
{
    const char *star = *p;

    mp_skip_character(&star, '^');
    if ((relation->kind == MP_LINK_STEP || relation->kind == MP_LINK_CALL) &&
        (mp_skip_character(&star, '*') || mp_skip_character(&star, 0x2217))) {
        relation->kind = relation->kind == MP_LINK_STEP ? MP_LINK_STEPS : MP_LINK_CALLS;
        *p = star;
    }
}

static bool read_shaft(const char **p, MpRelation *relation)
{
    gunichar first = mp_plain_at(*p);

    *p = g_utf8_next_char(*p);
    switch (first) {
    case '=':
        relation->kind = mp_skip_character(p, '>') ? MP_LINK_CALL : MP_LINK_EQUAL;
        return relation->kind == MP_LINK_CALL || mp_skip_character(p, '=') ||
               read_subscript(p, relation);
    case 0x21d2:
    case 0x27f9:
        relation->kind = MP_LINK_CALL;
        return true;
    case 0x2261:
        relation->kind = MP_LINK_EQUAL;
        return true;
    case 0x21a0:
        relation->kind = MP_LINK_STEPS;
        return true;
    case MP_RIGHT_ARROW:
        return true;
    case '-':
    case 0x2013:
    case 0x2014: /* word processors turn -- into a dash */
        mp_skip_character(p, '-');
        if (!mp_skip_character(p, '>'))
            return false;
        relation->kind = mp_skip_character(p, '>') ? MP_LINK_STEPS : MP_LINK_STEP;
        return true;
    default:
        return false;
    }
}

/* arrow := shaft "*"? ("_" GREEK)? "*"? */
const char *mp_read_arrow(const char *text, MpRelation *relation)
{
    const char *end = mp_read_elsa_arrow(text, relation);

    if (end)
        return end;
    *relation = (MpRelation){.kind = MP_LINK_STEP};
    if (!read_shaft(&text, relation))
        return NULL;
    read_star(&text, relation);
    read_subscript(&text, relation);
    read_star(&text, relation);
    return text;
}
