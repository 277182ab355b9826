#include "syntax/foreign/elsa.h"

#include "syntax/text/characters.h"

#include <string.h>

static const struct {
    const char *sign;
    MpRelation relation;
} arrows[] = {
    {"a", {.kind = MP_LINK_EQUAL}},
    {"d", {.kind = MP_LINK_EQUAL}},
    {"b", {.kind = MP_LINK_STEP}},
    {"e", {.kind = MP_LINK_ETA}},
    {"*", {.kind = MP_LINK_STEPS}},
    {"~", {.kind = MP_LINK_STEPS, .form = MP_NORMAL_FORM}},
    {"n*", {.kind = MP_LINK_STEPS, .redex = MP_OUTERMOST_REDEX}},
    {"p*", {.kind = MP_LINK_STEPS, .redex = MP_INNERMOST_REDEX}},
    {"n", {.kind = MP_LINK_STEP, .redex = MP_OUTERMOST_REDEX}},
    {"p", {.kind = MP_LINK_STEP, .redex = MP_INNERMOST_REDEX}},
};

/* arrow := "=" sign (":" ("s" | "w" | "h"))? ">" | "<" sign "=" */
const char *mp_read_elsa_arrow(const char *text, MpRelation *relation)
{
    static const char form_letters[] = "swh";
    static const MpForm forms[] = {MP_NORMAL_FORM, MP_WEAK_NORMAL_FORM, MP_HEAD_NORMAL_FORM};
    gsize i = 0;

    if (*text != '=' && *text != '<')
        return NULL;
    while (i < G_N_ELEMENTS(arrows) && !g_str_has_prefix(text + 1, arrows[i].sign))
        i++;
    if (i == G_N_ELEMENTS(arrows))
        return NULL;

    const char *p = text + 1 + strlen(arrows[i].sign);
    const char *form = p[0] == ':' && p[1] ? strchr(form_letters, p[1]) : NULL;
    *relation = arrows[i].relation;
    relation->backwards = *text == '<';
    relation->elsa_sign = *arrows[i].sign;
    /* A normal form is a weak and a head normal form too. */
    if (form && !relation->form)
        relation->form = (guint8)forms[form - form_letters];
    p += form ? 2 : 0;
    return *p == (relation->backwards ? '=' : '>') ? p + 1 : NULL;
}

/* Itself if no comment starts here, or if the comment is never closed. */
static const char *skip_comment(const char *p)
{
    if (p[0] == '-' && p[1] == '-')
        return mp_end_of_line(p);

    const char *close = p[0] == '{' && p[1] == '-' ? strstr(p + 2, "-}") : NULL;
    return close ? close + 2 : p;
}

/* A text from a web page or a slide may have no-break spaces. */
static bool is_blank(const char *p)
{
    return g_ascii_isspace(*p) || ((guchar)*p >= 0x80 && mp_plain_at(p) == ' ');
}

static const char *skip_blanks(const char *p)
{
    while (is_blank(p))
        p = g_utf8_next_char(p);
    return p;
}

static bool is_in_name(const char *p)
{
    return g_ascii_isalnum(*p) || *p == '_' || *p == '\'' || *p == '#' ||
           ((guchar)*p >= 0x80 && !is_blank(p));
}

static bool at_word(const char *p, const char *word)
{
    return g_str_has_prefix(p, word) && !is_in_name(p + strlen(word));
}

static bool at_keyword(const char *p)
{
    return at_word(p, "let") || at_word(p, "eval") || at_word(p, "conf");
}

/* A dot, a hat or a λ before the first sign of Elsa shows that the terms are written our way. */
bool mp_text_is_elsa(const char *text)
{
    const char *p = text;

    for (bool opened = false; *p;) {
        const char *after = *p == '%' ? mp_end_of_line(p) : skip_comment(p);

        if (*p == '{')
            return after > p;
        if (after > p) {
            p = after;
            continue;
        }
        if (opened && g_str_has_prefix(p, "...")) { /* a gap, and no binder's dot */
            p += strspn(p, ".");
            continue;
        }
        if (opened && mp_read_elsa_arrow(p, &(MpRelation){0}))
            return true;
        opened |= at_keyword(p);
        if (!is_blank(p) && (!opened || strchr(".^[|;", *p) || g_str_has_prefix(p, "λ")))
            return false;
        p = g_utf8_next_char(p);
    }
    return false;
}

