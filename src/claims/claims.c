/* check_terms, near the end of this file, builds the two sides of a link and hands them to the
 * check_… function for its kind of arrow. Each of those first tries to show that the link holds,
 * and only then spends work on finding out what the writer did instead. */
#include "claims/claims.h"

#include "claims/answers.h"
#include "claims/call-claims.h"
#include "claims/elsa-claims.h"
#include "claims/mistakes.h"
#include "core/calculus/equality.h"
#include "core/calls/recursion.h"
#include "core/engine/run.h"
#include "core/engine/search.h"
#include "notation/print.h"
#include "slips/finding.h"
#include "syntax/lookup.h"
#include "syntax/numbering.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Steps given to the other strategies, and terms to the search behind "it takes two steps". */
enum { SHORT_RUN = 5000, SHORT_SEARCH = 5000, MOST_TRIED_REDEXES = 100, EXCERPT_PARTS = 40 };

/* In nodes, of a term beside a comment that stands for a gap. */
enum { LARGEST_COMMENTED = 5000 };

/* Hundredths of a link's work. No ruling uses much more than the whole. */
enum { LARGE_SHARE = 35, SMALL_SHARE = 3 };

typedef struct {
    MpLoadedTerm *loaded; /* the left side, with the free symbols of both */
    const MpTerm *left, *right;
    MpAllowance allowance;
    MpWatch *watch;
    MpPointing pointing;
    bool is_named; /* a sheet may forbid another arrow */
    bool is_elsa;
    bool is_test;
    guint64 steps;
    gulong found_after;
    MpEnd end;   /* of the last run */
    char *stars; /* how the right side would be mended by unrolling, once that is known */
    guint64 unrolling_until; /* the work up to which a run looks for that */
} Claim;

static MpAllowance share_of(const Claim *claim, guint hundredths)
{
    return (MpAllowance){hundredths == SMALL_SHARE ? SHORT_SEARCH : claim->allowance.terms,
                         claim->allowance.work / 100 * hundredths};
}

/* The steps of a short reduction, or 0 if none is found. */
static guint search_briefly(const Claim *claim, const MpTerm *from, const MpTerm *to)
{
    g_autoptr(GArray) path = mp_places_new();

    mp_search_reduction(from, to, share_of(claim, SMALL_SHARE), claim->watch, path);
    return path->len;
}

/* Takes over the phrase that counts the steps or calls. */
static MpRuling skips(const Claim *claim, char *counted)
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

static void try_stars(Claim *claim, const MpTerm *written, const MpTerm *needed)
{
    if (!claim->stars)
        claim->stars = mp_guess_stars(claim->loaded, written, needed);
}

/* Between a named and an indexed term, == claims a translation. */
static MpFinding slip_in_equality(const Claim *claim)
{
    bool indexed = claim->pointing.style & MP_PRINT_INDEXED;

    if (indexed == (bool)(claim->pointing.first_style & MP_PRINT_INDEXED))
        return (MpFinding){0};
    return mp_slip_in_translation(claim->left,
                                  &(MpWrongTerm){claim->right, claim->loaded->free, indexed});
}

static MpRuling check_equality(Claim *claim)
{
    if (mp_term_equal(claim->left, claim->right))
        return (MpRuling){.truth = MP_HOLDS, .why = g_strdup(_("The terms are equal."))};
    try_stars(claim, claim->left, claim->right);
    try_stars(claim, claim->right, claim->left);
    if (!claim->pointing.withholds && search_briefly(claim, claim->left, claim->right))
        return (MpRuling){.truth = MP_DOES_NOT_HOLD,
                          .why = g_strdup(_("The terms are not equal, though the first "
                                            "reduces to the second: write an arrow."))};

    g_autofree char *difference = mp_describe_wrong_term(
        &claim->pointing, claim->loaded, claim->left, claim->right, slip_in_equality(claim));
    return (MpRuling){.truth = MP_DOES_NOT_HOLD,
                      .why = g_strdup_printf("%s %s", _("The terms are not equal."), difference)};
}

