/* There is a check_… function for each kind of arrow. Each first tries to show that the link
 * holds, and only then spends work on finding out what the writer did instead. */
#include "claims/arrows.h"

#include "claims/call-claims.h"
#include "claims/elsa-claims.h"
#include "claims/mistakes.h"
#include "core/calculus/equality.h"
#include "core/calls/recursion.h"
#include "core/engine/search.h"
#include "core/engine/zipper.h"
#include "notation/print.h"
#include "slips/finding.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { EXCERPT_PARTS = 40 };

/* Takes over the phrase that counts the steps or calls. */
static MpRuling skips(const MpClaim *claim, char *counted)
{
    char *why =
        g_strdup_printf(claim->is_test ? _("It takes %s, not one.")
                                       : _("It takes %s, not one: write the terms in between."),
                        counted);

    g_free(counted);
    return (MpRuling){.truth = MP_DOES_NOT_HOLD,
                      .is_unfinished = true,
                      .why = why,
                      .slip = {&mp_skipped_steps, MP_SECOND, 0}};
}

/* Between a named and an indexed term, == claims a translation. */
static MpFinding slip_in_equality(const MpClaim *claim)
{
    bool indexed = claim->pointing.style & MP_PRINT_INDEXED;

    if (indexed == (bool)(claim->pointing.first_style & MP_PRINT_INDEXED))
        return (MpFinding){0};
    return mp_slip_in_translation(claim->left,
                                  &(MpWrongTerm){claim->right, claim->loaded->free, indexed});
}

static MpRuling check_equality(MpClaim *claim)
{
    if (mp_term_equal(claim->left, claim->right))
        return (MpRuling){.truth = MP_HOLDS, .why = g_strdup(_("The terms are equal."))};
    mp_claim_try_stars(claim, claim->left, claim->right);
    mp_claim_try_stars(claim, claim->right, claim->left);
    if (!claim->pointing.withholds && mp_claim_search_briefly(claim, claim->left, claim->right))
        return (MpRuling){.truth = MP_DOES_NOT_HOLD,
                          .why = g_strdup(_("The terms are not equal, though the first "
                                            "reduces to the second: write an arrow."))};

    g_autofree char *difference = mp_describe_wrong_term(
        &claim->pointing, claim->loaded, claim->left, claim->right, slip_in_equality(claim));
    return (MpRuling){.truth = MP_DOES_NOT_HOLD,
                      .why = g_strdup_printf("%s %s", _("The terms are not equal."), difference)};
}

static MpRuling refute(MpClaim *claim, const char *reason)
{
    g_autofree char *mistake =
        claim->stars ? NULL
                     : mp_guess_mistake(&claim->pointing, claim->loaded, claim->left, claim->right);

    return (MpRuling){.truth = MP_DOES_NOT_HOLD, .why = g_strjoin(" ", reason, mistake, NULL)};
}

static MpRuling reached_in(gulong steps)
{
    return (MpRuling){
        .truth = MP_HOLDS,
        .why = g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "It is reached in %'lu step.",
                                           "It is reached in %'lu steps.", steps),
                               steps)};
}

static char *reduct_sentence(const MpClaim *claim, const MpTerm *reduct)
{
    if (claim->pointing.withholds)
        return g_strdup(_("The two sides have a common reduct."));

    g_autofree char *text =
        mp_term_text(claim->loaded, reduct, claim->pointing.style, EXCERPT_PARTS);

    return g_strdup_printf(_("The two sides have a common reduct, %s."), text);
}

/* `known` is a common reduct, or NULL to look for one. */
static char *common_reduct_sentence(const MpClaim *claim, const MpTerm *known)
{
    g_autoptr(MpTerm) found = NULL;

    if (claim->stars)
        return g_strdup(_("The two sides have a common reduct."));
    if (!known && mp_claim_find_common_reduct(claim, MP_LARGE_SHARE / 3, &found) != MP_END_DONE)
        return g_strdup(_("No common reduct of the two sides was found either."));
    return reduct_sentence(claim, known ? known : found);
}

