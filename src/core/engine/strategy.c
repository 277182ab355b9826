#include "core/engine/strategy.h"

#include "core/calculus/match.h"

typedef void (*Picker)(const MpTerm *term, MpPlace at, GArray *picks);

/* B(p, u), with `pick` in the role of S. The match waits, so no part of it fails. */
static void blocking(const MpTerm *p, MpPlace p_at, const MpTerm *u, MpPlace u_at, Picker pick,
                     GArray *picks)
{
    if (mp_pattern_is_bound(p) || mp_pattern_is_constructor(p, u))
        return;
    if (!mp_term_is_matchable_form(p))
        pick(p, p_at, picks);
    else if (!mp_term_is_matchable_form(u))
        pick(u, u_at, picks);
    else
        for (MpSide side = MP_FIRST; side <= MP_SECOND; side++)
            blocking(p->child[side], mp_place_of_child(p, p_at, side), u->child[side],
                     mp_place_of_child(u, u_at, side), pick, picks);
}

/* Whether anything was picked among what blocks the match. */
static bool pick_blocking(const MpTerm *waiting, MpPlace at, Picker pick, GArray *picks)
{
    guint before = picks->len;

    blocking(waiting->function->pattern, at + 2, waiting->argument,
             mp_place_of_child(waiting, at, MP_SECOND), pick, picks);
    return picks->len > before;
}

static void pick_in_first_reducible_child(const MpTerm *term, MpPlace at, Picker pick,
                                          GArray *picks)
{
    MpSide side = term->child[MP_FIRST]->redexes ? MP_FIRST : MP_SECOND;

    pick(term->child[side], mp_place_of_child(term, at, side), picks);
}

static void pick_in_both_children(const MpTerm *term, MpPlace at, Picker pick, GArray *picks)
{
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++)
        pick(term->child[side], mp_place_of_child(term, at, side), picks);
}

/* S, after Bonelli, Kesner, Lombardi and Ríos. */
static void normalising(const MpTerm *term, MpPlace at, GArray *picks)
{
    if (!term->redexes)
        return;
    if (mp_term_is_redex(term))
        mp_places_add(picks, at);
    else if (term->verdict != MP_WAIT || !pick_blocking(term, at, normalising, picks))
        pick_in_first_reducible_child(term, at, normalising, picks);
}

static void leftmost_outermost(const MpTerm *term, MpPlace at, GArray *picks)
{
    if (mp_term_is_redex(term))
        mp_places_add(picks, at);
    else if (term->redexes)
        pick_in_first_reducible_child(term, at, leftmost_outermost, picks);
}

static void leftmost_innermost(const MpTerm *term, MpPlace at, GArray *picks)
{
    if (mp_term_is_redex(term) && term->redexes == 1)
        mp_places_add(picks, at);
    else if (term->redexes)
        pick_in_first_reducible_child(term, at, leftmost_innermost, picks);
}

static void parallel_outermost(const MpTerm *term, MpPlace at, GArray *picks)
{
    if (mp_term_is_redex(term))
        mp_places_add(picks, at);
    else if (term->redexes)
        pick_in_both_children(term, at, parallel_outermost, picks);
}

static void full_development(const MpTerm *term, MpPlace at, GArray *picks)
{
    if (mp_term_is_redex(term))
        mp_places_add(picks, at);
    if (term->redexes)
        pick_in_both_children(term, at, full_development, picks);
}

/* The function, then the argument, and then the application itself. A pattern is worked on only
 * while its match waits. */
static void weak_call_by_value(const MpTerm *term, MpPlace at, GArray *picks)
{
    guint before = picks->len;

    if (!term->redexes || term->kind == MP_ABSTRACTION)
        return;
    for (MpSide side = MP_FIRST; side <= MP_SECOND && picks->len == before; side++)
        weak_call_by_value(term->child[side], mp_place_of_child(term, at, side), picks);
    if (picks->len > before)
        return;
    if (mp_term_is_redex(term))
        mp_places_add(picks, at);
    else if (term->verdict == MP_WAIT)
        weak_call_by_value(term->function->pattern, at + 2, picks);
}

/* The redex at the head, until the term is a matchable form. An argument is worked on only as far
 * as a match waits for it. */
