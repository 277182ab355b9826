#include "syntax/lexing/headings.h"

#include "syntax/text/characters.h"
#include "syntax/text/rewriting.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { LONGEST_NAME = 100, LONGEST_DETAILS = 60, MOST_POINTS = 10000 };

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

/* details := (points | "by hand") ("," details)? ")" */
static bool read_details(const char *p, MpHeading *heading)
{
    do {
        p = skip_spaces(p);
        if (skip_word(&p, "by hand"))
            heading->by_hand = true;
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

/* heading := ("claim" | "conf" | "eval") NAME ("(" details)? ":" */
const char *mp_read_heading(const char *text, MpHeading *heading)
{
    const char *p = text;
    bool evaluates = skip_word(&p, "eval");

    if (!(evaluates || skip_word(&p, "claim") || skip_word(&p, "conf")) || skip_spaces(p) == p)
        return NULL;
    p = skip_spaces(p);
    *heading = (MpHeading){.name = p, .points = MP_ONE_POINT, .evaluates = evaluates};
    while (g_unichar_isalnum(mp_plain_at(heading->name)) && is_in_name(mp_plain_at(p)) &&
           p - heading->name < LONGEST_NAME && !g_str_has_prefix(p, "--"))
        p = g_utf8_next_char(p);
    heading->name_length = (gsize)(p - heading->name);
    p = skip_spaces(p);
    if (*p == '(') {
        const char *details = p + 1;

        while (*p && *p != ')' && p - details < LONGEST_DETAILS && !mp_line_end_length(p))
            p++;
        if (*p != ')')
            return NULL;
        heading->is_malformed = !read_details(details, heading);
        p = skip_spaces(p + 1);
    }
    return heading->name_length && mp_skip_character(&p, ':') && *p != '=' ? p : NULL;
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
    if (!mp_is_heading_keyword(text, (gsize)(p - text)))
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
    return _("A heading is claim or eval, a name of one word, any points, and a colon: "
             "claim twice (2 points):");
}