static void look_for_right_side(MpZipper *zipper, MpPlace at G_GNUC_UNUSED,
                                bool failed G_GNUC_UNUSED, gpointer data)
{
    Claim *claim = data;
    bool promising = mp_zipper_hash(zipper) == claim->right->hash;

    claim->steps++;
    if (claim->found_after || !(promising || mp_work_done < claim->unrolling_until))
        return;

    g_autoptr(MpTerm) term = mp_zipper_term(zipper);
    if (mp_term_equal(term, claim->right))
        claim->found_after = (gulong)claim->steps;
    else
        try_stars(claim, claim->right, term);
}

/* Runs from `term` until the right side turns up. Returns the normal form if that comes first. */
static MpTerm *follow(Claim *claim, const MpTerm *term, MpStrategy strategy, guint share)
{
    g_autoptr(MpRun) run = mp_run_new(term, strategy, claim->watch);
    guint64 max_steps = share == SMALL_SHARE ? SHORT_RUN : MP_DEFAULT_STEPS;
    guint64 work_until = mp_work_done + share_of(claim, share).work;
    MpEnd end = MP_GOES_ON;

    claim->steps = 0;
    if (term == claim->left)
        mp_run_observe(run, look_for_right_side, claim);
    while (end == MP_GOES_ON && !claim->found_after && mp_run_count(run).steps < max_steps &&
           mp_work_done < work_until)
        end = mp_run_advance(run);
    claim->end = end;
    return end == MP_END_DONE ? mp_run_term(run) : NULL;
}

static MpRuling refute(Claim *claim, const char *reason)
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

/* `reduct` is set only if one is found. */
static MpEnd find_common_reduct(const Claim *claim, guint share, MpTerm **reduct)
{
    g_autoptr(GArray) from_left = mp_places_new();
    g_autoptr(GArray) from_right = mp_places_new();
    MpEnd end =
        mp_search_join((const MpTerm *[]){claim->left, claim->right}, share_of(claim, share),
                       claim->watch, (GArray *[]){from_left, from_right});

    if (end == MP_END_DONE)
        *reduct = mp_replay(claim->left, (MpPlace *)(gpointer)from_left->data, from_left->len);
    return end;
}

static char *reduct_sentence(const Claim *claim, const MpTerm *reduct)
{
    if (claim->pointing.withholds)
        return g_strdup(_("The two sides have a common reduct."));

    g_autofree char *text =
        mp_term_text(claim->loaded, reduct, claim->pointing.style, EXCERPT_PARTS);

    return g_strdup_printf(_("The two sides have a common reduct, %s."), text);
}

/* `known` is a common reduct, or NULL to look for one. */
static char *common_reduct_sentence(const Claim *claim, const MpTerm *known)
{
    g_autoptr(MpTerm) found = NULL;

    if (claim->stars)
        return g_strdup(_("The two sides have a common reduct."));
    if (!known && find_common_reduct(claim, LARGE_SHARE / 3, &found) != MP_END_DONE)
        return g_strdup(_("No common reduct of the two sides was found either."));
    return reduct_sentence(claim, known ? known : found);
}

static MpRuling leave_unsettled(const Claim *claim, MpEnd end, const MpTerm *common_reduct)
{
    g_autofree char *limit = mp_limit_sentence(end);
    g_autofree char *stop =
        limit ? g_strjoin(" ", _("Not settled."), limit, NULL)
              : g_strdup_printf(_("Not settled: it was not found within %'u terms."),
                                claim->allowance.terms);
    g_autofree char *common = common_reduct_sentence(claim, common_reduct);

    return (MpRuling){.truth = MP_NOT_SETTLED, .why = g_strjoin(" ", stop, common, NULL)};
}

static char *result_text(const Claim *claim, const MpTerm *term)
{
    return mp_term_text_by_calls(claim->loaded, term, claim->pointing.style, EXCERPT_PARTS);
}

static MpRuling fail_test(const Claim *claim, const MpTerm *result, const MpTerm *expected)
{
    g_autofree char *given = result_text(claim, result);
    g_autofree char *wanted = result_text(claim, expected);

    return (MpRuling){.truth = MP_DOES_NOT_HOLD,
                      .why =
                          g_strdup_printf(_("It gives %s, where %s is expected."), given, wanted)};
}

