#include "syntax/reading/questions.h"

#include "syntax/lexing/headings.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    MpParser *parser;
    MpLint *lint;
    MpTermReader read_term;
    MpWrittenQuestion *question;
} Reader;

static const MpExpression *read_operand(const Reader *reader)
{
    MpExpression *term = reader->read_term(reader->parser, reader->lint);

    g_ptr_array_add(reader->parser->program->claimed, term);
    return term;
}

static const char *text_ahead(const MpParser *parser)
{
    return parser->lexer.text + parser->token.offset;
}

/* The words of a question are read from the text and not from its tokens, as `%use letters` would
 * split them. This takes all that lies before `end`, which is on the same line. */
static void take_up_to(MpParser *parser, const char *end)
{
    parser->token.span.end += (guint32)(end - parser->lexer.next);
    parser->lexer.next = end;
    mp_parser_take(parser);
}

static bool accept_words(MpParser *parser, const char *words)
{
    if (mp_parser_peek(parser) == MP_TOKEN_END || !g_str_has_prefix(text_ahead(parser), words))
        return false;
    take_up_to(parser, text_ahead(parser) + strlen(words));
    return true;
}

/* Only if nothing else is left of the answer, since a variable may have that name too. */
static bool accept_whole_answer(MpParser *parser, const char *word)
{
    MpParser ahead = *parser;
    const char *text = text_ahead(parser);

    if (!g_str_has_prefix(text, word) || parser->lexer.next > text + strlen(word) ||
        !accept_words(&ahead, word))
        return false;
    mp_parser_accept(&ahead, MP_TOKEN_DOT);
    if (!mp_parser_at_end(&ahead))
        return false;
    *parser = ahead;
    return true;
}

/* symbol := name | index */
static bool read_symbol(MpParser *parser, MpListedSymbol *symbol, const char *example)
{
    MpTokenKind kind = mp_parser_peek(parser);

    if (kind != MP_TOKEN_NAME && kind != MP_TOKEN_INDEX) {
        mp_parser_fail(parser, mp_parser_here(parser), example, _("a symbol is missing here"));
        return false;
    }

    MpToken token = mp_parser_take(parser);
    bool counts_from_0 = token.bare && (parser->program->uses & MP_USE_INDICES_FROM_0);
    *symbol = (MpListedSymbol){.span = token.span,
                               .sort = token.sort,
                               .name = kind == MP_TOKEN_NAME ? token.symbol : NULL,
                               .primary = token.primary + counts_from_0,
                               .secondary = token.secondary};
    return true;
}

/* binding := symbol ":=" term */
static bool read_binding(const Reader *reader, MpListedSymbol *binding, const char *example)
{
    MpParser *parser = reader->parser;

    if (!read_symbol(parser, binding, example))
        return false;
    if (!mp_parser_accept(parser, MP_TOKEN_DEFINES))
        mp_parser_fail(parser, mp_parser_here(parser), example, _("the := is missing"));
    else
        binding->value = read_operand(reader);
    return !parser->failed;
}

/* substitution := binding "in" */
static void read_substitution(const Reader *reader)
{
    const char *example = _("For example: substitute x := u in t, or substitute 1_1 := u in t");
    MpParser *parser = reader->parser;
    MpListedSymbol *binding = &reader->question->substituted;

    if (!read_binding(reader, binding, example))
        return;
    if (binding->sort != MP_VARIABLE ||
        (!binding->name &&
         (binding->secondary != 1 || !binding->primary || binding->primary > MP_MAX_FREE)))
        mp_parser_fail(parser, binding->span, example,
                       _("only a free variable can be substituted for"));
    else if (!mp_parser_accept(parser, MP_TOKEN_IN))
        mp_parser_fail(parser, mp_parser_here(parser), example, _("the “in” is missing"));
}

/* task := operation substitution? term */
static const MpExpression *read_task(const Reader *reader)
{
    MpParser *parser = reader->parser;
    MpWrittenQuestion *question = reader->question;
    const char *end =
        mp_parser_peek(parser) == MP_TOKEN_END
            ? NULL
            : mp_read_operation(text_ahead(parser), &question->operation, &question->depth);

    if (end)
        take_up_to(parser, end);
    else
        mp_parser_fail(parser, mp_parser_here(parser),
                       _("A question starts with indices of, names of, variables of, matchables "
                         "of, match of, up 0 of, up^ 0 of, down 0 of or substitute."),
                       _("this question cannot be read"));
    if (end && question->operation == MP_ASK_SUBSTITUTE)
        read_substitution(reader);
    return read_operand(reader);
}

