#include "syntax/reading/reasons.h"

#include "syntax/lexing/arrows.h"
#include "syntax/reading/desugar.h"
#include "syntax/text/characters.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* How far each check looks, which keeps it linear. */
enum { LONGEST_REASON = 200, MOST_WORDS = 16 };

/* Whether reasons often have this word, in English, Spanish or French. */
static bool is_reason_word(const char *word, gsize length)
{
    static const char *const words[] = {"by",  "since", "because", "using", "where", "via",
                                        "def", "defn",  "step",    "por",   "par"};
    static const char *const stems[] = {"subst",  "sustitu", "reduc",  "réduc",  "renam",
                                        "unfold", "expand",  "defini", "défini", "convers"};

    if (length < 2)
        return false;
    for (gsize i = 0; i < G_N_ELEMENTS(words); i++)
        if (strlen(words[i]) == length && g_ascii_strncasecmp(word, words[i], length) == 0)
            return true;
    for (gsize i = 0; i < G_N_ELEMENTS(stems); i++)
        if (g_ascii_strncasecmp(word, stems[i], strlen(stems[i])) == 0)
            return true;
    return mp_rule_letter(word, length);
}

static bool has_reason_word(const char *p, const char *end)
{
    while (p < end) {
        const char *word = p;

        while (mp_is_letter(mp_plain_at(p)))
            p = g_utf8_next_char(p);
        if (p == word)
            p = g_utf8_next_char(p);
        else if (is_reason_word(word, (gsize)(p - word)))
            return true;
    }
    return false;
}

/* Whether a tab or that many spaces stand before this. */
static bool is_set_off(const char *text, const char *p, guint spaces)
{
    for (; spaces && p > text && p[-1] == ' '; p--)
        spaces--;
    return !spaces || (p > text && p[-1] == '\t');
}

/* Past the bracket, if it is closed soon on its line; else NULL. */
static const char *end_of_bracket(const char *start)
{
    guint depth = 0;

    for (const char *p = start; *p && !mp_line_end_length(p) && p - start < LONGEST_REASON; p++) {
        depth += strchr("([{", *p) != NULL;
        if (strchr(")]}", *p) && !--depth)
            return p + 1;
    }
    return NULL;
}

static bool holds(const char *start, const char *end, const char *part)
{
    return g_strstr_len(start, end - start, part) != NULL;
}

/* A hyphen or a full stop after a word, as in β-reduction or def. of I, is in no term. */
static bool is_prose(const char *start, const char *end)
{
    bool binds = holds(start, end, "\\") || holds(start, end, "λ") || holds(start, end, "lambda") ||
                 holds(start, end, "[") || holds(start, end, "let ");

    for (const char *p = start; p < end; p++)
        if ((*p == '-' && p[1] != '>' && p[1] != '-' && p[-1] != '-') ||
            (!binds && strchr(".,:=/", *p)))
            return true;
    return false;
}

static bool is_substitution(const char *start, const char *end)
{
    return holds(start, end, ":=") || holds(start, end, "/") || holds(start, end, "↦") ||
           holds(start, end, "←");
}

/* Where the reason that comes next ends in the lexer's text, or NULL. */
static const char *end_of_reason(const MpParser *parser)
{
    const char *start = parser->lexer.text + parser->token.offset;
    MpTokenKind before = parser->previous.kind;
    bool follows_arrow =
        before == MP_TOKEN_ARROW || before == MP_TOKEN_RELATION || before == MP_TOKEN_DEFINES;

    if (!*start || !strchr("([{", *start) || parser->token.attached || parser->open_brackets ||
        parser->open_lets || mp_parser_peek(parser) == MP_TOKEN_END)
        return NULL;

    const char *end = end_of_bracket(start);
    if (!end || (follows_arrow && *start != '{'))
        return NULL;

    /* t[x := u] could mean a term, so a substitution must stand well apart. */
    bool says_why = has_reason_word(start, end) ||
                    (is_set_off(parser->lexer.text, start, 2) && is_substitution(start, end) &&
                     (*start != '(' || !holds(start, end, "let ")));
    if (!says_why || (*start == '(' && !is_prose(start, end)))
        return NULL;

    MpParser ahead = *parser;
    ahead.lexer.next = end;
    ahead.token.kind = MP_TOKEN_CLOSE;
    mp_parser_take(&ahead);
    return follows_arrow || !mp_parser_at_operand(&ahead) ? end : NULL;
}

bool mp_parser_at_reason(const MpParser *parser)
{
    return end_of_reason(parser) != NULL;
}

void mp_parser_skip_reason(MpParser *parser)
{
    const char *end = parser->failed ? NULL : end_of_reason(parser);

    if (!end)
        return;
    parser->lexer.next = end;
    parser->token = parser->previous;
    mp_parser_take(parser);
}

typedef struct {
    MpProgram *program;
    const MpExpression *first;
    const MpLink *link;
} Step;

static const MpAst *head_of(const MpAst *node)
{
    while (node->kind == MP_AST_APPLICATION)
        node = node->child[MP_FIRST];
    return node;
}

/* No step makes up a variable, so one that the chain does not start with is likely no variable. */
static bool is_new(const Step *step, const MpAst *node)
{
    return node->kind == MP_AST_NAME && node->sort == MP_VARIABLE &&
           !mp_enumeration_find(step->program->declared, node->symbol) &&
           !mp_expression_may_have_free(step->first, node->symbol);
}