static MpRuling leave_unsettled(const MpClaim *claim, MpEnd end, const MpTerm *common_reduct)
{
    g_autofree char *limit = mp_limit_sentence(end);
    g_autofree char *stop =
        limit ? g_strjoin(" ", _("Not settled."), limit, NULL)
              : g_strdup_printf(_("Not settled: it was not found within %'u terms."),
                                claim->allowance.terms);
    g_autofree char *common = common_reduct_sentence(claim, common_reduct);

    return (MpRuling){.truth = MP_NOT_SETTLED, .why = g_strjoin(" ", stop, common, NULL)};
}

static char *result_text(const MpClaim *claim, const MpTerm *term)
{
    return mp_term_text_by_calls(claim->loaded, term, claim->pointing.style, EXCERPT_PARTS);
}

static MpRuling fail_test(const MpClaim *claim, const MpTerm *result, const MpTerm *expected)
{
    g_autofree char *given = result_text(claim, result);
    g_autofree char *wanted = result_text(claim, expected);

    return (MpRuling){.truth = MP_DOES_NOT_HOLD,
                      .why =
                          g_strdup_printf(_("It gives %s, where %s is expected."), given, wanted)};
}

static MpRuling check_steps(MpClaim *claim)
{
    static const MpStrategy other_strategies[] = {MP_LEFTMOST_OUTERMOST, MP_LEFTMOST_INNERMOST,
                                                  MP_PARALLEL_OUTERMOST, MP_FULL_DEVELOPMENT};

    if (mp_term_equal(claim->left, claim->right))
        return reached_in(0);
    if (mp_loaded_term_has_recursion(claim->loaded))
        claim->unrolling_until = mp_work_done + mp_claim_share(claim, MP_SMALL_SHARE).work;

    g_autoptr(MpTerm) left_normal =
        mp_claim_follow(claim, claim->left, MP_NORMALISING, MP_LARGE_SHARE);
    g_autoptr(MpTerm) right_normal =
        left_normal && !claim->loaded->rules
            ? mp_claim_follow(claim, claim->right, MP_NORMALISING, MP_LARGE_SHARE / 2)
            : NULL;
    if (right_normal && !mp_term_equal(left_normal, right_normal))
        return claim->is_test
                   ? fail_test(claim, left_normal, right_normal)
                   : refute(claim, _("The two sides have different normal forms, so by confluence "
                                     "neither reduces to the other."));
    for (gsize i = 0; i < G_N_ELEMENTS(other_strategies); i++)
        mp_term_unref(mp_claim_follow(claim, claim->left, other_strategies[i], MP_SMALL_SHARE));
    if (claim->found_after)
        return reached_in(claim->found_after);

    g_autoptr(GArray) path = mp_places_new();
    MpEnd end = mp_search_reduction(claim->left, claim->right,
                                    mp_claim_share(claim, MP_LARGE_SHARE), claim->watch, path);
    if (end == MP_END_DONE)
        return reached_in(path->len);
    if (end == MP_END_EXHAUSTED)
        return refute(claim, _("No reduction leads there: all reducts were searched."));
    return leave_unsettled(claim, end, right_normal);
}

static MpRuling check_step(MpClaim *claim)
{
    MpPlace at = mp_find_step(claim->left, claim->right, claim->watch);

    if (at != MP_NONE) {
        g_autofree char *place =
            mp_point_at(&claim->pointing, MP_FIRST, claim->loaded, claim->left, at);
        return (MpRuling){.truth = MP_HOLDS,
                          .why = g_strdup_printf(mp_term_at(claim->left, at)->verdict == MP_FAIL
                                                     ? _("One step, at %s: the match fails.")
                                                     : _("One step, at %s."),
                                                 place)};
    }
    if (mp_term_equal(claim->left, claim->right))
        return mp_ruled(MP_DOES_NOT_HOLD,
                        claim->is_test ? _("No step of this term gives the term itself.")
                        : claim->pointing.withholds
                            ? _("The terms are equal, so no step was taken.")
                            : _("The terms are equal, so no step was taken: write ==."));
    if (mp_loaded_term_has_recursion(claim->loaded))
        mp_claim_try_stars_round_step(claim);

    gulong steps = mp_claim_search_briefly(claim, claim->left, claim->right);
    if (!steps) {
        mp_term_unref(mp_claim_follow(claim, claim->left, MP_NORMALISING, MP_SMALL_SHARE));
        steps = claim->found_after;
    }
    if (steps && claim->is_named)
        return skips(claim, mp_steps_phrase(steps));
    if (steps)
        return (MpRuling){
            .truth = MP_DOES_NOT_HOLD,
            .why = g_strdup_printf(g_dngettext(GETTEXT_PACKAGE,
                                               "It takes %'lu step, not one: write ->*.",
                                               "It takes %'lu steps, not one: write ->*.", steps),
                                   steps)};
    if (mp_claim_search_briefly(claim, claim->right, claim->left))
        return (MpRuling){
            .truth = MP_DOES_NOT_HOLD,
            .why = g_strdup(
                _("The arrow points the wrong way: the second term reduces to the first."))};
    return refute(claim, _("No single step gives this term."));
}

