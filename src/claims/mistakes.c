#include "claims/mistakes.h"

#include "claims/questions.h"
#include "core/calculus/equality.h"
#include "core/calculus/shift.h"
#include "core/engine/zipper.h"
#include "notation/print.h"
#include "slips/finding.h"
#include "syntax/foreign/prelude.h"
#include "tutor/narrate.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Guessing is for terms that a person wrote. */
enum { LARGEST_TERM = 2000, MOST_STARS = 50 };

static char *cause_of(const MpPointing *pointing, const MpExplanation *step)
{
    const MpMatch *match = &step->match;
    const MpJudgement *crux = &g_array_index(match->derivation, MpJudgement, step->crux);

    if (match->verdict == MP_SUCCESS)
        return g_strdup(_("It succeeds."));
    if (match->verdict == MP_WAIT) {
        g_autofree char *obstacle = mp_quote(pointing, MP_FIRST, step->loaded, step->term,
                                             g_array_index(step->obstacles, MpObstacle, 0).at);

        return g_strdup_printf(_("It waits, because %s is not a matchable form."), obstacle);
    }
    if (step->cause == MP_CAUSE_REPEATED || step->cause == MP_CAUSE_DOMAIN)
        return g_strdup(step->cause == MP_CAUSE_REPEATED
                            ? _("It fails, because the pattern binds one symbol twice.")
                            : _("It fails, because a symbol of the binder gets no value."));

    g_autofree char *pattern =
        mp_quote(pointing, MP_FIRST, step->loaded, step->term, step->at + crux->pattern_at);
    g_autofree char *argument =
        mp_quote(pointing, MP_FIRST, step->loaded, step->term, step->at + crux->argument_at);
    return g_strdup_printf(_("It fails, because the pattern’s %s cannot match the argument’s %s."),
                           pattern, argument);
}

char *mp_verdict_cause(const MpPointing *pointing, const MpLoadedTerm *loaded, const MpTerm *term,
                       MpPlace at)
{
    g_autoptr(MpExplanation) step =
        term->size <= LARGEST_TERM ? mp_explain_match(loaded, term, at) : NULL;

    return step ? cause_of(pointing, step) : NULL;
}

/* What to say if the student worked on this match. */
static char *describe_match(MpPointing *pointing, const MpExplanation *step, const MpTerm *wrong)
{
    g_autofree char *place = mp_point_at(pointing, MP_FIRST, step->loaded, step->term, step->at);

    if (pointing->withholds) {
        g_autofree char *difference =
            step->reduct ? mp_difference_sentence(pointing, step->loaded, step->reduct, wrong)
                         : NULL;

        return difference ? g_steal_pointer(&difference)
                          : g_strdup_printf(_("Look again at the match at %s."), place);
    }
    if (step->match.verdict == MP_WAIT) {
        /* The fuller explanation speaks of names. */
        if (pointing->first_style & MP_PRINT_INDEXED) {
            g_autofree char *cause = cause_of(pointing, step);

            return g_strdup_printf(_("The match at %s is no redex. %s"), place, cause);
        }

        g_autofree char *why = mp_wait_sentence(step);
        return g_strdup_printf(_("The match at %s waits: %s"), place, why);
    }
    if (step->match.verdict == MP_FAIL)
        return g_strdup_printf(_("The match at %s fails, which gives the identity."), place);
    if (!step->reduct)
        return NULL;

    g_autofree char *reduct = mp_term_text(step->loaded, step->reduct, pointing->style, 60);
    g_autofree char *difference =
        mp_difference_sentence(pointing, step->loaded, step->reduct, wrong);
    return g_strdup_printf(_("The redex at %s gives %s. %s"), place, reduct,
                           difference ? difference : "");
}

/* Of the innermost match round the first change, or else of the first one after it. */
static char *describe_likeliest_match(MpPointing *pointing, const MpLoadedTerm *loaded,
                                      const MpTerm *term, const MpTerm *wrong)
{
    g_autoptr(GArray) matches = mp_term_matches(term);
    MpPlace changed = mp_term_difference(term, wrong);
    MpPlace likeliest = MP_NONE;
    for (guint i = 0; i < matches->len; i++) {
        MpPlace at = mp_places_get(matches, i);
        if (mp_place_within(changed, mp_term_at(term, at), at) ||
            (likeliest == MP_NONE && at > changed))
            likeliest = at;
    }

    g_autoptr(MpExplanation) step =
        likeliest == MP_NONE ? NULL : mp_explain(loaded, term, likeliest);
    if (step)
        return describe_match(pointing, step, wrong);
    return term->redexes ? NULL : g_strdup(_("The term before the arrow is a normal form."));
}

MpFinding mp_guess_slip(const MpPointing *pointing, const MpLoadedTerm *loaded, const MpTerm *term,
                        const MpTerm *wrong)
{
    return mp_slip_in_step(term,
                           &(MpWrongTerm){wrong, loaded->free, pointing->style & MP_PRINT_INDEXED});
}

char *mp_guess_mistake(MpPointing *pointing, const MpLoadedTerm *loaded, const MpTerm *term,
                       const MpTerm *wrong)
{
    if (term->size > LARGEST_TERM)
        return NULL;

    MpFinding finding = mp_guess_slip(pointing, loaded, term, wrong);
    g_autofree char *description = mp_slip_says_enough(pointing, finding)
                                       ? NULL
                                       : describe_likeliest_match(pointing, loaded, term, wrong);
    g_autofree char *slip =
        mp_slip_sentence(pointing, loaded, (const MpTerm *[]){term, wrong}, finding);

    return description ? g_strjoin(" ", description, slip, NULL) : g_steal_pointer(&slip);
}

