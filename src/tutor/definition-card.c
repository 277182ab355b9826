#include "tutor/definition-card.h"

#include "core/calculus/match.h"
#include "core/calls/call-tree.h"
#include "core/calls/recursion.h"
#include "notation/equation.h"
#include "notation/excerpt.h"
#include "tutor/narrate-call.h"

#include <glib/gi18n-lib.h>

enum { DEFINITION_PARTS = 400, VALUE_PARTS = 60, MOST_VALUES = 12, EQUATIONS_AROUND = 3 };

typedef struct {
    const MpLoadedTerm *loaded;
    MpCursor called;
    const MpScope *scope;
    MpCall call;
    MpProse *prose;
    guint style;
} Card;

static const MpAttempt *attempt_of(const Card *card, guint index)
{
    return &g_array_index(card->call.attempts, MpAttempt, index);
}

static const MpDefinition *definition_named(const MpLoadedTerm *loaded, MpSymbol name)
{
    for (guint i = 0; name && i < loaded->definitions->len; i++) {
        const MpDefinition *definition = &g_array_index(loaded->definitions, MpDefinition, i);

        if (definition->name == name && !definition->unrolled)
            return definition;
    }
    return NULL;
}

/* What was written after its = sign. */
static MpOutline *outline_definition(const MpLoadedTerm *loaded, const MpTerm *term)
{
    g_autoptr(GHashTable) toggles = g_hash_table_new(NULL, NULL);
    MpOutlineOptions options = {.budget = DEFINITION_PARTS, .abbreviates = true, .by_calls = true};

    if (mp_term_is_rolled(term))
        return mp_excerpt_in_scope(loaded, term->argument->body,
                                   &(MpScope){term->argument->binder, MP_SECOND, NULL}, options);
    g_hash_table_insert(toggles, mp_toggle_key(MP_TOGGLE_NAME, 0), GUINT_TO_POINTER(1));
    options.toggles = toggles;
    return mp_outline_new(loaded, term, &options);
}

/* The place of the last case that the call chooses, if the outline shows it; else NULL. */
static GArray *find_chosen_case(const Card *card, const MpOutline *outline)
{
    const MpBinder *chosen = NULL;

    for (guint i = 0; i < card->call.attempts->len; i++)
        if (attempt_of(card, i)->verdict == MP_SUCCESS && attempt_of(card, i)->case_number)
            chosen = attempt_of(card, i)->binder;
    for (guint32 part = 0; chosen && part < outline->count; part++)
        if (outline->parts[part].term->binder == chosen)
            return g_array_append_vals(mp_places_new(), &outline->parts[part].at, 1);
    return NULL;
}

static void show_definition(const Card *card, const MpDefinition *definition)
{
    MpLine *line = mp_prose_line(card->prose, MP_LINE_FORMULA, 0);
    MpPiece body = mp_piece_term(outline_definition(card->loaded, definition->term), card->style);

    body.has_arrows = true;
    body.highlights = find_chosen_case(card, body.outline);
    mp_line_add(line, mp_piece_symbol(MP_VARIABLE, definition->name));
    mp_line_add(line, mp_piece_signs(" = "));
    mp_line_add(line, body);
}

static MpPiece leading(MpPiece piece)
{
    piece.leads = true;
    return piece;
}

/* `listed` counts the values on the line. */
static void show_values(const Card *card, const MpTerm *redex, guint *listed)
{
    MpOutlineOptions options = {.budget = VALUE_PARTS, .abbreviates = true, .by_calls = true};
    MpMatch match;

    mp_match(&match, redex->function, redex->argument, NULL);
    for (guint32 j = 1; j <= match.arity && *listed < MOST_VALUES; j++) {
        MpSymbol name = mp_binder_name(redex->function->binder, j);

        if (!name || g_str_equal(name, "_"))
            continue;
        if (!(*listed)++)
            mp_line_add(mp_prose_line(card->prose, MP_LINE_FORMULA, 0),
                        mp_piece_words("%s  ", _("with")));

        MpLine *line = &g_array_index(card->prose->lines, MpLine, card->prose->lines->len - 1);
        if (*listed > 1)
            mp_line_add(line, mp_piece_signs(",  "));
        mp_line_add(line, leading(mp_piece_symbol(MP_VARIABLE, name)));
        mp_line_add(line, leading(mp_piece_signs(" = ")));
        mp_line_add(line,
                    mp_piece_term(mp_excerpt_in_scope(card->loaded, match.bindings[j - 1].value,
                                                      card->scope, options),
                                  card->style));
    }
    mp_match_clear(&match);
}