static MpRuling check_call(MpClaim *claim)
{
    MpPlace at = mp_find_call(claim->left, claim->right, claim->watch);

    if (at != MP_NONE) {
        g_auto(MpCall) call;

        mp_call_init(&call);
        mp_call_find(&call, claim->left, at);

        g_autofree char *reason = mp_call_reason(&call);
        return (MpRuling){.truth = MP_HOLDS, .why = g_strdup_printf(_("One call: %s."), reason)};
    }
    if (mp_equal_when_rolled(claim->left, claim->right))
        return (MpRuling){.truth = MP_DOES_NOT_HOLD,
                          .why = g_strdup(_("The terms are the same, so no call was made."))};

    guint64 calls = mp_count_calls_to(claim->left, claim->right,
                                      mp_claim_share(claim, MP_SMALL_SHARE), claim->watch);
    if (calls && claim->is_named)
        return skips(claim, mp_calls_phrase(calls));
    if (!calls && mp_guess_slip(&claim->pointing, claim->loaded, claim->left, claim->right).slip)
        return refute(claim, _("No single call gives this term."));

    g_autofree char *counted = mp_calls_phrase(calls);
    g_autofree char *guess =
        calls || claim->pointing.withholds
            ? NULL
            : mp_guess_call(claim->loaded, claim->left, claim->right, claim->pointing.style);
    return (MpRuling){
        .truth = MP_DOES_NOT_HOLD,
        .why = calls ? g_strdup_printf(_("It takes %s, not one: write =>*."), counted)
                     : g_strjoin(" ", _("No single call gives this term."), guess, NULL)};
}

/* A plain step is a call too, so this is any reduction, with f and f* taken as one. */
static MpRuling check_calls(MpClaim *claim)
{
    guint64 calls = mp_count_calls_to(claim->left, claim->right,
                                      mp_claim_share(claim, MP_LARGE_SHARE), claim->watch);
    g_autofree char *counted = mp_calls_phrase(calls);

    if (calls || mp_equal_when_rolled(claim->left, claim->right))
        return (MpRuling){.truth = MP_HOLDS,
                          .why = g_strdup_printf(_("It is reached in %s."), counted)};

    MpRuling ruling = check_steps(claim);
    if (ruling.truth == MP_HOLDS || !claim->stars)
        return ruling;
    g_free(ruling.why);
    return (MpRuling){.truth = MP_HOLDS,
                      .why = g_strdup(_("It is reached by steps that are not whole calls."))};
}

static MpRuling converted(const MpClaim *claim, const MpTerm *common_reduct)
{
    return (MpRuling){.truth = MP_HOLDS, .why = reduct_sentence(claim, common_reduct)};
}

static MpRuling check_conversion(MpClaim *claim)
{
    g_autoptr(MpTerm) near = NULL;
    MpEnd end = mp_claim_find_common_reduct(claim, MP_SMALL_SHARE, &near);

    if (near)
        return converted(claim, near);

    g_autoptr(MpTerm) left_normal =
        mp_claim_follow(claim, claim->left, MP_NORMALISING, MP_LARGE_SHARE);
    if (claim->found_after)
        return converted(claim, claim->right);

    g_autoptr(MpTerm) right_normal =
        left_normal ? mp_claim_follow(claim, claim->right, MP_NORMALISING, MP_LARGE_SHARE) : NULL;
    if (right_normal && mp_term_equal(left_normal, right_normal))
        return converted(claim, right_normal);
    if (right_normal && !claim->loaded->rules)
        return mp_ruled(MP_DOES_NOT_HOLD, _("The two sides have different normal forms, so by "
                                            "confluence they have no common reduct."));

    g_autoptr(MpTerm) far = NULL;
    end = end == MP_END_EXHAUSTED ? end : mp_claim_find_common_reduct(claim, MP_LARGE_SHARE, &far);
    if (far)
        return converted(claim, far);
    return end == MP_END_EXHAUSTED
               ? mp_ruled(MP_DOES_NOT_HOLD,
                          _("The two sides have no common reduct: all reducts were searched."))
               : mp_ruled(MP_NOT_SETTLED,
                          _("Not settled: no common reduct was found within the limits."));
}

