/* A reason and an argument can look alike: `f \quad \text{true}` has an argument, and
 * `k \quad \text{by substitution}` a reason. Something is taken for a reason only if it ends its
 * row or stands before the next arrow, and then only in these cases:
 *
 *   - it is set off by a wide space, and is in square brackets or is \text{(…)};
 *   - it is set off, is text or a rule's letter, and has a word that names nothing so far;
 *   - it is \text{(…)} with such a word.
 *
 * Anything else is read as a part of the term, and reading/reasons.c warns if that looks wrong. */
#include "syntax/foreign/latex-labels.h"

#include "syntax/foreign/latex-commands.h"
#include "syntax/foreign/prelude.h"
#include "syntax/text/characters.h"

#include <string.h>

/* In bytes. Looking no further keeps reading linear. */
enum { LONGEST_REASON = 600 };

/* In thin spaces. */
enum { WIDE = 3 };

/* Past one character, command or bracket; NULL if that is not closed within `most` bytes. */
static const char *skip_unit(const char *start, gssize most)
{
    const char *p = start;
    guint depth = 0;

    do {
        const char *sign = p + (p[0] == '\\' && (p[1] == '{' || p[1] == '}'));

        if (!*p || p - start >= most || (!depth && strchr(")]}", *sign)))
            return NULL;
        depth += strchr("([{", *sign) != NULL;
        depth -= strchr(")]}", *sign) != NULL;
        p = *p == '\\' ? mp_latex_command_end(p) : g_utf8_next_char(p);
    } while (depth);
    return p;
}

const char *mp_latex_argument_end(const char *p)
{
    if (*p == '{') {
        const char *end = skip_unit(p, LONGEST_REASON);

        return end ? end : p;
    }
    if (*p == '\\')
        return mp_latex_command_end(p);
    return *p ? g_utf8_next_char(p) : p;
}

static const MpLatexCommand *command_at(const char *p)
{
    return *p == '\\' ? mp_latex_command(p) : NULL;
}

bool mp_read_arrow_label(const char *start, const char *end, MpArrowLabel *label)
{
    static const char *const rules[] = {"", "α", "β", "δ", "η", "βη", "1β", "1"};
    g_autoptr(GString) said = g_string_new(NULL);

    for (const char *p = start; p < end;) {
        const MpLatexCommand *command = command_at(p);
        const char *next = *p == '\\' ? mp_latex_command_end(p) : g_utf8_next_char(p);
        gssize length = command ? (gssize)strlen(command->text) : next - p;
        const char *text = command ? command->text : p;

        if (!strchr("{}[]()$^_,~ ", *text) || (*text == '[' && p > start))
            g_string_append_len(said, text, length);
        p = next;
    }

    bool is_starred = g_string_replace(said, "*", "", 0);
    if (g_str_equal(said->str, "def"))
        return label->defines = true;
    for (gsize i = 0; i < G_N_ELEMENTS(rules); i++)
        if (g_str_equal(said->str, rules[i])) {
            label->is_starred |= is_starred;
            if (said->len)
                g_strlcpy(label->rule, g_str_equal(said->str, "1") ? "1β" : said->str,
                          sizeof label->rule);
            return true;
        }
    return false;
}

struct MpKnownNames {
    const GString *plain;
    gsize studied; /* bytes of that */
    GHashTable *names;
    const char *barren_until; /* in a very long row, no reason is looked for before this */
};

MpKnownNames *mp_known_names_new(const MpRewriting *rewriting)
{
    MpKnownNames *known = g_new0(MpKnownNames, 1);

    known->plain = rewriting->plain;
    return known;
}

void mp_known_names_free(MpKnownNames *known)
{
    g_clear_pointer(&known->names, g_hash_table_unref);
    g_free(known);
}

static const char *end_of_word(const char *p)
{
    while (mp_is_letter(g_utf8_get_char(p)))
        p = g_utf8_next_char(p);
    return p;
}

/* A rule's letter under an arrow is no name. */
static void add_names(GHashTable *names, const char *text)
{
    for (const char *p = text; *p;) {
        const char *end = end_of_word(p);

        if (end > p && (p == text || p[-1] != '_'))
            g_hash_table_add(names, g_strndup(p, (gsize)(end - p)));
        p = end > p ? end : g_utf8_next_char(p);
    }
}

static bool is_known(MpKnownNames *known, const char *word, gsize length)
{
    g_autofree char *name = g_strndup(word, length);

    if (!known->names) {
        known->names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        add_names(known->names, mp_prelude);
    }
    add_names(known->names, known->plain->str + known->studied);
    known->studied = known->plain->len;
    return g_hash_table_contains(known->names, name);
}

/* A lone Latin letter is no word, and a λ could bind one that is new. */
static bool has_unknown_word(MpKnownNames *known, const char *p, const char *end)
{
    if (g_strstr_len(p, end - p, "\\lambda") || g_strstr_len(p, end - p, "λ"))
        return false;
    while (p < end) {
        const MpLatexCommand *command = command_at(p);
        const char *next = *p == '\\' ? mp_latex_command_end(p) : end_of_word(p);

        if (command ? command->role == MP_LATEX_LETTER &&
                          !is_known(known, command->text, strlen(command->text))
                    : *p != '\\' && next > p + 1 && !is_known(known, p, (gsize)(next - p)))
            return true;
        p = next > p ? next : g_utf8_next_char(p);
    }
    return false;
}

