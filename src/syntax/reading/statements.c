/* Reading starts here, with mp_program_read at the end of this file. A text in a foreign notation
 * is first rewritten in ours. Then each statement in turn is parsed (parser.c, chains.c), loses its
 * sugar (desugar.c) and has its names resolved (resolve.c), seeing the definitions above it.
 * With `%use equations` every definition is parsed first, and ordering.c has them resolved. */
#include "syntax/deck/slides.h"
#include "syntax/foreign/elsa.h"
#include "syntax/foreign/latex-preamble.h"
#include "syntax/foreign/latex.h"
#include "syntax/foreign/prelude.h"
#include "syntax/lexing/words.h"
#include "syntax/origins.h"
#include "syntax/reading/chains.h"
#include "syntax/reading/definitions.h"
#include "syntax/reading/desugar.h"
#include "syntax/reading/directives.h"
#include "syntax/reading/equations.h"
#include "syntax/reading/grammar.h"
#include "syntax/reading/ordering.h"
#include "syntax/reading/parser.h"
#include "syntax/reading/resolve.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    MpProgram *program;
    GHashTable *defined; /* MpSymbol → its latest MpAbbreviation */
    MpLint *lint;
    const MpProgram *sheet;   /* that the text answers, or NULL */
    GHashTable *fixed;        /* the names that it defines, which the text cannot change */
    const MpProgram *answers; /* whose definitions fill the gaps of this text, or NULL */
    GArray *postponed; /* an MpParser for each chain that waits for later definitions; or NULL */
} Reading;

/* Beyond one for each definition of the sheet. It bounds what a submission can make us read. */
enum { SPARE_COMPLETIONS = 20 };

static MpProgram *read_program(const char *text, guint uses, const MpProgram *sheet,
                               const MpProgram *answers);

static void make_visible(const Reading *reading, MpAbbreviation *of_sheet)
{
    gpointer name = (gpointer)of_sheet->name;
    gpointer written =
        of_sheet->is_gap ? g_hash_table_lookup(reading->program->written, name) : NULL;

    g_hash_table_insert(reading->defined, name, written ? written : of_sheet);
}

/* Gives the sheet's names the meanings that they have after that many of its definitions. A name
 * that comes only later is hidden, or else has its last meaning. */
static void define_as_in_sheet(const Reading *reading, guint visible, bool hides_later)
{
    const MpProgram *program = reading->program;
    const MpProgram *completed = mp_program_completed_sheet(program);
    /* Reading it may have stopped short at too many errors. */
    bool is_whole = completed && completed->abbreviations->len == program->borrowed;
    MpAbbreviation **definitions =
        (MpAbbreviation **)(is_whole ? completed : program)->abbreviations->pdata;

    for (guint i = 0; i < program->borrowed; i++)
        if (hides_later)
            g_hash_table_remove(reading->defined, definitions[i]->name);
        else
            make_visible(reading, definitions[i]);
    for (guint i = 0; i < visible; i++)
        make_visible(reading, definitions[i]);
}

static void complete_sheet(MpProgram *answers, const MpProgram *sheet)
{
    MpProgram *completed = read_program(sheet->text, sheet->uses, NULL, answers);

    completed->rules = sheet->rules;
    completed->has_recursion |= answers->has_recursion;
    completed->has_cases |= answers->has_cases;
    g_ptr_array_add(answers->completions, completed);
}

static bool builds_on_gaps(const MpProgram *sheet)
{
    for (guint i = 0; i < sheet->abbreviations->len; i++) {
        const MpAbbreviation *definition = sheet->abbreviations->pdata[i];

        if (!definition->is_gap && definition->expression.awaits)
            return true;
    }
    return false;
}

static bool fills_gap(const Reading *reading, const MpAbbreviation *abbreviation)
{
    return reading->sheet && !abbreviation->is_gap &&
           mp_program_definition_gap(reading->sheet, abbreviation->name).end;
}

/* Notes a resolved definition that the sheet left to the student. If the sheet's own definitions
 * use such names, they are read again, for the rest of the student's text to use. */
static void take_as_written(MpAbbreviation *abbreviation, gconstpointer data)
{
    const Reading *reading = data;
    MpProgram *program = reading->program;

    if (!fills_gap(reading, abbreviation))
        return;
    g_hash_table_insert(program->written, (gpointer)abbreviation->name, abbreviation);
    g_hash_table_insert(reading->defined, (gpointer)abbreviation->name, abbreviation);
    if (builds_on_gaps(reading->sheet) &&
        program->completions->len < program->borrowed + SPARE_COMPLETIONS) {
        complete_sheet(program, reading->sheet);
        define_as_in_sheet(reading, 0, false);
    }
}

