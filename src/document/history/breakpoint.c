#include "document/history/breakpoint.h"

#include "core/calculus/named-step.h"
#include "core/engine/zipper.h"
#include "notation/shown-names.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>
#include <string.h>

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

bool mp_breakpoints_any(MpBreakpoints breakpoints)
{
    return breakpoints.kinds || breakpoints.margin;
}

char *mp_origin_word(MpOrigin origin)
{
    return origin.part == MP_ORIGIN_START
               ? g_strdup(origin.definition)
               : g_strdup_printf("%s:%u", origin.definition, origin.part);
}

bool mp_origin_parse(const char *word, MpOrigin *origin)
{
    g_auto(GStrv) parts = g_strsplit(word, ":", 2);
    guint64 number = MP_ORIGIN_START;

    if (!parts[0] || !*parts[0] || strpbrk(word, " \t\n") ||
        (parts[1] && !g_ascii_string_to_unsigned(parts[1], 10, 1, G_MAXINT32, &number, NULL)))
        return false;
    *origin = (MpOrigin){mp_symbol(parts[0]), (guint32)number};
    return true;
}

/* With a space on each side, so that one is never found inside another. */
static char *margin_word(MpOrigin origin)
{
    g_autofree char *word = mp_origin_word(origin);

    return g_strconcat(" ", word, " ", NULL);
}

static bool is_chosen_definition(MpBreakpoints breakpoints, MpOrigin origin)
{
    return (breakpoints.kinds & MP_BREAK_DEFINITION) && origin.part == MP_ORIGIN_START &&
           origin.definition == breakpoints.definition;
}

bool mp_breakpoints_has(MpBreakpoints breakpoints, MpOrigin origin)
{
    if (!origin.definition || !breakpoints.margin)
        return origin.definition && is_chosen_definition(breakpoints, origin);

    g_autofree char *word = margin_word(origin);
    g_autofree char *words = g_strconcat(" ", breakpoints.margin, " ", NULL);
    return strstr(words, word) || is_chosen_definition(breakpoints, origin);
}

void mp_breakpoints_set(MpBreakpoints *breakpoints, MpOrigin origin, bool on)
{
    g_autofree char *word = margin_word(origin);
    g_autoptr(GString) words = g_string_new(" ");

    if (is_chosen_definition(*breakpoints, origin))
        *breakpoints = (MpBreakpoints){breakpoints->kinds & ~(guint)MP_BREAK_DEFINITION, NULL,
                                       breakpoints->margin};
    if (breakpoints->margin)
        g_string_append_printf(words, "%s ", breakpoints->margin);
    g_string_replace(words, word, " ", 0);
    g_string_append(words, on ? word + 1 : "");
    breakpoints->margin = *g_strstrip(words->str) ? mp_symbol(words->str) : NULL;
}

/* A recursive definition is called in its unrolled form, so that alone counts, once for each call.
 */
static MpSymbol called_at(MpBreakpoints breakpoints, const MpLoadedTerm *loaded, MpCursor cursor)
{
    for (guint i = 0; i < loaded->definitions->len; i++) {
        const MpDefinition *definition = &g_array_index(loaded->definitions, MpDefinition, i);

        if (definition->recursive == definition->unrolled &&
            mp_definition_matches(definition, cursor.term, cursor.binders) &&
            mp_breakpoints_has(breakpoints, (MpOrigin){definition->name, MP_ORIGIN_START}))
            return definition->name;
    }
    return NULL;
}

/* The definition is the redex's function or, if it is no abstraction, has the redex at its head. */
static MpSymbol applied_at(MpBreakpoints breakpoints, const MpLoadedTerm *loaded,
                           const MpTerm *term, MpPlace at)
{
    MpCursor cursor = {.term = term};
    MpSymbol name = NULL;

    while (cursor.at != at) {
        MpCursor next = mp_cursor_towards(cursor, at);

        if (cursor.term->kind != MP_APPLICATION || next.at != cursor.at + 1)
            name = NULL;
        else if (!name)
            name = called_at(breakpoints, loaded, cursor);
        cursor = next;
    }
    name = name ? name : called_at(breakpoints, loaded, cursor);
    return name ? name : called_at(breakpoints, loaded, mp_cursor_child(cursor, MP_FIRST));
}