static void call_by_name(const MpTerm *term, MpPlace at, GArray *picks)
{
    if (!term->redexes || mp_term_is_matchable_form(term))
        return;
    if (mp_term_is_redex(term))
        mp_places_add(picks, at);
    else if (term->verdict == MP_WAIT)
        pick_blocking(term, at, call_by_name, picks);
    else
        call_by_name(term->function, at + 1, picks);
}

/* Call by name, under the abstractions that the term begins with. */
static void head(const MpTerm *term, MpPlace at, GArray *picks)
{
    if (term->kind == MP_ABSTRACTION)
        head(term->body, mp_place_of_child(term, at, MP_SECOND), picks);
    else
        call_by_name(term, at, picks);
}

static const struct {
    const char *name, *initials;
    Picker pick;
    bool is_weak, works_on_blockers;
} strategies[MP_STRATEGY_COUNT] = {
    [MP_NORMALISING] = {"normalising", "S", normalising, .works_on_blockers = true},
    [MP_LEFTMOST_OUTERMOST] = {"leftmost-outermost", "LO", .pick = leftmost_outermost},
    [MP_LEFTMOST_INNERMOST] = {"leftmost-innermost", "LI", .pick = leftmost_innermost},
    [MP_PARALLEL_OUTERMOST] = {"parallel-outermost", "PO", .pick = parallel_outermost},
    [MP_FULL_DEVELOPMENT] = {"full-development", "FD", .pick = full_development},
    [MP_WEAK_CALL_BY_VALUE] = {"weak-call-by-value", "WV", weak_call_by_value, .is_weak = true},
    [MP_CALL_BY_NAME] = {"call-by-name", "CN", call_by_name, .is_weak = true,
                         .works_on_blockers = true},
    [MP_HEAD] = {"head", "H", head, .is_weak = true, .works_on_blockers = true},
};

const char *mp_strategy_name(MpStrategy strategy)
{
    return strategies[strategy].name;
}

const char *mp_strategy_initials(MpStrategy strategy)
{
    return strategies[strategy].initials;
}

bool mp_strategy_parse(const char *name, MpStrategy *strategy)
{
    for (guint i = 0; i < MP_STRATEGY_COUNT; i++)
        if (g_strcmp0(name, strategies[i].name) == 0) {
            *strategy = i;
            return true;
        }
    return false;
}

bool mp_strategy_is_weak(MpStrategy strategy)
{
    return strategies[strategy].is_weak;
}

void mp_strategy_pick(MpStrategy strategy, const MpTerm *term, MpPlace at, GArray *picks)
{
    strategies[strategy].pick(term, at, picks);
    if (strategies[strategy].works_on_blockers && picks->len > 1)
        g_array_sort(picks, mp_places_compare); /* B alternates between pattern and argument */
}

static void whole_if_reducible(const MpTerm *term, MpPlace at, GArray *picks)
{
    if (term->redexes)
        mp_places_add(picks, at);
}

void mp_match_blockers(const MpTerm *waiting, MpPlace at, GArray *blockers)
{
    if (pick_blocking(waiting, at, whole_if_reducible, blockers) && blockers->len > 1)
        g_array_sort(blockers, mp_places_compare);
}

static void as_cursor(const MpTerm *term, MpPlace at, GArray *obstacles)
{
    g_array_append_vals(obstacles, &(MpCursor){.term = term, .at = at}, 1);
}

void mp_match_obstacles(MpCursor pattern, MpCursor argument, GArray *obstacles)
{
    blocking(pattern.term, pattern.at, argument.term, argument.at, as_cursor, obstacles);
}

static void whole_if_unstuck(const MpTerm *term, MpPlace at, GArray *picks)
{
    if (mp_term_can_become_matchable(term))
        mp_places_add(picks, at);
}

bool mp_term_can_become_matchable(const MpTerm *term)
{
    if (mp_term_is_matchable_form(term))
        return true;
    while (term->kind == MP_APPLICATION && term->verdict == MP_NO_MATCH)
        term = term->function;
    if (term->verdict != MP_WAIT)
        return mp_term_is_redex(term);

    g_autoptr(GArray) unstuck = mp_places_new();
    return pick_blocking(term, 0, whole_if_unstuck, unstuck);
}