/* Makes a finished definition count from here on, unless the sheet has its own of that name. */
static void define(const Reading *reading, MpAbbreviation *abbreviation)
{
    gpointer name = (gpointer)abbreviation->name;
    const MpAbbreviation *written = reading->answers && abbreviation->is_gap
                                        ? g_hash_table_lookup(reading->answers->written, name)
                                        : NULL;

    abbreviation->is_students = reading->sheet != NULL;
    mp_lint_definition(reading->lint, abbreviation);
    if (written) {
        abbreviation->expression = written->expression;
        abbreviation->recursive = written->recursive;
        abbreviation->is_gap = false;
    }
    g_ptr_array_add(reading->program->abbreviations, abbreviation);
    abbreviation->overruled =
        !fills_gap(reading, abbreviation) && g_hash_table_contains(reading->fixed, name);
    if (!abbreviation->overruled)
        g_hash_table_insert(reading->defined, name, abbreviation);
}

/* declaration := "free" (name ","?)+ */
static void read_declaration(MpParser *parser, const Reading *reading)
{
    mp_parser_take(parser);
    do {
        if (mp_parser_peek(parser) != MP_TOKEN_NAME || mp_parser_at_keyword(parser, "free")) {
            mp_parser_fail(parser, mp_parser_here(parser), _("For example: free n, c"),
                           _("“free” must be followed by names"));
            return;
        }

        MpToken name = mp_parser_take(parser);
        if (reading->sheet)
            continue;
        if (mp_enumeration_find(parser->program->declared, name.symbol))
            mp_diagnose(&parser->program->diagnostics, MP_SEVERITY_WARNING, name.span,
                        _("%s is declared free already"), name.symbol);
        mp_enumeration_add(parser->program->declared, name.symbol);
        parser->program->end_of_declarations = name.span.end;
    } while (mp_parser_accept(parser, MP_TOKEN_COMMA) || mp_parser_peek(parser) == MP_TOKEN_NAME);
}

/* definition := "let"? "rec"? name right_side */
static void read_definition(MpParser *parser, const Reading *reading)
{
    MpProgram *program = parser->program;

    if (mp_parser_accept(parser, MP_TOKEN_LET_DEFINITION) && !mp_statement_defines(parser, true)) {
        mp_parser_fail(parser, mp_parser_here(parser), _("For example: let a = t; b = u in s"),
                       _("a “let” needs a name and = here"));
        return;
    }
    if (parser->token.kind == MP_TOKEN_INDEX) {
        mp_parser_fail_on_number_as_name(parser);
        return;
    }

    bool recursive = mp_statement_is_recursive(parser);
    if (recursive)
        mp_parser_take(parser);

    MpToken name = mp_parser_take(parser);
    if (name.sort == MP_MATCHABLE) {
        mp_parser_fail(parser, name.span, _("Remove the hat. A constructor needs no definition."),
                       _("a matchable cannot be defined"));
        return;
    }

    bool in_any_order = parser->lexer.equations;
    bool has_equations = in_any_order && parser->token.kind != MP_TOKEN_DEFINES;
    MpAbbreviation *abbreviation = g_new(MpAbbreviation, 1);
    *abbreviation =
        (MpAbbreviation){.name = name.symbol, .name_span = name.span, .recursive = recursive};
    if (!mp_accept_unwritten(parser, abbreviation)) {
        abbreviation->expression =
            has_equations ? mp_parse_equations(parser) : mp_parse_right_side(parser);
        abbreviation->expression.is_definition = true;
        if (recursive && !in_any_order)
            mp_make_recursive(program, &abbreviation->expression, name);
        mp_assign_origins(program, abbreviation);
        mp_desugar(program, &abbreviation->expression);
        if (!in_any_order)
            mp_resolve(program, parser->defined, reading->lint, &abbreviation->expression);
    }
    define(reading, abbreviation);
    if (!in_any_order)
        take_as_written(abbreviation, reading);
}

