#include "syntax/lookup.h"

#include "syntax/ast.h"
#include "syntax/foreign/latex-preamble.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SEARCHED_NODES = 500000 };

static void cover(MpSpan *span, const MpAst *node)
{
    if (!node)
        return;
    *span = (MpSpan){MIN(span->start, node->span.start), MAX(span->end, node->span.end)};
    for (MpSide side = MP_FIRST; mp_ast_has_children(node) && side <= MP_SECOND; side++)
        cover(span, node->child[side]);
}

/* The tree keeps no parentheses, so those that the span cuts through are taken in here. */
static MpSpan balance(const char *text, MpSpan span, MpSpan within)
{
    guint unopened = 0;
    guint unclosed = 0;

    for (guint32 i = span.start; i < span.end; i++)
        if (text[i] == '(')
            unclosed++;
        else if (text[i] == ')' && unclosed)
            unclosed--;
        else if (text[i] == ')')
            unopened++;
    while (unopened && span.start > within.start)
        unopened -= text[--span.start] == '(';
    while (unclosed && span.end < within.end)
        unclosed -= text[span.end++] == ')';
    return span;
}

MpSpan mp_locate_subterm(const MpProgram *program, const MpExpression *expression,
                         const MpTerm *term, MpPlace at)
{
    const MpAst *node = expression->root;
    MpCursor cursor = {.term = term};

    if (at == MP_NONE)
        return (MpSpan){0, 0};
    while (cursor.at != at && mp_ast_has_children(node) && !mp_ast_is_unseen_binder(node)) {
        MpSide side = mp_place_side(at, cursor.term, cursor.at);

        if (!node->child[side])
            break;
        node = node->child[side];
        cursor = mp_cursor_child(cursor, side);
    }

    MpSpan span = node->span;
    cover(&span, node);
    return balance(program->text, span, expression->span);
}

MpSpan mp_locate_definition(const MpProgram *program, guint32 offset)
{
    for (gsize i = 0; i < MIN(program->node_count, MOST_SEARCHED_NODES); i++) {
        const MpAst *node = mp_ast_numbered(program, i);

        if (offset < node->span.start || offset > node->span.end)
            continue;
        if (node->kind == MP_AST_DEFINED)
            return node->abbreviation->name_span;
        if (node->kind == MP_AST_BOUND && !mp_ast_is_unseen_binder(node->bound_by))
            return node->bound_by->span;
    }
    return (MpSpan){0, 0};
}

static int by_name(const void *a, const void *b)
{
    return g_strcmp0(*(char *const *)a, *(char *const *)b);
}

GStrv mp_program_vocabulary(const MpProgram *program)
{
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    guint count = 0;

    for (guint i = 0; i < MIN(program->abbreviations->len, MOST_SEARCHED_NODES); i++)
        g_hash_table_add(
            names, g_strdup(((const MpAbbreviation *)program->abbreviations->pdata[i])->name));
    for (gsize i = 0; i < MIN(program->node_count, MOST_SEARCHED_NODES); i++) {
        const MpAst *node = mp_ast_numbered(program, i);

        if (node->kind == MP_AST_NAME && node->sort == MP_MATCHABLE)
            g_hash_table_add(names, g_strconcat("^", node->symbol, NULL));
    }

    g_autofree gpointer *sorted = g_hash_table_get_keys_as_array(names, &count);
    qsort(sorted, count, sizeof *sorted, by_name);
    return g_strdupv((GStrv)sorted);
}

static bool is_copied(const MpProgram *answers, const MpAbbreviation *copy, const MpProgram *sheet)
{
    for (guint i = 0; i < sheet->abbreviations->len; i++) {
        const MpAbbreviation *original = sheet->abbreviations->pdata[i];

        if (original->name == copy->name &&
            mp_spans_read_alike(sheet->text, original->expression.span, answers->text,
                                copy->expression.span))
            return true;
    }
    return false;
}

MpSymbol mp_find_changed_definition(const MpProgram *answers, const MpProgram *sheet, guint *line)
{
    enum { MOST_COMPARED = 200 };
    guint end = MIN(answers->abbreviations->len, answers->borrowed + MOST_COMPARED);

    for (guint i = answers->borrowed; i < end; i++) {
        const MpAbbreviation *copy = answers->abbreviations->pdata[i];

        if (copy->overruled && !is_copied(answers, copy, sheet)) {
            *line = copy->expression.line;
            return copy->name;
        }
    }
    return NULL;
}

guint32 mp_offset_for_first_line(const MpProgram *program)
{
    const char *document = mp_latex_document(program->text);
    const char *line =
        document && strchr(document, '\n') ? strchr(document, '\n') + 1 : program->text;

    while (g_str_has_prefix(line, "--|") && strchr(line, '\n'))
        line = strchr(line, '\n') + 1;
    return (guint32)(line - program->text);
}

MpEdit mp_edit_declaring(const MpProgram *program, const char *line)
{
    guint32 first = mp_offset_for_first_line(program);
    guint32 last = program->end_of_declarations;

    return last ? (MpEdit){{last, last}, g_strconcat("; ", line, NULL)}
                : (MpEdit){{first, first}, g_strconcat(line, "\n", NULL)};
}
