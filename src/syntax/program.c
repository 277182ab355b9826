#include "syntax/program.h"

#include "syntax/ast.h"

#include <glib/gi18n-lib.h>

enum { BLOCK_NODES = 1024, LARGEST_SEARCHED = 2000 };

/* A wide binder is cheap to write and costly to check, so an answer gets no more than it needs. */
enum { ANSWER_SYMBOLS = 64 };

MpAst *mp_ast_numbered(const MpProgram *program, gsize number)
{
    return (MpAst *)program->blocks->pdata[number / BLOCK_NODES] + number % BLOCK_NODES;
}

MpAst *mp_ast_new(MpProgram *program, MpAstKind kind, MpSpan span)
{
    if (program->node_count % BLOCK_NODES == 0)
        g_ptr_array_add(program->blocks, g_new(MpAst, BLOCK_NODES));

    MpAst *node = mp_ast_numbered(program, program->node_count++);
    *node = (MpAst){.kind = (guint8)kind, .span = span, .child = {NULL, NULL}};
    return node;
}

MpAst *mp_ast_pair(MpProgram *program, MpAstKind kind, MpSpan span, MpAst *first, MpAst *second)
{
    if (!first || !second)
        return NULL;

    MpAst *node = mp_ast_new(program, kind, span);
    node->child[MP_FIRST] = first;
    node->child[MP_SECOND] = second;
    return node;
}

MpAst *mp_ast_cases(MpProgram *program, const GPtrArray *arms)
{
    MpAst *cases = arms->pdata[arms->len - 1];

    for (guint i = arms->len - 1; i-- > 0;) {
        MpAst *arm = arms->pdata[i];

        cases = mp_ast_pair(program, MP_AST_CASES, arm->span, arm, cases);
    }
    return cases;
}

static void free_abbreviation(gpointer data)
{
    MpAbbreviation *abbreviation = data;

    mp_term_unref(abbreviation->built);
    g_clear_pointer(&abbreviation->cases, g_array_unref);
    g_free(abbreviation);
}

static void free_question(gpointer data)
{
    g_autofree MpWrittenQuestion *question = data;

    g_array_unref(question->listed);
    g_free(question->error);
}

MpProgram *mp_program_new(const char *text, guint uses, const MpProgram *sheet)
{
    MpProgram *program = g_atomic_rc_box_new0(MpProgram);

    program->text = g_strdup(text);
    program->uses = uses;
    program->answers_sheet = sheet != NULL;
    program->most_symbols = sheet ? MAX(sheet->widest_binder, ANSWER_SYMBOLS) : MP_MAX_ARITY;
    program->rules = sheet ? sheet->rules : MP_RULES_PPC;
    program->declared = mp_enumeration_new();
    program->abbreviations = g_ptr_array_new_with_free_func(free_abbreviation);
    program->terms = g_ptr_array_new_with_free_func(g_free);
    program->claimed = g_ptr_array_new_with_free_func(g_free);
    program->questions = g_ptr_array_new_with_free_func(free_question);
    program->written = g_hash_table_new(NULL, NULL);
    program->completions = g_ptr_array_new_with_free_func((GDestroyNotify)mp_program_unref);
    program->links = g_array_new(false, false, sizeof(MpLink));
    program->named = g_array_new(false, false, sizeof(MpNamedClaim));
    program->blocks = g_ptr_array_new_with_free_func(g_free);
    g_mutex_init(&program->building);
    mp_diagnostics_init(&program->diagnostics);
    return program;
}

MpProgram *mp_program_ref(MpProgram *program)
{
    return g_atomic_rc_box_acquire(program);
}

static void clear(gpointer data)
{
    MpProgram *program = data;

    g_free(program->text);
    mp_enumeration_unref(program->declared);
    g_ptr_array_unref(program->abbreviations);
    g_ptr_array_unref(program->terms);
    g_ptr_array_unref(program->claimed);
    g_ptr_array_unref(program->questions);
    g_hash_table_unref(program->written);
    g_ptr_array_unref(program->completions);
    g_array_unref(program->links);
    g_array_unref(program->named);
    g_clear_pointer(&program->slides, g_array_unref);
    g_ptr_array_unref(program->blocks);
    g_mutex_clear(&program->building);
    mp_diagnostics_clear(&program->diagnostics);
}

void mp_program_unref(MpProgram *program)
{
    g_atomic_rc_box_release_full(program, clear);
}

const char *mp_program_text(const MpProgram *program)
{
    return program->text;
}

const MpDiagnostics *mp_program_diagnostics(const MpProgram *program)
{
    return &program->diagnostics;
}

bool mp_program_has_errors(const MpProgram *program)
{
    return program->diagnostics.counts[MP_SEVERITY_ERROR] > 0;
}

bool mp_program_has_recursion(const MpProgram *program)
{
    return program->has_recursion;
}

bool mp_program_makes_calls(const MpProgram *program)
{
    return mp_program_has_recursion(program) || program->has_cases;
}

MpRules mp_program_rules(const MpProgram *program)
{
    return program->rules;
}

void mp_program_set_rules(MpProgram *program, MpRules rules)
{
    program->rules = rules;
    for (guint i = 0; i < program->terms->len; i++)
        ((MpExpression *)program->terms->pdata[i])->has_own_rules = false;
}

MpRules mp_expression_rules(const MpProgram *program, const MpExpression *expression)
{
    return expression->has_own_rules ? expression->rules : program->rules;
}

guint mp_program_term_count(const MpProgram *program)
{
    return program->terms->len;
}