/* Lisp's comments start with one. */
static bool accept_semicolon(MpParser *parser, MpLint *lint)
{
    MpToken first = parser->token;

    if (!mp_parser_accept(parser, MP_TOKEN_SEMICOLON))
        return false;
    while (parser->token.kind == MP_TOKEN_SEMICOLON && parser->token.attached)
        mp_parser_take(parser);
    if (first.starts_line && first.span.end > first.span.start &&
        parser->token.kind == MP_TOKEN_NAME && !parser->token.starts_line &&
        !mp_parser_at_definition(parser) &&
        !g_hash_table_contains(parser->defined, parser->token.symbol))
        mp_lint_semicolon(lint, (MpSpan){first.span.start, parser->previous.span.end});
    return true;
}

static void read_chain(MpParser *parser, const Reading *reading)
{
    if (reading->postponed) {
        g_array_append_vals(reading->postponed, parser, 1);
        mp_skip_statement(parser);
        if (parser->token.kind == MP_TOKEN_ANSWER)
            mp_skip_statement(parser);
        return;
    }

    const MpNamedClaim *asked =
        reading->sheet && parser->token.kind == MP_TOKEN_HEADING
            ? mp_program_find_claim(reading->sheet, mp_parser_claim_name(parser))
            : NULL;
    guint visible = asked ? mp_claim_link(reading->sheet, asked, 0)->left->visible_definitions : 0;

    if (asked)
        define_as_in_sheet(reading, visible, true);
    mp_read_chain(parser, reading->lint);
    if (asked)
        define_as_in_sheet(reading, visible, false);
}

/* statement := (declaration | definition | chain) (";" | END) */
static void read_statement(MpParser *parser, const Reading *reading)
{
    parser->first = parser->token;
    if (accept_semicolon(parser, reading->lint) || mp_parser_accept(parser, MP_TOKEN_DIRECTIVE))
        return;
    if (mp_parser_at_keyword(parser, "free"))
        read_declaration(parser, reading);
    else if (parser->token.kind == MP_TOKEN_LET_DEFINITION || mp_statement_defines(parser, false))
        read_definition(parser, reading);
    else
        read_chain(parser, reading);
    mp_parser_expect_end(parser);
    if (parser->failed)
        mp_parser_recover(parser);
    parser->failed = false;
    parser->open_brackets = parser->open_lets = parser->margin = 0;
}

/* A text that is about to be read, with its rewriting if it is in a foreign notation. */
static MpLexer open_text(const char *text, guint uses, MpRewriting **rewriting)
{
    bool is_elsa = (uses & MP_USE_ELSA) || mp_text_is_elsa(text);

    g_clear_pointer(rewriting, mp_rewriting_free);
    *rewriting = is_elsa ? mp_rewrite_elsa(text) : mp_rewrite_latex(text);

    MpLexer lexer = mp_lexer(text, *rewriting);
    lexer.is_elsa = is_elsa;
    return lexer;
}

/* Elsa's claims see the definitions below them too. But Elsa defines no name twice, so a text that
 * does is read in order, as ours are. */
static bool needs_definitions_first(const Reading *reading, MpLexer lexer)
{
    g_autoptr(GHashTable) names = g_hash_table_new(NULL, NULL);
    bool has_claim = false;
    bool has_late_definition = false;

    for (MpTokenKind kind = mp_lexer_next(&lexer).kind; kind != MP_TOKEN_END;
         kind = mp_lexer_next(&lexer).kind) {
        has_claim |= kind == MP_TOKEN_HEADING;
        if (kind != MP_TOKEN_LET)
            continue;

        gpointer name = (gpointer)mp_lexer_next(&lexer).symbol;
        if (!g_hash_table_add(names, name) || (g_hash_table_contains(reading->defined, name) &&
                                               !g_hash_table_contains(reading->fixed, name)))
            return false;
        has_late_definition |= has_claim;
    }
    return has_late_definition;
}

static bool goes_on(const Reading *reading)
{
    return !mp_diagnostics_full(&reading->program->diagnostics, MP_SEVERITY_ERROR);
}

static void read_text(const Reading *reading, MpLexer lexer)
{
    g_autoptr(GArray) lets_without_in = NULL;
    g_autoptr(GArray) postponed = g_array_new(false, false, sizeof(MpParser));
    Reading first_pass = *reading;
    MpParser parser = {.program = reading->program,
                       .defined = reading->defined,
                       .lets_without_in = &lets_without_in,
                       .lexer = lexer};
    guint first = reading->program->abbreviations->len;

    if (lexer.equations || (lexer.is_elsa && needs_definitions_first(reading, lexer)))
        first_pass.postponed = postponed;
    mp_parser_take(&parser);
    while (parser.token.kind != MP_TOKEN_END && goes_on(reading))
        read_statement(&parser, &first_pass);
    if (lexer.equations)
        mp_resolve_in_any_order(reading->program, reading->defined, reading->lint, first,
                                take_as_written, reading);
    for (guint i = 0; i < postponed->len && goes_on(reading); i++)
        read_statement(&g_array_index(postponed, MpParser, i), reading);
}