/* Elsa's =n*> and =p*>: the strategy must pass through the right side. */
static MpRuling check_strategy(MpClaim *claim, MpStrategy strategy)
{
    if (mp_term_equal(claim->left, claim->right))
        return reached_in(0);

    mp_term_unref(mp_claim_follow(claim, claim->left, strategy, MP_LARGE_SHARE));
    if (claim->found_after)
        return reached_in(claim->found_after);

    bool ended = claim->end == MP_END_DONE || claim->end == MP_END_CYCLE;
    return (MpRuling){
        .truth = ended ? MP_DOES_NOT_HOLD : MP_NOT_SETTLED,
        .why = g_strdup_printf(
            ended ? _("The strategy %s never gives this term.")
                  : _("Not settled: the strategy %s did not give this term within the limits."),
            mp_strategy_name(strategy))};
}

/* Elsa's =n> and =p>. */
static MpRuling check_chosen_step(MpClaim *claim, MpStrategy strategy)
{
    MpRuling ruling = check_step(claim);
    g_autoptr(GArray) picks = mp_places_new();

    if (ruling.truth != MP_HOLDS)
        return ruling;
    g_free(ruling.why);
    mp_strategy_pick(strategy, claim->left, 0, picks);

    MpPlace at = mp_places_get(picks, 0);
    g_autoptr(MpTerm) reduct = mp_step(claim->left, at, NULL);
    bool is_chosen = reduct && mp_term_equal(reduct, claim->right);
    if (!is_chosen && claim->pointing.withholds)
        return (MpRuling){
            .truth = MP_DOES_NOT_HOLD,
            .why = g_strdup_printf(_("It is one step, but the strategy %s takes another redex."),
                                   mp_strategy_name(strategy))};

    g_autofree char *place =
        mp_point_at(&claim->pointing, MP_FIRST, claim->loaded, claim->left, at);
    if (is_chosen)
        return (MpRuling){.truth = MP_HOLDS, .why = g_strdup_printf(_("One step, at %s."), place)};
    return (MpRuling){
        .truth = MP_DOES_NOT_HOLD,
        .why = g_strdup_printf(_("It is one step, but the strategy %s takes the redex at %s."),
                               mp_strategy_name(strategy), place)};
}

static MpRuling check_eta_step(const MpClaim *claim)
{
    if (!claim->is_elsa)
        return mp_ruled(
            MP_NOT_SETTLED,
            _("This arrow claims an η-step, which the calculus lacks, so it is not checked."));
    return mp_is_eta_step(claim->left, claim->right, mp_term_equal)
               ? mp_ruled(MP_HOLDS, _("One η-step."))
               : mp_ruled(MP_DOES_NOT_HOLD, _("No single η-step gives this term."));
}

MpRuling mp_check_arrow(MpClaim *claim, MpRelation relation)
{
    MpStrategy strategy =
        relation.redex == MP_INNERMOST_REDEX ? MP_LEFTMOST_INNERMOST : MP_LEFTMOST_OUTERMOST;

    if (claim->loaded->rules && mp_relation_is_by_calls(relation))
        return mp_ruled(MP_NOT_SETTLED, mp_no_calls_sentence());
    switch (relation.kind) {
    case MP_LINK_EQUAL:
        return check_equality(claim);
    case MP_LINK_STEPS:
        return relation.redex ? check_strategy(claim, strategy) : check_steps(claim);
    case MP_LINK_CALL:
        return check_call(claim);
    case MP_LINK_CALLS:
        return check_calls(claim);
    case MP_LINK_CONVERTIBLE:
        return check_conversion(claim);
    case MP_LINK_ETA:
        return check_eta_step(claim);
    default:
        return relation.redex ? check_chosen_step(claim, strategy) : check_step(claim);
    }
}