/* Takes the call's steps on a copy, and looks at each match that succeeds. */
static void show_what_is_taken(const Card *card)
{
    if (mp_call_fails(&card->call) || card->call.state == MP_CALL_WAITS)
        return;

    MpCursor called = card->called;
    const GArray *steps = card->call.steps;
    g_autoptr(MpTerm) term = mp_term_ref(called.term);
    guint taken = 0;
    guint listed = 0;

    for (guint i = 0; i < card->call.attempts->len; i++) {
        const MpAttempt *attempt = attempt_of(card, i);

        if (attempt->verdict != MP_SUCCESS)
            continue;
        for (; term && taken < attempt->steps_before + attempt->opens_bar; taken++)
            mp_term_replace(&term, mp_step(term, mp_places_get(steps, taken) - called.at, NULL));
        if (term)
            show_values(card, mp_term_at(term, attempt->at + attempt->opens_bar - called.at),
                        &listed);
    }
}

static void show_gap(const Card *card)
{
    mp_line_add(mp_prose_line(card->prose, MP_LINE_FORMULA, 0), mp_piece_signs("…"));
}

/* A line for each, with arrows in the one that is used and its values under it. That is numbered
 * from 1, or is 0 if none matches. False if the function is not one by equations. */
static bool show_equations(const Card *card, MpSymbol name, guint32 used)
{
    guint32 first = MAX(used, EQUATIONS_AROUND + 1) - EQUATIONS_AROUND;
    guint32 last = first + 2 * EQUATIONS_AROUND;

    for (guint32 number = first; number <= last + 1; number++) {
        g_autoptr(MpOutline) outline = mp_equation_outline(card->loaded, name, number);

        if (!outline)
            return number > first;
        if (number > last || (number == first && first > 1))
            show_gap(card);
        if (number > last)
            break;

        MpPiece equation = mp_piece_term(mp_outline_ref(outline), card->style);
        equation.has_arrows = number == used;
        if (number == used)
            equation.highlights = g_array_append_vals(mp_places_new(), &outline->parts[0].at, 1);
        mp_line_add(mp_prose_line(card->prose, MP_LINE_FORMULA, 0), equation);
        if (number == used)
            show_what_is_taken(card);
    }
    return true;
}

/* Moves the cursor to `at`, and gives the abstractions that it passes, which `scopes` then owns. */
static const MpScope *descend(MpCursor *cursor, MpPlace at, GPtrArray *scopes)
{
    MpScope *scope = NULL;

    for (; cursor->at != at; *cursor = mp_cursor_towards(*cursor, at))
        if (cursor->term->binder) {
            MpSide side = mp_place_side(at, cursor->term, cursor->at);

            scope = g_memdup2(&(MpScope){cursor->term->binder, side, scope}, sizeof(MpScope));
            g_ptr_array_add(scopes, scope);
        }
    return scope;
}

MpProse *mp_definition_card(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at, guint style)
{
    g_autoptr(GPtrArray) scopes = g_ptr_array_new_with_free_func(g_free);
    MpCursor called = {.term = term};
    const MpScope *scope = descend(&called, at, scopes);
    Card card = {.loaded = loaded, .called = called, .scope = scope, .style = style};

    mp_call_init(&card.call);
    mp_call_plan(&card.call, called.term, at);

    MpExplained written = mp_call_written(&card.call);
    const MpDefinition *definition = definition_named(loaded, written.origin.definition);
    if (definition) {
        bool has_no_match = mp_call_is_named(&card.call) && mp_call_fails(&card.call);

        card.prose = mp_prose_new(g_strdup(definition->name));
        if (!show_equations(&card, definition->name,
                            has_no_match ? 0 : MAX(written.origin.part, 1))) {
            show_definition(&card, definition);
            show_what_is_taken(&card);
        }
        if (mp_call_fails(&card.call))
            mp_line_add(
                mp_prose_line(card.prose, MP_LINE_BAD, 0),
                mp_piece_words("%s", _("Nothing matches, so the call gives the identity.")));
    }
    mp_call_clear(&card.call);
    return card.prose;
}