MpStop mp_breakpoints_test(MpBreakpoints breakpoints, const MpLoadedTerm *loaded,
                           const MpTerm *term, MpPlace at)
{
    MpCursor redex = mp_cursor_at(term, at);
    MpOrigin origin = redex.term->function->binder->origin;

    if ((breakpoints.kinds & MP_BREAK_FAIL) && redex.term->verdict == MP_FAIL)
        return (MpStop){.kind = MP_BREAK_FAIL};
    if ((breakpoints.kinds & MP_BREAK_PATTERN) && redex.binders[MP_MATCHABLE])
        return (MpStop){.kind = MP_BREAK_PATTERN};
    if ((breakpoints.kinds & MP_BREAK_RENAME) && renames(loaded, term, redex))
        return (MpStop){.kind = MP_BREAK_RENAME};
    if (origin.part != MP_ORIGIN_START && redex.term->verdict == MP_SUCCESS &&
        mp_breakpoints_has(breakpoints, origin))
        return (MpStop){MP_BREAK_DEFINITION, origin};

    MpSymbol name = breakpoints.margin || (breakpoints.kinds & MP_BREAK_DEFINITION)
                        ? applied_at(breakpoints, loaded, term, at)
                        : NULL;
    return (MpStop){name ? MP_BREAK_DEFINITION : MP_BREAK_NONE, {name, MP_ORIGIN_START}};
}

static MpStop test_each_step(guint kinds, const MpLoadedTerm *loaded, const MpTerm *start,
                             const MpCall *call)
{
    g_autoptr(MpTerm) term = kinds ? mp_term_ref(start) : NULL;
    MpStop stop = {0};

    for (guint i = 0; term && !stop.kind && i < call->steps->len; i++) {
        stop = mp_breakpoints_test((MpBreakpoints){.kinds = kinds}, loaded, term,
                                   mp_places_get(call->steps, i));
        mp_term_replace(&term, mp_step(term, mp_places_get(call->steps, i), NULL));
    }
    return stop;
}

/* A case that is passed over is no failure of the call. */
MpStop mp_breakpoints_test_call(MpBreakpoints breakpoints, const MpLoadedTerm *loaded,
                                const MpTerm *term, const MpCall *call)
{
    if ((breakpoints.kinds & MP_BREAK_FAIL) && mp_call_fails(call))
        return (MpStop){.kind = MP_BREAK_FAIL};
    for (guint i = 0; i < call->attempts->len; i++) {
        const MpAttempt *attempt = &g_array_index(call->attempts, MpAttempt, i);
        MpOrigin origin = {call->origin.definition, attempt->case_number};

        if (attempt->case_number && attempt->verdict == MP_SUCCESS &&
            mp_breakpoints_has(breakpoints, origin))
            return (MpStop){MP_BREAK_DEFINITION, origin};
    }
    if (call->origin.part == MP_ORIGIN_START && mp_breakpoints_has(breakpoints, call->origin))
        return (MpStop){MP_BREAK_DEFINITION, call->origin};
    return test_each_step(breakpoints.kinds & (MP_BREAK_PATTERN | MP_BREAK_RENAME), loaded, term,
                          call);
}

char *mp_stop_sentence(MpStop stop)
{
    g_autofree char *name = mp_origin_text(stop.origin);

    switch (stop.kind) {
    case MP_BREAK_NONE:
        return NULL;
    case MP_BREAK_FAIL:
        return g_strdup(_("Breakpoint: the next match fails."));
    case MP_BREAK_PATTERN:
        return g_strdup(_("Breakpoint: the next step reduces inside a pattern."));
    case MP_BREAK_RENAME:
        return g_strdup(_("Breakpoint: the next step renames a binder."));
    default:
        return g_strdup_printf(_("Breakpoint at %s."), name);
    }
}