/* The b of ->b k. */
static bool warn_of_label(const Step *step)
{
    const MpAst *root = step->link->right->root;
    const MpAst *head = head_of(root);
    MpSpan arrow = mp_link_is_gap(step->link) ? step->link->after_gap.span : step->link->arrow.span;
    MpDiagnostics *diagnostics = &step->program->diagnostics;

    if (head == root || head->span.start != step->link->right->span.start || !is_new(step, head))
        return false;

    gunichar letter = mp_rule_letter(head->symbol, strlen(head->symbol));
    if (head->span.start != arrow.end && !(letter && head->symbol[1]))
        return false;
    mp_diagnose(diagnostics, MP_SEVERITY_WARNING, head->span,
                _("%s is read as a variable, not as a part of the arrow"), head->symbol);
    mp_suggest(diagnostics, _("Leave it out, or name the rule as in ->β or ->α."));
    if (letter) {
        char text[8] = {0};

        g_unichar_to_utf8(letter, text);
        mp_offer_edit(diagnostics, (MpSpan){arrow.end, head->span.end}, text);
    }
    return true;
}

/* Where an argument starts, with its parentheses and the LaTeX round its first word. */
static const char *start_of_argument(const char *text, const MpAst *argument)
{
    const char *p = text + argument->span.start;

    while (p > text && (p[-1] == '(' || p[-1] == '{')) {
        const char *command = --p;

        while (*p == '{' && command > text && g_ascii_isalpha(command[-1]))
            command--;
        if (command > text && command < p && command[-1] == '\\')
            p = command - 1;
    }
    return p;
}

static bool follows_wide_space(const char *text, const char *p)
{
    const char *before = p;

    while (before > text && (before[-1] == ' ' || before[-1] == '\t'))
        before--;
    if (before == text || before[-1] == '\n')
        return false;
    return is_set_off(text, p, 3) || before[-1] == '&' ||
           (before - text >= 4 && strncmp(before - 4, "quad", 4) == 0);
}

static bool has_new_word(const Step *step, const MpAst *node, guint *budget)
{
    if (!*budget)
        return false;
    --*budget;
    if (node->kind == MP_AST_APPLICATION)
        return has_new_word(step, node->child[MP_FIRST], budget) ||
               has_new_word(step, node->child[MP_SECOND], budget);
    return node->kind == MP_AST_NAME && node->symbol[1] && is_new(step, node);
}

/* `has_new` says whether a new word stands in this argument or after it. */
static bool starts_reason(const Step *step, const MpAst *argument, bool has_new)
{
    const char *text = step->program->text;
    const char *start = start_of_argument(text, argument);
    const MpAst *head = head_of(argument);
    bool is_word = head == argument && (head->kind == MP_AST_NAME || head->kind == MP_AST_DEFINED);
    bool is_bracketed = memchr(start, '(', (gsize)(text + argument->span.start - start));

    if (!has_new)
        return is_word && is_bracketed && follows_wide_space(text, start) &&
               head->kind == MP_AST_DEFINED && !step->program->is_elsa;
    return follows_wide_space(text, start) || (is_word && is_bracketed) ||
           (head->kind == MP_AST_NAME && is_reason_word(head->symbol, strlen(head->symbol)));
}

/* The (beta) of -> k (beta). */
static void warn_of_argument(const Step *step)
{
    const MpAst *node = step->link->right->root;
    const MpAst *reason = NULL;
    const char *text = step->program->text;
    guint budget = 2 * MOST_WORDS;
    bool has_new = false;

    while (node->kind == MP_AST_ABSTRACTION)
        node = mp_ast_is_unseen_binder(node) ? mp_written_case(node, MP_SECOND)
                                             : node->child[MP_SECOND];
    for (guint i = 0; node->kind == MP_AST_APPLICATION && i < MOST_WORDS; i++) {
        has_new = has_new || has_new_word(step, node->child[MP_SECOND], &budget);
        if ((has_new || !i) && starts_reason(step, node->child[MP_SECOND], has_new))
            reason = node->child[MP_SECOND];
        node = node->child[MP_FIRST];
    }
    if (!reason)
        return;

    guint32 start = (guint32)(start_of_argument(text, reason) - text);
    const char *end = text + step->link->right->span.end;
    mp_diagnose(&step->program->diagnostics, MP_SEVERITY_WARNING,
                (MpSpan){start, step->link->right->span.end},
                _("this is read as an argument, not as the reason for the step"));
    mp_suggest(&step->program->diagnostics,
               _("Write a reason as a comment, after --; or in LaTeX as \\quad\\text{(reason)}."));
    if (end + strspn(end, " \t") == mp_end_of_line(text + start) && !holds(text + start, end, "{"))
        mp_offer_edit(&step->program->diagnostics, (MpSpan){start, start}, "-- ");
}

void mp_lint_reason(MpProgram *program, const MpExpression *first, const MpLink *link)
{
    Step step = {program, first, link};

    if (program->answers_sheet || mp_diagnostics_full(&program->diagnostics, MP_SEVERITY_WARNING))
        return;
    /* A borrowed text has no spans. */
    if (link->right && !link->right->flawed && !first->flawed && link->right->span.end &&
        !warn_of_label(&step))
        warn_of_argument(&step);
}