static MpRuling check_steps(Claim *claim)
{
    static const MpStrategy other_strategies[] = {MP_LEFTMOST_OUTERMOST, MP_LEFTMOST_INNERMOST,
                                                  MP_PARALLEL_OUTERMOST, MP_FULL_DEVELOPMENT};

    if (mp_term_equal(claim->left, claim->right))
        return reached_in(0);
    if (mp_loaded_term_has_recursion(claim->loaded))
        claim->unrolling_until = mp_work_done + share_of(claim, SMALL_SHARE).work;

    g_autoptr(MpTerm) left_normal = follow(claim, claim->left, MP_NORMALISING, LARGE_SHARE);
    g_autoptr(MpTerm) right_normal =
        left_normal && !claim->loaded->rules
            ? follow(claim, claim->right, MP_NORMALISING, LARGE_SHARE / 2)
            : NULL;
    if (right_normal && !mp_term_equal(left_normal, right_normal))
        return claim->is_test
                   ? fail_test(claim, left_normal, right_normal)
                   : refute(claim, _("The two sides have different normal forms, so by confluence "
                                     "neither reduces to the other."));
    for (gsize i = 0; i < G_N_ELEMENTS(other_strategies); i++)
        mp_term_unref(follow(claim, claim->left, other_strategies[i], SMALL_SHARE));
    if (claim->found_after)
        return reached_in(claim->found_after);

    g_autoptr(GArray) path = mp_places_new();
    MpEnd end = mp_search_reduction(claim->left, claim->right, share_of(claim, LARGE_SHARE),
                                    claim->watch, path);
    if (end == MP_END_DONE)
        return reached_in(path->len);
    if (end == MP_END_EXHAUSTED)
        return refute(claim, _("No reduction leads there: all reducts were searched."));
    return leave_unsettled(claim, end, right_normal);
}

/* Looks for the star that is missing before or after a single step. */
static void try_stars_round_step(Claim *claim)
{
    const MpTerm *left = claim->left;
    guint64 work_until = mp_work_done + share_of(claim, SMALL_SHARE).work;

    for (guint32 n = 1;
         n <= MIN(left->redexes, MOST_TRIED_REDEXES) && !claim->stars && mp_work_done < work_until;
         n++) {
        g_autoptr(MpTerm) reduct = mp_step(left, mp_term_redex(left, n), NULL);
        g_autofree char *unrolls = reduct ? mp_guess_stars(claim->loaded, left, reduct) : NULL;

        if (reduct)
            try_stars(claim, claim->right, reduct);
        if (unrolls && !claim->stars && mp_find_step(reduct, claim->right, claim->watch) != MP_NONE)
            claim->stars = g_steal_pointer(&unrolls);
    }
}

static MpRuling check_step(Claim *claim)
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
        try_stars_round_step(claim);

    gulong steps = search_briefly(claim, claim->left, claim->right);
    if (!steps) {
        mp_term_unref(follow(claim, claim->left, MP_NORMALISING, SMALL_SHARE));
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
    if (search_briefly(claim, claim->right, claim->left))
        return (MpRuling){
            .truth = MP_DOES_NOT_HOLD,
            .why = g_strdup(
                _("The arrow points the wrong way: the second term reduces to the first."))};
    return refute(claim, _("No single step gives this term."));
}