const MpExpression *mp_program_term(const MpProgram *program, guint index)
{
    return program->terms->pdata[index];
}

const GArray *mp_program_links(const MpProgram *program)
{
    return program->links;
}

const GArray *mp_program_named_claims(const MpProgram *program)
{
    return program->named;
}

const MpNamedClaim *mp_program_find_claim(const MpProgram *program, MpSymbol name)
{
    for (guint i = program->named->len; i > 0; i--)
        if (g_array_index(program->named, MpNamedClaim, i - 1).name == name)
            return &g_array_index(program->named, MpNamedClaim, i - 1);
    return NULL;
}

const MpLink *mp_claim_link(const MpProgram *program, const MpNamedClaim *claim, guint index)
{
    return &g_array_index(program->links, MpLink, claim->first_link + index);
}

guint mp_program_uses(const MpProgram *program)
{
    return program->uses;
}

bool mp_program_is_elsa(const MpProgram *program)
{
    return program->is_elsa;
}

bool mp_program_answers_sheet(const MpProgram *program)
{
    return program->answers_sheet;
}

MpProgram *mp_program_completed_sheet(const MpProgram *answers)
{
    const GPtrArray *completions = answers->completions;

    return completions->len ? completions->pdata[completions->len - 1] : NULL;
}

const MpExpression *mp_program_written_definition(const MpProgram *answers, MpSymbol name)
{
    const MpAbbreviation *written = g_hash_table_lookup(answers->written, name);

    return written ? &written->expression : NULL;
}

MpSpan mp_program_definition_gap(const MpProgram *program, MpSymbol name)
{
    for (guint i = 0; i < program->abbreviations->len; i++) {
        const MpAbbreviation *abbreviation = program->abbreviations->pdata[i];

        if (abbreviation->is_gap && abbreviation->name == name)
            return abbreviation->expression.span;
    }
    return (MpSpan){0, 0};
}

const MpExpression *mp_program_definition(const MpProgram *program, const char *name)
{
    const MpProgram *sheet = mp_program_completed_sheet(program);
    const MpExpression *of_sheet = sheet ? mp_program_definition(sheet, name) : NULL;

    for (guint i = program->abbreviations->len; i > 0 && !of_sheet; i--) {
        const MpAbbreviation *abbreviation = program->abbreviations->pdata[i - 1];
        if (!abbreviation->overruled && g_str_equal(abbreviation->name, name))
            return &abbreviation->expression;
    }
    return of_sheet;
}

const char *mp_program_lack_of_terms(const MpProgram *program)
{
    if (program->terms->len)
        return NULL;
    if (program->links->len)
        return _("there are claims but no term to reduce; write one on a line of its own");
    if (program->abbreviations->len > program->borrowed)
        return _("there are definitions but no term; write one on a line of its own");
    return _("there is no term");
}

MpSpan mp_expression_span(const MpExpression *expression)
{
    return expression->span;
}

guint mp_expression_line(const MpExpression *expression)
{
    return expression->line;
}

guint32 mp_expression_size(const MpExpression *expression)
{
    return expression->size;
}

bool mp_expression_makes_calls(const MpExpression *expression)
{
    return expression->makes_calls;
}

bool mp_expression_is_indexed(const MpExpression *expression)
{
    return expression->indexed;
}

guint mp_expression_notations(const MpExpression *expression, bool throughout)
{
    return throughout ? expression->notations_throughout : expression->notations;
}

bool mp_expression_is_classic(const MpExpression *expression)
{
    return !expression->spells_patterns;
}

static guint32 size_of(const MpExpression *expression)
{
    return expression ? expression->size : 0;
}

guint32 mp_link_largest_term(const MpLink *link)
{
    const MpWrittenQuestion *question = link->question;
    guint32 largest = MAX(size_of(link->left), size_of(link->right));

    if (!question)
        return largest;
    largest = MAX(largest, MAX(size_of(question->term), size_of(question->substituted.value)));
    for (guint i = 0; i < question->listed->len; i++)
        largest = MAX(largest, size_of(g_array_index(question->listed, MpListedSymbol, i).value));
    return largest;
}

MpSymbol mp_link_awaits(const MpLink *link)
{
    const MpExpression *other = link->question ? link->question->substituted.value : link->right;

    return link->left->awaits || !other ? link->left->awaits : other->awaits;
}

static bool has_free(const MpAst *node, MpSymbol symbol)
{
    if (!node)
        return false;
    if (node->kind == MP_AST_DEFINED)
        return node->abbreviation->expression.has_free_names &&
               has_free(node->abbreviation->expression.root, symbol);
    if (node->kind == MP_AST_NAME)
        return node->symbol == symbol;
    return mp_ast_has_children(node) &&
           (has_free(node->child[MP_FIRST], symbol) || has_free(node->child[MP_SECOND], symbol));
}

static bool is_searched(const MpExpression *expression)
{
    return !expression->flawed && expression->size <= LARGEST_SEARCHED;
}

bool mp_expression_has_free(const MpExpression *expression, MpSymbol name)
{
    return is_searched(expression) && has_free(expression->root, name);
}

bool mp_expression_may_have_free(const MpExpression *expression, MpSymbol name)
{
    return !is_searched(expression) || has_free(expression->root, name);
}

bool mp_expression_fits(const MpExpression *expression)
{
    return !expression->flawed && expression->size <= MP_MAX_SIZE &&
           expression->depth <= mp_nesting_limit();
}

MpEnumeration *mp_program_enumeration(const MpProgram *program)
{
    return mp_enumeration_copy(program->declared);
}