/* Elsa has no layout. So that a term can still be added for stepping, one starts at the margin
 * after an empty line. */
static void rewrite_line_end(MpRewriting *out, const char *end)
{
    const char *before = out->next;

    while (before > out->source && (before[-1] == ' ' || before[-1] == '\t'))
        before--;

    bool after_empty_line = before > out->source && before[-1] == '\n';
    if (*end == '%' || (after_empty_line && !is_blank(end)))
        mp_rewriting_keep(out, end);
    else
        mp_rewriting_drop(out, end);
}

/* Older versions have no `conf`, so it may be a name. */
static bool at_heading(const char *p)
{
    if (!at_word(p, "eval") && !at_word(p, "conf") && !at_word(p, "claim") &&
        !at_word(p, "question"))
        return false;
    p += strspn(p, "abcdefghijklmnopqrstuvwxyz");
    p = skip_blanks(p);
    while (is_in_name(p))
        p = g_utf8_next_char(p);
    p = skip_blanks(p);
    return *p == ':' || (*p == '(' && (g_ascii_isdigit(p[1]) || g_str_has_prefix(p, "(by hand") ||
                                       g_str_has_prefix(p, "(with ")));
}

/* Enough underscores that `in` and `free`, with them added, are no other name of the text. */
static char *suffix_for_keywords(const char *text)
{
    gsize most = 0;

    for (const char *p = strchr(text, '_'); p; p = strchr(p + strspn(p, "_"), '_')) {
        const char *word = p;

        while (word > text && g_ascii_isalpha(word[-1]))
            word--;
        if ((g_str_has_prefix(word, "in_") || g_str_has_prefix(word, "free_")) &&
            !is_in_name(p + strspn(p, "_")))
            most = MAX(most, strspn(p, "_"));
    }
    return g_strnfill(most + 1, '_');
}

/* Its names may hold a #, which would start our comment, and may be our keywords. Only in a
 * question does `in` stay one. */
static void rewrite_name(MpRewriting *out, const char *suffix, bool *in_question)
{
    bool is_reserved = (at_word(out->next, "in") && !*in_question) || at_word(out->next, "free");

    if (at_word(out->next, "let") || at_heading(out->next)) {
        *in_question = at_word(out->next, "question");
        mp_rewriting_replace(out, out->next, ";");
    }
    while (is_in_name(out->next) && !mp_line_end_length(out->next))
        if (*out->next == '#')
            mp_rewriting_replace(out, out->next + 1, "ǂ");
        else
            mp_rewriting_keep(out, g_utf8_next_char(out->next));
    mp_rewriting_replace(out, out->next, is_reserved ? suffix : "");
}

MpRewriting *mp_rewrite_elsa(const char *text)
{
    MpRewriting *out = mp_rewriting_new(text);
    g_autofree char *suffix = suffix_for_keywords(text);
    bool in_question = false;

    while (*out->next) {
        const char *p = out->next;
        const char *after = *p == '#' ? mp_end_of_line(p) : skip_comment(p);

        if (after > p) {
            mp_rewriting_replace(out, p, " ");
            mp_rewriting_drop(out, after);
        } else if (g_str_has_prefix(p, "{-")) {
            mp_rewriting_keep(out, p + strlen(p)); /* never closed, and so an error */
        } else if (*p == '%') {
            mp_rewriting_keep(out, mp_end_of_line(p) + mp_line_end_length(mp_end_of_line(p)));
        } else if (mp_line_end_length(p)) {
            rewrite_line_end(out, p + mp_line_end_length(p));
        } else if (g_ascii_isalpha(*p)) {
            rewrite_name(out, suffix, &in_question);
        } else {
            mp_rewriting_keep(out, g_utf8_next_char(p));
        }
    }
    return out;
}
