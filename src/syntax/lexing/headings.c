#include "syntax/lexing/headings.h"

#include "syntax/text/characters.h"
#include "syntax/text/rewriting.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { LONGEST_NAME = 100, LONGEST_DETAILS = 60, MOST_GROUPS = 3, MOST_POINTS = 10000 };

static const char *skip_spaces(const char *p)
{
    while (mp_plain_at(p) == ' ' || *p == *MP_SOFT_LINE_END)
        p = g_utf8_next_char(p);
    return p;
}

static bool skip_word(const char **p, const char *word)
{
    if (!g_str_has_prefix(*p, word))
        return false;
    *p += strlen(word);
    return true;
}

/* points := NUMBER ("points" | "point")? */
static bool read_points(const char **p, guint32 *points)
{
    const char *digits = *p;
    guint32 whole = 0;

    for (; g_ascii_isdigit(**p) && whole <= MOST_POINTS; ++*p)
        whole = 10 * whole + (guint32)(**p - '0');
    if (*p == digits || whole > MOST_POINTS)
        return false;
    *points = whole * MP_ONE_POINT;
    if ((**p == '.' || **p == ',') && g_ascii_isdigit((*p)[1])) {
        ++*p;
        for (guint32 unit = MP_ONE_POINT / 10; unit && g_ascii_isdigit(**p); unit /= 10, ++*p)
            *points += unit * (guint32)(**p - '0');
    }
    *p = skip_spaces(*p);
    if (skip_word(p, "point"))
        skip_word(p, "s");
    return true;
}

/* details := (points | "by hand" | "with indices" | "with names") ("," details)? ")" */
static bool read_details(const char *p, MpHeading *heading)
{
    do {
        p = skip_spaces(p);
        if (skip_word(&p, "by hand"))
            heading->by_hand = true;
        else if (skip_word(&p, "with indices"))
            heading->notation = MP_WITH_INDICES;
        else if (skip_word(&p, "with names"))
            heading->notation = MP_WITH_NAMES;
        else if (!read_points(&p, &heading->points))
            return false;
        p = skip_spaces(p);
    } while (skip_word(&p, ","));
    return *p == ')';
}

static bool is_in_name(gunichar c)
{
    return g_unichar_isalnum(c) || g_unichar_ismark(c) || c == '_' || c == '\'' || c == '-' ||
           c == '.';
}

/* heading := ("claim" | "conf" | "eval" | "question") NAME ("(" details)* ":" */
const char *mp_read_heading(const char *text, MpHeading *heading)
{
    const char *p = text;
    bool evaluates = skip_word(&p, "eval");
    bool asks = !evaluates && skip_word(&p, "question");

    if (!(evaluates || asks || skip_word(&p, "claim") || skip_word(&p, "conf")) ||
        skip_spaces(p) == p)
        return NULL;
    p = skip_spaces(p);
    *heading = (MpHeading){.name = p, .points = MP_ONE_POINT, .evaluates = evaluates, .asks = asks};
    while (g_unichar_isalnum(mp_plain_at(heading->name)) && is_in_name(mp_plain_at(p)) &&
           p - heading->name < LONGEST_NAME && !g_str_has_prefix(p, "--"))
        p = g_utf8_next_char(p);
    heading->name_length = (gsize)(p - heading->name);
    p = skip_spaces(p);
    for (guint groups = 0; *p == '(' && groups < MOST_GROUPS; groups++) {
        const char *details = p + 1;

        while (*p && *p != ')' && p - details < LONGEST_DETAILS && !mp_line_end_length(p))
            p++;
        if (*p != ')')
            return NULL;
        heading->is_malformed |= !read_details(details, heading);
        p = skip_spaces(p + 1);
    }
    return heading->name_length && mp_skip_character(&p, ':') && *p != '=' ? p : NULL;
}

static bool read_depth(const char **p, guint32 *depth)
{
    const char *digits = *p;

    for (*depth = 0; g_ascii_isdigit(**p) && *depth <= MP_MAX_FREE; ++*p)
        *depth = 10 * *depth + (guint32)(**p - '0');
    return *p > digits && *depth <= MP_MAX_FREE;
}

/* operation := word NUMBER? "of" | "substitute" */
const char *mp_read_operation(const char *text, MpOperation *operation, guint32 *depth)
{
    static const struct {
        const char *word;
        MpOperation operation;
        bool has_depth;
    } operations[] = {
        {"indices", MP_ASK_INDICES, false},      {"names", MP_ASK_NAMES, false},
        {"variables", MP_ASK_VARIABLES, false},  {"matchables", MP_ASK_MATCHABLES, false},
        {"match", MP_ASK_MATCH, false},          {"up", MP_ASK_UP, true},
        {"up^", MP_ASK_UP_MATCHABLES, true},     {"down", MP_ASK_DOWN, true},
        {"down^", MP_ASK_DOWN_MATCHABLES, true}, {"substitute", MP_ASK_SUBSTITUTE, false},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(operations); i++) {
        const char *p = text;

        if (!skip_word(&p, operations[i].word) || skip_spaces(p) == p)
            continue;
        *operation = operations[i].operation;
        if (*operation == MP_ASK_SUBSTITUTE)
            return p;
        p = skip_spaces(p);
        if (operations[i].has_depth && !read_depth(&p, depth))
            return NULL;
        p = skip_spaces(p);
        return skip_word(&p, "of") && !g_unichar_isalnum(mp_plain_at(p)) ? p : NULL;
    }
    return NULL;
}

bool mp_starts_substitution(const char *text)
{
    MpOperation operation = MP_ASK_INDICES;

    return mp_read_operation(text, &operation, &(guint32){0}) && operation == MP_ASK_SUBSTITUTE;
}

const char *mp_read_answer_label(const char *text)
{
    if (!skip_word(&text, "answer"))
        return NULL;
    text = skip_spaces(text);
    return mp_skip_character(&text, ':') && *text != '=' ? text : NULL;
}

bool mp_is_heading_keyword(const char *word, gsize length)
{
    static const char *const keywords[] = {"claim", "conf", "eval"};

    for (gsize i = 0; i < G_N_ELEMENTS(keywords); i++)
        if (strlen(keywords[i]) == length && g_ascii_strncasecmp(word, keywords[i], length) == 0)
            return true;
    return false;
}

/* Unlike a bare (2), which is an index, these cannot be meant as a term. */
static bool at_worded_details(const char *p)
{
    guint32 points = 0;

    p = skip_spaces(p);
    return g_str_has_prefix(p, "by hand") || (read_points(&p, &points) && g_ascii_isalpha(p[-1]));
}

bool mp_looks_like_heading(const char *text)
{
    const char *p = text;

    while (g_ascii_isalnum(*p))
        p++;
    if (!mp_is_heading_keyword(text, (gsize)(p - text)) && !g_str_has_prefix(text, "question "))
        return false;
    for (; *p && !mp_line_end_length(p) && p - text < LONGEST_NAME + LONGEST_DETAILS; p++) {
        if (*p == '#' || *p == ';' || *p == '=' || g_str_has_prefix(p, "--"))
            return false;
        if ((*p == ':' && p[1] != '=') || ((*p == '(' || *p == '[') && at_worded_details(p + 1)))
            return true;
    }
    return false;
}

const char *mp_heading_advice(void)
{
    return _("A heading is claim, eval or question, a name of one word, any points, and a colon: "
             "claim twice (2 points):");
}