/* Keeps only its definitions and declarations. */
static void borrow_from(const Reading *reading, MpLexer lexer)
{
    MpProgram *program = reading->program;

    lexer.borrowed = true;
    read_text(reading, lexer);
    program->borrowed = program->abbreviations->len;
    g_array_set_size(program->links, 0);
    g_array_set_size(program->named, 0);
    g_ptr_array_set_size(program->terms, 0);
}

static void read_prelude(const Reading *reading, MpLetters *letters)
{
    MpLexer lexer = mp_lexer(mp_prelude, NULL);

    if (letters)
        mp_collect_words(letters, lexer);
    borrow_from(reading, lexer);
}

static MpLexer with_habits(MpLexer lexer, guint uses, MpLetters *letters)
{
    if (letters)
        mp_collect_words(letters, lexer);
    lexer.letters = letters;
    lexer.numerals = uses & MP_USE_NUMERALS;
    lexer.equations = (uses & MP_USE_EQUATIONS) && !lexer.is_elsa;
    return lexer;
}

static void read_sheet(Reading *reading, const MpProgram *sheet, MpLetters *letters)
{
    g_autoptr(MpRewriting) rewriting = NULL;
    MpProgram *program = reading->program;

    borrow_from(reading,
                with_habits(open_text(sheet->text, sheet->uses, &rewriting), sheet->uses, letters));
    reading->sheet = sheet;
    for (guint i = 0; i < program->borrowed; i++)
        g_hash_table_add(reading->fixed,
                         (gpointer)((MpAbbreviation *)program->abbreviations->pdata[i])->name);
}

static void warn_of_text_in_preamble(MpProgram *program)
{
    MpSpan line = mp_latex_stray_line(program->text);

    if (!line.end)
        return;
    mp_diagnose(&program->diagnostics, MP_SEVERITY_WARNING, line,
                _("what stands above \\begin{document} is not read"));
    mp_suggest(&program->diagnostics, _("Move it below that line."));
}

static void read_statements(MpProgram *program, const MpProgram *sheet, const MpProgram *answers)
{
    g_autoptr(GHashTable) defined = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) fixed = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) slide_lines = g_array_new(false, false, sizeof(MpSpan));
    g_autoptr(MpRewriting) rewriting = NULL;
    MpLexer lexer = open_text(program->text, program->uses, &rewriting);
    Reading reading = {program, defined, mp_lint_new(program, defined), NULL, fixed, answers, NULL};

    if (!sheet)
        mp_read_directives(program, lexer, slide_lines);
    if ((program->uses & MP_USE_ELSA) && !lexer.is_elsa)
        lexer = open_text(program->text, program->uses, &rewriting);
    program->is_elsa = lexer.is_elsa;
    if (rewriting && !program->is_elsa)
        warn_of_text_in_preamble(program);

    g_autoptr(MpLetters) letters = program->uses & MP_USE_LETTERS ? mp_letters_new() : NULL;
    if (program->uses & MP_USE_PRELUDE)
        read_prelude(&reading, letters);
    if (sheet)
        read_sheet(&reading, sheet, letters);
    read_text(&reading, with_habits(lexer, program->uses, letters));
    mp_lint_finish(reading.lint);
    mp_read_slides(program, slide_lines);
}

static MpProgram *read_program(const char *text, guint uses, const MpProgram *sheet,
                               const MpProgram *answers)
{
    MpProgram *program = mp_program_new(text, uses, sheet);

    read_statements(program, sheet, answers);
    if (sheet && g_hash_table_size(program->written))
        complete_sheet(program, sheet);
    mp_diagnostics_finish(&program->diagnostics, text);
    return program;
}

MpProgram *mp_program_read(const char *text)
{
    return read_program(text, 0, NULL, NULL);
}

MpProgram *mp_program_read_using(const char *text, guint uses)
{
    return read_program(text, uses, NULL, NULL);
}

MpProgram *mp_program_read_answers(const char *text, const MpProgram *sheet)
{
    return read_program(text, sheet->uses, sheet, NULL);
}