static MpRuling check_call(Claim *claim)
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

    guint64 calls =
        mp_count_calls_to(claim->left, claim->right, share_of(claim, SMALL_SHARE), claim->watch);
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
static MpRuling check_calls(Claim *claim)
{
    guint64 calls =
        mp_count_calls_to(claim->left, claim->right, share_of(claim, LARGE_SHARE), claim->watch);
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

static MpRuling converted(const Claim *claim, const MpTerm *common_reduct)
{
    return (MpRuling){.truth = MP_HOLDS, .why = reduct_sentence(claim, common_reduct)};
}

static MpRuling check_conversion(Claim *claim)
{
    g_autoptr(MpTerm) near = NULL;
    MpEnd end = find_common_reduct(claim, SMALL_SHARE, &near);

    if (near)
        return converted(claim, near);

    g_autoptr(MpTerm) left_normal = follow(claim, claim->left, MP_NORMALISING, LARGE_SHARE);
    if (claim->found_after)
        return converted(claim, claim->right);

    g_autoptr(MpTerm) right_normal =
        left_normal ? follow(claim, claim->right, MP_NORMALISING, LARGE_SHARE) : NULL;
    if (right_normal && mp_term_equal(left_normal, right_normal))
        return converted(claim, right_normal);
    if (right_normal && !claim->loaded->rules)
        return mp_ruled(MP_DOES_NOT_HOLD, _("The two sides have different normal forms, so by "
                                            "confluence they have no common reduct."));

    g_autoptr(MpTerm) far = NULL;
    end = end == MP_END_EXHAUSTED ? end : find_common_reduct(claim, LARGE_SHARE, &far);
    if (far)
        return converted(claim, far);
    return end == MP_END_EXHAUSTED
               ? mp_ruled(MP_DOES_NOT_HOLD,
                          _("The two sides have no common reduct: all reducts were searched."))
               : mp_ruled(MP_NOT_SETTLED,
                          _("Not settled: no common reduct was found within the limits."));
}

/* Elsa's =n*> and =p*>: the strategy must pass through the right side. */
static MpRuling check_strategy(Claim *claim, MpStrategy strategy)
{
    if (mp_term_equal(claim->left, claim->right))
        return reached_in(0);

    mp_term_unref(follow(claim, claim->left, strategy, LARGE_SHARE));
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
static MpRuling check_chosen_step(Claim *claim, MpStrategy strategy)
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

static MpRuling check_eta_step(const Claim *claim)
{
    if (!claim->is_elsa)
        return mp_ruled(
            MP_NOT_SETTLED,
            _("This arrow claims an η-step, which the calculus lacks, so it is not checked."));
    return mp_is_eta_step(claim->left, claim->right, mp_term_equal)
               ? mp_ruled(MP_HOLDS, _("One η-step."))
               : mp_ruled(MP_DOES_NOT_HOLD, _("No single η-step gives this term."));
}

static MpRuling check(Claim *claim, MpRelation relation)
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

/* What is claimed of the term that a link ends in, beyond the link itself. */
static void check_form(const Claim *claim, MpRuling *ruling, MpForm form, const MpTerm *term)
{
    const char *lack = NULL;

    if (form == MP_ANY_FORM || !term->redexes || ruling->truth != MP_HOLDS)
        return;
    if (form == MP_NORMAL_FORM)
        lack = _("But it must end in a normal form, and this term can still be reduced.");
    else if (!claim->is_elsa)
        lack = _("But :w and :h are checked only in a file for Elsa.");
    else if (form == MP_WEAK_NORMAL_FORM && !mp_is_weak_normal_form(term))
        lack =
            _("But it must end in a weak normal form, and this term has a redex outside every λ.");
    else if (form == MP_HEAD_NORMAL_FORM && !mp_is_head_normal_form(term))
        lack = _("But it must end in a head normal form, and this term has a redex at its head.");
    else
        return;
    ruling->truth = form == MP_NORMAL_FORM || claim->is_elsa ? MP_DOES_NOT_HOLD : MP_NOT_SETTLED;
    mp_ruling_add(ruling, lack);
}

/* Elsa's verdict takes the place of ours if the file asks for that, and else gives a warning. */
static void consult_elsa(MpRuling *ruling, MpProgram *program, const MpLink *link, MpWatch *watch)
{
    bool decides = mp_program_uses(program) & MP_USE_ELSA;

    if (!decides && (ruling->truth != MP_HOLDS || mp_relation_is_many(link->arrow.relation)))
        return;

    MpElsaVerdict verdict = mp_elsa_verdict(program, link, watch);
    if (verdict.objection && !decides) {
        ruling->warning = verdict.objection;
    } else if (ruling->truth == MP_HOLDS ? verdict.objection != NULL : verdict.accepts) {
        g_free(ruling->why);
        ruling->truth = verdict.accepts ? MP_HOLDS : MP_DOES_NOT_HOLD;
        ruling->why = g_strdup(verdict.accepts ? _("One step.") : verdict.objection);
    }
}

typedef struct {
    const Claim *claim;
    MpRelation relation;
} Retry;

static bool holds_renumbered(MpLoadedTerm *left, const MpTerm *right, gpointer data)
{
    const Retry *retry = data;
    Claim claim = {.loaded = left,
                   .left = left->term,
                   .right = right,
                   .allowance = share_of(retry->claim, SMALL_SHARE),
                   .watch = retry->claim->watch,
                   .pointing = MP_POINTING(false)};
    g_auto(MpRuling) ruling = check(&claim, retry->relation);

    g_free(claim.stars);
    return ruling.truth == MP_HOLDS;
}

/* What would make a link hold that does not. */
static void add_advice(const Claim *claim, MpRuling *ruling, MpProgram *program, const MpLink *link)
{
    MpRelation relation = link->arrow.relation;

    mp_ruling_add(ruling, claim->stars);
    if (ruling->truth != MP_DOES_NOT_HOLD || ruling->is_unfinished)
        return;

    g_autofree char *undefined =
        mp_guess_undefined(program, claim->loaded, claim->left, claim->right);
    if (!undefined && !claim->left->redexes && relation.kind != MP_LINK_EQUAL)
        undefined = mp_guess_undefined(program, claim->loaded, NULL, claim->left);
    mp_ruling_add(ruling, undefined);
    if (!claim->is_elsa || relation.kind != MP_LINK_ETA)
        mp_ruling_add(ruling, mp_guess_eta(claim->left, claim->right));

    g_autofree char *line =
        mp_missing_declaration(program, link, holds_renumbered, &(Retry){claim, relation});
    if (line) {
        g_autofree char *sentence = g_strdup_printf(
            _("Free indices have no names here. It would hold after the line: %s"), line);

        mp_ruling_add(ruling, sentence);
        ruling->mend = mp_edit_declaring(program, line);
    }
    if (relation.or_eta) {
        ruling->truth = MP_NOT_SETTLED;
        mp_ruling_add(ruling, _("The arrow also allows η-steps, which are not checked."));
    }
}

/* `last` is the term that `written` stands for, and has a redex. */
static void add_stopping_slip(Claim *claim, MpRuling *ruling, MpProgram *program,
                              const MpExpression *written, const MpTerm *last)
{
    ruling->slip = mp_slip_in_stopping(last);
    ruling->slip.side = MP_SECOND;

    g_autofree char *sentence = mp_slip_sentence(&claim->pointing, claim->loaded,
                                                 (const MpTerm *[]){last, last}, ruling->slip);
    mp_ruling_add(ruling, sentence);
    if (sentence && claim->pointing.quotes)
        ruling->underlined[MP_SECOND] = mp_locate_subterm(program, written, last, ruling->slip.at);
}

static MpTerm *build_renumbered(MpProgram *program, const MpExpression *written,
                                MpEnumeration *free)
{
    g_autoptr(MpEnumeration) own = mp_program_enumeration(program);
    g_autoptr(MpTerm) term = mp_program_build(program, written, own);

    mp_work_add(mp_enumeration_length(own));
    return mp_term_renumber(term, own, free);
}

static MpRuling check_terms(MpProgram *program, const MpLink *link, guint32 max_terms, guint style,
                            MpWatch *watch)
{
    MpRelation relation = link->arrow.relation;
    const MpExpression *from = mp_link_source(link);
    const MpExpression *to = mp_link_target(link);
    /* Each side numbers its own free symbols; they are then compared by name. */
    g_autoptr(MpLoadedTerm) left = mp_program_load(
        program, from, relation.kind == MP_LINK_CALL || mp_program_has_recursion(program));
    g_autoptr(MpTerm) right = build_renumbered(program, to, left->free);
    Claim claim = {.loaded = left,
                   .left = left->term,
                   .right = right,
                   .allowance = mp_allowance(max_terms),
                   .watch = watch,
                   .pointing = mp_pointing_for(program, from, to, style),
                   .is_named = link->claim != NULL,
                   .is_test = style & MP_RULING_ON_TEST,
                   .is_elsa = mp_program_is_elsa(program)};

    MpRuling ruling = check(&claim, relation);
    if (claim.pointing.slip.slip)
        ruling.slip = claim.pointing.slip;
    if (style & MP_RULING_UNDERLINES) {
        ruling.underlined[relation.backwards] =
            mp_locate_subterm(program, from, left->term, claim.pointing.places[MP_FIRST]);
        ruling.underlined[!relation.backwards] =
            mp_locate_subterm(program, to, right, claim.pointing.places[MP_SECOND]);
    }
    if (ruling.truth != MP_HOLDS)
        add_advice(&claim, &ruling, program, link);
    g_free(claim.stars);
    if (claim.is_elsa)
        consult_elsa(&ruling, program, link, watch);
    check_form(&claim, &ruling, relation.form, right);

    const MpTerm *last = relation.backwards ? claim.left : right;
    if (link->ends_eval && ruling.truth == MP_HOLDS &&
        !((mp_program_uses(program) & MP_USE_ELSA) && mp_elsa_finds_no_step(last, left->free))) {
        check_form(&claim, &ruling, MP_NORMAL_FORM, last);
        ruling.is_unfinished = ruling.truth != MP_HOLDS;
        if (ruling.is_unfinished && (style & MP_RULING_UNDERLINES)) {
            mp_ruling_clear(&ruling);
            ruling =
                mp_ruled_unfinished(_("This is right so far, but it must end in a normal form."));
        }
        if (ruling.is_unfinished)
            add_stopping_slip(&claim, &ruling, program, link->right, last);
    }
    return ruling;
}

MpRuling mp_check_link(MpProgram *program, const MpLink *link, guint32 max_terms, guint style,
                       MpWatch *watch)
{
    MpSymbol awaited = mp_link_awaits(link);

    if (mp_link_is_gap(link))
        return mp_ruled_unfinished(mp_unfilled_gap_sentence());
    if (awaited) {
        g_autofree char *why = mp_unwritten_sentence(awaited);

        return mp_ruled_unfinished(why);
    }
    if (link->question)
        return mp_check_answer((MpQuestionIn){program, link}, (MpQuestionIn){program, link}, style);
    if (link->notation && (mp_expression_notations(link->right, false) & ~(guint)link->notation)) {
        MpRuling ruling =
            mp_ruled(MP_DOES_NOT_HOLD, mp_notation_sentence(link->notation == MP_WITH_INDICES));

        ruling.underlined[MP_SECOND] = mp_expression_span(link->right);
        return ruling;
    }
    return check_terms(program, link, max_terms, style | (link->by_hand ? MP_RULING_WITHHOLDS : 0),
                       watch);
}

bool mp_link_is_comment_gap(MpProgram *program, const MpLink *link)
{
    MpRelation relation = link->arrow.relation;

    if (!relation.elsa_sign || !mp_program_is_elsa(program) || mp_link_is_gap(link) ||
        (relation.kind != MP_LINK_STEP && relation.kind != MP_LINK_EQUAL) ||
        mp_link_largest_term(link) > LARGEST_COMMENTED || mp_link_awaits(link))
        return false;

    /* Only blanks and comments can stand between a term and its arrow. */
    MpSpan between = {mp_expression_span(link->left).end, link->arrow.span.start};
    g_autofree char *blanks = mp_span_text(mp_program_text(program), between);
    if (!strstr(blanks, "--") && !strstr(blanks, "{-"))
        return false;

    g_autoptr(MpEnumeration) free = mp_program_enumeration(program);
    g_autoptr(MpTerm) from = mp_program_build(program, mp_link_source(link), free);
    g_autoptr(MpTerm) to = mp_program_build(program, mp_link_target(link), free);
    return relation.kind == MP_LINK_EQUAL ? !mp_term_equal(from, to)
                                          : mp_find_step(from, to, NULL) == MP_NONE;
}
