#include "document/history/breakpoint.h"

#include "core/calculus/named-step.h"
#include "notation/shown-names.h"

#include <glib/gi18n-lib.h>

static bool renames(const MpLoadedTerm *loaded, const MpTerm *term, MpCursor redex)
{
    const MpTerm *argument = redex.term->argument;

    /* Only a free symbol of the argument can be captured. */
    if (!argument->reach[MP_VARIABLE] && !argument->reach[MP_MATCHABLE])
        return false;

    g_autoptr(GArray) renamings = g_array_new(false, false, sizeof(MpRenaming));
    g_autoptr(MpNamed) named = mp_named_as_shown(loaded, term);
    if (named)
        mp_named_unref(mp_named_step(mp_named_at(named, redex.at), 0, renamings));
    return renamings->len > 0;
}

/* A recursive definition is called in its unrolled form, so that alone counts, once for each call.
 */
static bool is_called(const MpLoadedTerm *loaded, MpSymbol name, MpCursor cursor)
{
    for (guint i = 0; i < loaded->definitions->len; i++) {
        const MpDefinition *definition = &g_array_index(loaded->definitions, MpDefinition, i);

        if (definition->name == name && definition->recursive == definition->unrolled &&
            mp_definition_matches(definition, cursor.term, cursor.binders))
            return true;
    }
    return false;
}

/* The definition is the redex's function or, if it is no abstraction, has the redex at its head. */
static bool applies(const MpLoadedTerm *loaded, MpSymbol name, const MpTerm *term, MpPlace at)
{
    MpCursor cursor = {.term = term};
    bool heads_definition = false;

    while (cursor.at != at) {
        MpCursor next = mp_cursor_towards(cursor, at);
        bool on_spine = cursor.term->kind == MP_APPLICATION && next.at == cursor.at + 1;

        heads_definition = on_spine && (heads_definition || is_called(loaded, name, cursor));
        cursor = next;
    }
    return heads_definition || is_called(loaded, name, cursor) ||
           is_called(loaded, name, mp_cursor_child(cursor, MP_FIRST));
}

MpBreak mp_breakpoints_test(MpBreakpoints breakpoints, const MpLoadedTerm *loaded,
                            const MpTerm *term, MpPlace at)
{
    MpCursor redex = mp_cursor_at(term, at);

    if ((breakpoints.kinds & MP_BREAK_FAIL) && redex.term->verdict == MP_FAIL)
        return MP_BREAK_FAIL;
    if ((breakpoints.kinds & MP_BREAK_PATTERN) && redex.binders[MP_MATCHABLE])
        return MP_BREAK_PATTERN;
    if ((breakpoints.kinds & MP_BREAK_RENAME) && renames(loaded, term, redex))
        return MP_BREAK_RENAME;
    if ((breakpoints.kinds & MP_BREAK_DEFINITION) &&
        applies(loaded, breakpoints.definition, term, at))
        return MP_BREAK_DEFINITION;
    return MP_BREAK_NONE;
}

const char *mp_breakpoint_sentence(MpBreak kind)
{
    switch (kind) {
    case MP_BREAK_FAIL:
        return _("Breakpoint: the next match fails.");
    case MP_BREAK_PATTERN:
        return _("Breakpoint: the next step reduces inside a pattern.");
    case MP_BREAK_RENAME:
        return _("Breakpoint: the next step renames a binder.");
    default:
        return _("Breakpoint: the next step applies the chosen definition.");
    }
}
