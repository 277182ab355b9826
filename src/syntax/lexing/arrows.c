#include "syntax/lexing/arrows.h"

#include "syntax/foreign/elsa.h"
#include "syntax/text/characters.h"

#include <string.h>

enum { DELTA = 0x3b4, ETA = 0x3b7, SUBSCRIPT_BETA = 0x1d66, SUBSCRIPT_ONE = 0x2081 };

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

gunichar mp_rule_letter(const char *word, gsize length)
{
    static const struct {
        const char *spellings[4];
        gunichar letter;
    } rules[] = {
        {{"α", "alpha", "a"}, MP_ALPHA},
        {{"β", "beta", "b", "ß"}, MP_BETA},
        {{"δ", "delta", "d"}, DELTA},
        {{"η", "eta", "e"}, ETA},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(rules); i++)
        for (gsize j = 0; j < G_N_ELEMENTS(rules->spellings) && rules[i].spellings[j]; j++)
            if (strlen(rules[i].spellings[j]) == length &&
                g_ascii_strncasecmp(rules[i].spellings[j], word, length) == 0)
                return rules[i].letter;
    return 0;
}

/* rule := GREEK | "βη" | a Greek letter's name or initial in ASCII */
static bool read_rule(const char **p, MpRelation *relation)
{
    const char *end = *p;

    while (g_ascii_isalpha(*end))
        end++;

    gunichar letter = end > *p ? mp_rule_letter(*p, (gsize)(end - *p)) : mp_plain_at(*p);
    if (!mp_relation_add_letter(relation, letter))
        return false;
    *p = end > *p ? end : g_utf8_next_char(*p);
    relation->or_eta = letter == MP_BETA && mp_skip_character(p, ETA);
    return true;
}

/* subscript := "ᵦ" | "_" rule | "_"? "1" "β"      The 1 says that it is a single step. */
static bool read_subscript(const char **p, MpRelation *relation)
{
    const char *end = *p;

    if (mp_skip_character(p, SUBSCRIPT_BETA))
        return mp_relation_add_letter(relation, MP_BETA);

    bool is_lowered = mp_skip_character(&end, '_');
    bool is_single = relation->kind != MP_LINK_EQUAL &&
                     (mp_skip_character(&end, SUBSCRIPT_ONE) || mp_skip_character(&end, '1'));
    if (!(is_single ? mp_plain_at(end) == MP_BETA : is_lowered) || !read_rule(&end, relation))
        return false;
    if (is_single)
        relation->kind = MP_LINK_STEP;
    *p = end;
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

/* After its first dash: ->, -->, ->>, or with a rule in the middle, as in -β->. */
static bool read_dashed_shaft(const char **p, MpRelation *relation)
{
    bool has_rule = read_rule(p, relation);

    mp_skip_character(p, '-');
    if (!mp_skip_character(p, '>'))
        return has_rule && mp_skip_character(p, MP_RIGHT_ARROW);
    if (mp_skip_character(p, '>') && relation->kind == MP_LINK_STEP)
        relation->kind = MP_LINK_STEPS;
    return true;
}

/* After its <, a backward arrow goes on as <-, <-- or <<-. */
static bool read_backward_shaft(const char **p, MpRelation *relation)
{
    if (mp_skip_character(p, '<'))
        relation->kind = MP_LINK_STEPS;
    if (!mp_skip_character(p, '-'))
        return false;
    mp_skip_character(p, '-');
    return mp_plain_at(*p) != '>';
}

static bool read_shaft(const char **p, MpRelation *relation)
{
    static const struct {
        const char *signs;
        MpLinkKind kind;
        bool backwards;
    } shafts[] = {
        {"→⇝↝⤳↪", MP_LINK_STEP, false}, {"↠▷▹⊳", MP_LINK_STEPS, false}, /* the triangle is Hindley
                                                                           and Seldin's */
        {"⇒⟹", MP_LINK_CALL, false},    {"≡", MP_LINK_EQUAL, false},    {"←⟵", MP_LINK_STEP, true},
        {"↞", MP_LINK_STEPS, true},
    };
    gunichar first = mp_plain_at(*p);

    *p = g_utf8_next_char(*p);
    if (first == '=') {
        relation->kind = mp_skip_character(p, '>') ? MP_LINK_CALL : MP_LINK_EQUAL;
        return relation->kind == MP_LINK_CALL || mp_skip_character(p, '=') ||
               read_subscript(p, relation);
    }
    if (first == '-' || first == 0x2013 ||
        first == 0x2014) /* word processors turn -- into a dash */
        return read_dashed_shaft(p, relation);
    if (first == '<') {
        relation->backwards = true;
        return read_backward_shaft(p, relation);
    }
    if (first == '~')
        return mp_skip_character(p, '>');
    for (gsize i = 0; first >= 0x80 && i < G_N_ELEMENTS(shafts); i++)
        if (g_utf8_strchr(shafts[i].signs, -1, first)) {
            relation->kind = (guint8)shafts[i].kind;
            relation->backwards = shafts[i].backwards;
            return true;
        }
    return false;
}

/* arrow := shaft "*"? subscript? "*"? */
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