char *mp_describe_wrong_term(MpPointing *pointing, const MpLoadedTerm *loaded,
                             const MpTerm *expected, const MpTerm *given, MpFinding finding)
{
    g_autofree char *difference = mp_slip_says_enough(pointing, finding)
                                      ? NULL
                                      : mp_difference_sentence(pointing, loaded, expected, given);
    g_autofree char *slip =
        mp_slip_sentence(pointing, loaded, (const MpTerm *[]){expected, given}, finding);

    return difference ? g_strjoin(" ", difference, slip, NULL) : g_steal_pointer(&slip);
}

/* The line of the prelude that defines the name, or NULL. */
static char *prelude_line(MpSymbol name)
{
    g_autofree char *prefix = g_strconcat(name, " = ", NULL);

    for (const char *line = mp_prelude; *line; line = strchr(line, '\n') + 1)
        if (g_str_has_prefix(line, prefix))
            return g_strndup(line, strcspn(line, "\n"));
    return NULL;
}

char *mp_guess_undefined(const MpProgram *program, const MpLoadedTerm *loaded, const MpTerm *known,
                         const MpTerm *written)
{
    if (MAX(written->size, known ? known->size : 0) > LARGEST_TERM)
        return NULL;

    g_autoptr(MpEnumeration) declared = mp_program_enumeration(program);
    g_autoptr(GArray) old = known ? mp_free_numbers(known, MP_VARIABLE) : NULL;
    g_autoptr(GArray) numbers = mp_free_numbers(written, MP_VARIABLE);
    for (guint i = 0; i < numbers->len; i++) {
        guint32 number = g_array_index(numbers, guint32, i);
        MpSymbol name = mp_enumeration_name(loaded->free, number);
        g_autofree char *line = prelude_line(name);

        if ((old && mp_numbers_hold(old, number)) || mp_enumeration_find(declared, name))
            continue;
        if (line)
            return g_strdup_printf(_("%s is not defined here, so it is a free variable. Write its "
                                     "term out, or add this line above: %s"),
                                   name, line);
        if (known && (g_unichar_isupper(g_utf8_get_char(name)) || g_str_equal(name, "id")))
            return g_strdup_printf(_("%s is not defined here, so it is a free variable. Write its "
                                     "term out, or define it above."),
                                   name);
    }
    return NULL;
}

/* The outermost `rec` definition, not yet unrolled, on the way to `target`; or NULL. */
static const MpDefinition *rolled_round(const MpLoadedTerm *loaded, MpCursor *cursor,
                                        MpPlace target)
{
    for (;; *cursor = mp_cursor_towards(*cursor, target)) {
        const MpDefinition *definition =
            mp_loaded_term_find_definition(loaded, cursor->term, cursor->binders);

        if (definition && definition->recursive && !definition->unrolled)
            return definition;
        if (cursor->at == target)
            return NULL;
    }
}

char *mp_guess_stars(const MpLoadedTerm *loaded, const MpTerm *written, const MpTerm *needed)
{
    g_autoptr(MpTerm) term = mp_term_ref(written);
    g_autoptr(GHashTable) named = g_hash_table_new(NULL, NULL);
    g_autoptr(GString) changes = g_string_new(NULL);

    for (guint stars = 0; term && term->size <= needed->size && stars <= MOST_STARS; stars++) {
        MpPlace difference = mp_term_difference(term, needed);
        MpCursor cursor = {.term = term};

        if (difference == MP_NONE)
            return stars ? g_strdup_printf(
                               _("It would hold with %s: a recursive call has the unrolled form."),
                               changes->str)
                         : NULL;

        const MpDefinition *definition = rolled_round(loaded, &cursor, difference);
        if (!definition)
            break;
        if (g_hash_table_add(named, (gpointer)definition->name))
            /* Translators: as in “It would hold with f* for f”. */
            g_string_append_printf(g_string_append(changes, changes->len ? ", " : ""),
                                   _("%s* for %s"), definition->name, definition->name);
        mp_term_replace(&term, mp_step(term, cursor.at, NULL));
    }
    return NULL;
}

static bool has_variable(const MpTerm *term, guint32 primary)
{
    if (term->reach[MP_VARIABLE] < primary || mp_term_is_index(term))
        return term->reach[MP_VARIABLE] == primary;
    return has_variable(term->child[MP_FIRST], primary) ||
           has_variable(term->child[MP_SECOND], primary + (term->binder != NULL));
}

/* With every λx. f x made f. */
static MpTerm *without_eta_redexes(const MpTerm *term)
{
    if (mp_term_is_index(term))
        return mp_term_ref(term);

    MpTerm *first = without_eta_redexes(term->child[MP_FIRST]);
    g_autoptr(MpTerm) second = without_eta_redexes(term->child[MP_SECOND]);
    if (!mp_term_is_lambda(term) || second->kind != MP_APPLICATION ||
        second->argument->kind != MP_VARIABLE || second->argument->primary != 1 ||
        has_variable(second->function, 1))
        return mp_node(term->binder, first, g_steal_pointer(&second));
    mp_term_unref(first);
    return mp_decrement(second->function, MP_VARIABLE, 0);
}

const char *mp_guess_eta(const MpTerm *a, const MpTerm *b)
{
    if (MAX(a->size, b->size) > LARGEST_TERM || mp_term_equal(a, b))
        return NULL;

    g_autoptr(MpTerm) short_a = without_eta_redexes(a);
    g_autoptr(MpTerm) short_b = without_eta_redexes(b);
    return mp_term_equal(short_a, short_b)
               ? _("The terms differ by an η-step, which the calculus lacks.")
               : NULL;
}