/* list := "none" | "{" items? "}" | items,  where the items are symbols or bindings */
static void read_list(const Reader *reader, bool binds)
{
    const char *example = binds ? _("For example: x := a, y := b; or none, fail or wait.")
                                : _("For example: y, z; or none.");
    MpParser *parser = reader->parser;

    if (accept_whole_answer(parser, "none") || accept_whole_answer(parser, "∅") ||
        accept_whole_answer(parser, "{}")) {
        reader->question->says_none = true;
        return;
    }

    bool is_braced = accept_words(parser, "{");
    do {
        MpListedSymbol item;

        if (!(binds ? read_binding(reader, &item, example) : read_symbol(parser, &item, example)))
            return;
        g_array_append_val(reader->question->listed, item);
    } while (mp_parser_accept(parser, MP_TOKEN_COMMA) || (!binds && mp_parser_at_operand(parser)));
    if (is_braced)
        accept_words(parser, "}");
}

/* answer := term | list | "fail" | "wait" */
static void read_answer(const Reader *reader)
{
    MpWrittenQuestion *question = reader->question;

    if (question->operation == MP_ASK_VARIABLES || question->operation == MP_ASK_MATCHABLES)
        read_list(reader, false);
    else if (question->operation != MP_ASK_MATCH)
        question->term = read_operand(reader);
    else if (accept_whole_answer(reader->parser, "fail"))
        question->verdict = MP_FAIL;
    else if (accept_whole_answer(reader->parser, "wait"))
        question->verdict = MP_WAIT;
    else
        read_list(reader, true);
}

/* An answer that cannot be read, as one with an index that has no binder, is a wrong answer. So its
 * errors are kept with the question, and are not the program's. */
static void read_answer_apart(const Reader *reader)
{
    MpParser *parser = reader->parser;
    MpProgram *program = parser->program;
    MpWrittenQuestion *question = reader->question;
    MpDiagnostics of_program = program->diagnostics;
    guint terms = program->claimed->len;

    mp_diagnostics_init(&program->diagnostics);
    read_answer(reader);
    mp_parser_expect_end(parser);
    for (guint i = 0; i < program->diagnostics.list->len && !question->error; i++) {
        const MpDiagnostic *found = &g_array_index(program->diagnostics.list, MpDiagnostic, i);

        if (found->severity != MP_SEVERITY_ERROR)
            continue;

        g_autofree char *sentence =
            g_strdup_printf(_("The answer cannot be read: %s."), found->message);
        question->error = g_strjoin(" ", sentence, found->mend, NULL);
        question->error_span = found->span;
        question->term = NULL;
        g_array_set_size(question->listed, 0);
        g_ptr_array_set_size(program->claimed, (gint)terms);
    }
    mp_diagnostics_clear(&program->diagnostics);
    program->diagnostics = of_program;
    if (parser->failed)
        mp_parser_recover(parser);
    parser->failed = false;
    parser->open_brackets = parser->open_lets = 0;
}

/* question := task "answer:" ("..." | answer) */
MpLink mp_read_question(MpParser *parser, MpLint *lint, MpTermReader read_term)
{
    MpWrittenQuestion *question = g_new(MpWrittenQuestion, 1);
    Reader reader = {parser, lint, read_term, question};
    MpLink link = {.question = question, .line = parser->token.line};

    *question = (MpWrittenQuestion){.verdict = MP_SUCCESS,
                                    .listed = g_array_new(false, false, sizeof(MpListedSymbol))};
    g_ptr_array_add(parser->program->questions, question);

    mp_lint_expect_question(lint, true);
    link.left = read_task(&reader);
    mp_parser_expect_end(parser);
    if (parser->failed)
        mp_parser_recover(parser);
    if (parser->token.kind == MP_TOKEN_ANSWER) {
        link.line = parser->token.line;
        link.arrow = (MpWrittenArrow){{.kind = MP_LINK_EQUAL}, mp_parser_take(parser).span};
        if (mp_parser_accept(parser, MP_TOKEN_GAP))
            link.gap = parser->previous.span;
        else if (!parser->failed)
            read_answer_apart(&reader);
        if (parser->token.kind == MP_TOKEN_ANSWER)
            question->second_answer_line = parser->token.line;
    } else {
        mp_parser_fail(parser, mp_parser_here(parser), _("Add the line: answer: ..."),
                       _("the question has no “answer:” after it"));
    }
    mp_lint_expect_question(lint, false);
    return link;
}

void mp_fail_on_stray_answer(MpParser *parser)
{
    mp_parser_fail(parser, mp_parser_take(parser).span,
                   _("Keep one answer to each question. If a question was deleted, put it back."),
                   _("this answer has no question of its own"));
}