/* Past the spaces, whose width is added to `width`. A tab of a table is wide, and so is the end of
 * the formula with a space after it. */
static const char *skip_space(const char *p, guint *width)
{
    for (;;) {
        const MpLatexCommand *command = command_at(p);

        if (command && *command->text == ' ' && !strstr(command->name, "phantom")) {
            *width += g_ascii_isalpha(*command->name) ? WIDE : 1;
            p = mp_latex_command_end(p);
            if (command->role == MP_LATEX_DECORATION)
                p = mp_latex_skip_bracket(p + (*p == '*'), "{}");
        } else if (*p && strchr(" \t~&", *p)) {
            *width += *p == '&' ? WIDE : *p == '~';
            p++;
        } else {
            return p;
        }
    }
}

static bool at_arrow(const char *p)
{
    const MpLatexCommand *command = command_at(p);

    if (command)
        return command->role == MP_LATEX_ARROW || command->role == MP_LATEX_LONG_ARROW ||
               command->role == MP_LATEX_STACK;
    return *p == '=' || g_str_has_prefix(p, "->") || mp_plain_at(p) == MP_RIGHT_ARROW;
}

static bool at_end_of_row(const char *p)
{
    return !*p || strchr("$}%", *p) || mp_line_end_length(p) || g_str_has_prefix(p, "\\end{") ||
           (p[0] == '\\' && p[1] && strchr("\\)]", p[1]));
}

/* The end of the row; or the end of a bracket that an arrow follows. NULL if it is neither. */
static const char *end_of_aside(const char *start, MpKnownNames *known)
{
    if (known->barren_until && start < known->barren_until)
        return NULL;
    for (const char *p = start; p; p = skip_unit(p, start - p + LONGEST_REASON)) {
        if (p - start > LONGEST_REASON - LONGEST_REASON / 8)
            known->barren_until = start + LONGEST_REASON / 2;
        if (at_end_of_row(p))
            return p;
        if (p > start && strchr(")]}", p[-1]) && at_arrow(skip_space(p, &(guint){0})))
            return p;
        if (at_arrow(p) || *p == ';')
            return NULL;
    }
    return NULL;
}

/* How an aside begins. */
typedef struct {
    bool is_text, is_bracketed;
    bool has_bracket_in_text;
    const char *first; /* its first word or sign */
} Opening;

/* The other fonts of mathematics are for names. */
static bool sets_text(const MpLatexCommand *command)
{
    return command->role == MP_LATEX_FONT &&
           (!g_str_has_prefix(command->name, "math") || g_str_equal(command->name, "mathrm"));
}

static Opening read_opening(const char *p, const char *end)
{
    Opening opening = {0};

    while (p < end) {
        const MpLatexCommand *command = command_at(p);

        if (*p == '(' || *p == '[' || g_str_has_prefix(p, "\\{")) {
            opening.has_bracket_in_text |= opening.is_text;
            opening.is_bracketed |= *p != '(';
        } else if (command ? *command->text && *command->text != ' ' : *p != '{' && *p != ' ') {
            break;
        }
        opening.is_text |= command && sets_text(command);
        p = *p == '\\' ? mp_latex_command_end(p) : p + 1;
        if (command && command->role == MP_LATEX_DECORATION)
            p = mp_latex_skip_bracket(mp_latex_skip_bracket(p, "[]"), "{}");
    }
    opening.first = p;
    return opening;
}

static bool at_rule_letter(const char *p)
{
    gunichar letter = g_utf8_get_char(command_at(p) ? command_at(p)->text : p);

    return letter && g_utf8_strchr("αβδη", -1, letter);
}

const char *mp_latex_prose_end(const char *p, MpKnownNames *known)
{
    const char *start = p + strspn(p, "., \t");
    const char *end = start;

    if (start == p || *start == '$' || *start == '\\' || *start == '&')
        return NULL;
    while (*end && !mp_line_end_length(end) && !g_str_has_prefix(end, "\\\\")) {
        if (at_arrow(end) || *end == ';' || g_str_has_prefix(end, "\\end{") ||
            end - p > LONGEST_REASON)
            return NULL;
        end = *end == '\\' ? mp_latex_command_end(end) : g_utf8_next_char(end);
    }
    return has_unknown_word(known, start, end) ? end : NULL;
}

const char *mp_latex_reason_end(const char *p, MpKnownNames *known, bool follows_link)
{
    guint width = 0;
    const char *start = skip_space(p, &width);
    const char *end = width || *start == '\\' ? end_of_aside(start, known) : NULL;

    if (!end || end == start)
        return NULL;

    Opening opening = read_opening(start, end);
    if (width < WIDE)
        return opening.has_bracket_in_text && has_unknown_word(known, opening.first, end) ? end
                                                                                          : NULL;
    if (opening.is_bracketed || opening.has_bracket_in_text || g_str_has_prefix(start, "\\because"))
        return end;
    return follows_link && (opening.is_text || at_rule_letter(opening.first)) &&
                   has_unknown_word(known, opening.first, end)
               ? end
               : NULL;
}
