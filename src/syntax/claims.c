#include "syntax/claims.h"

#include "core/equality.h"
#include "core/run.h"
#include "core/search.h"
#include "syntax/mistakes.h"
#include "syntax/words.h"

#include <glib/gi18n-lib.h>

/* Steps given to the other strategies, and terms to the search behind "it takes two steps". */
enum { SHORT_RUN = 5000, SHORT_SEARCH = 5000 };

typedef struct {
    MpProblem *problem; /* the left side, with the free symbols of both */
    const MpTerm *left, *right;
    guint32 max_terms;
    MpWatch *watch;

    guint64 contractions, found_after;
} Claim;

static MpRuling check_equality(const Claim *claim)
{
    g_autofree char *difference =
        mp_difference_sentence(claim->problem, claim->left, claim->right, 0);
    g_autoptr(GArray) path = mp_places_new();

    if (!difference)
        return (MpRuling){MP_HOLDS, g_strdup(_("The terms are equal."))};
    if (mp_search_reduction(claim->left, claim->right, SHORT_SEARCH, claim->watch, path) ==
        MP_END_DONE)
        return (MpRuling){MP_DOES_NOT_HOLD, g_strdup(_("The terms are not equal, though the first "
                                                       "reduces to the second: write an arrow."))};
    return (MpRuling){MP_DOES_NOT_HOLD,
                      g_strdup_printf("%s %s", _("The terms are not equal."), difference)};
}

static void look_for_right_side(MpZipper *zipper, MpPlace at G_GNUC_UNUSED,
                                bool failed G_GNUC_UNUSED, gpointer data)
{
    Claim *claim = data;

    claim->contractions++;
    if (!claim->found_after && mp_zipper_hash(zipper) == claim->right->hash) {
        g_autoptr(MpTerm) term = mp_zipper_term(zipper);
        claim->found_after = mp_term_equal(term, claim->right) ? claim->contractions : 0;
    }
}

/* Runs from `term` until the right side turns up. Returns the normal form if that comes first. */
static MpTerm *follow(Claim *claim, const MpTerm *term, MpStrategy strategy, guint64 max_steps)
{
    g_autoptr(MpRun) run = mp_run_new(term, strategy, claim->watch);
    MpEnd end = MP_GOES_ON;

    claim->contractions = 0;
    if (term == claim->left)
        mp_run_observe(run, look_for_right_side, claim);
    while (end == MP_GOES_ON && !claim->found_after && mp_run_count(run).steps < max_steps)
        end = mp_run_round(run);
    return end == MP_END_DONE ? mp_run_term(run) : NULL;
}

static MpRuling refute(const Claim *claim, const char *reason)
{
    g_autofree char *mistake = mp_guess_mistake(claim->problem, claim->left, claim->right);

    return (MpRuling){MP_DOES_NOT_HOLD, g_strjoin(" ", reason, mistake, NULL)};
}

static MpRuling reached_in(gulong steps)
{
    return (MpRuling){MP_HOLDS,
                      g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "It is reached in %'lu step.",
                                                  "It is reached in %'lu steps.", steps),
                                      steps)};
}

static MpRuling check_steps(Claim *claim)
{
    if (mp_term_equal(claim->left, claim->right))
        return reached_in(0);

    g_autoptr(MpTerm) left_normal = follow(claim, claim->left, MP_NORMALISING, MP_DEFAULT_STEPS);
    g_autoptr(MpTerm) right_normal =
        left_normal ? follow(claim, claim->right, MP_NORMALISING, MP_DEFAULT_STEPS) : NULL;
    if (right_normal && !mp_term_equal(left_normal, right_normal))
        return refute(claim, _("The two sides have different normal forms, so by confluence "
                               "neither reduces to the other."));

    for (MpStrategy strategy = MP_LEFTMOST_OUTERMOST; strategy <= MP_FULL_DEVELOPMENT; strategy++)
        mp_term_unref(follow(claim, claim->left, strategy, SHORT_RUN));
    if (claim->found_after)
        return reached_in(claim->found_after);

    g_autoptr(GArray) path = mp_places_new();
    MpEnd end =
        mp_search_reduction(claim->left, claim->right, claim->max_terms, claim->watch, path);
    if (end == MP_END_DONE)
        return reached_in(path->len);
    if (end == MP_END_EXHAUSTED)
        return refute(claim, _("No reduction leads there: all reducts were searched."));

    g_autofree char *limit = mp_limit_sentence(end);
    return (MpRuling){MP_NOT_SETTLED,
                      limit ? g_strjoin(" ", _("Not settled."), limit, NULL)
                            : g_strdup_printf(_("Not settled: it was not found within %'u terms."),
                                              claim->max_terms)};
}

static MpRuling check_step(Claim *claim)
{
    MpPlace at = mp_find_step(claim->left, claim->right, claim->watch);
    g_autoptr(GArray) path = mp_places_new();

    if (at != MP_NONE) {
        g_autofree char *position = mp_position_text(claim->left, at);
        return (MpRuling){MP_HOLDS,
                          g_strdup_printf(mp_term_at(claim->left, at)->verdict == MP_FAIL
                                              ? _("One step, at position %s: the match fails.")
                                              : _("One step, at position %s."),
                                          position)};
    }
    if (mp_term_equal(claim->left, claim->right))
        return (MpRuling){MP_DOES_NOT_HOLD,
                          g_strdup(_("The terms are equal, so no step was taken: write ==."))};
    if (mp_search_reduction(claim->left, claim->right, SHORT_SEARCH, claim->watch, path) !=
        MP_END_DONE)
        mp_term_unref(follow(claim, claim->left, MP_NORMALISING, SHORT_RUN));

    gulong steps = MAX(path->len, claim->found_after);
    if (steps)
        return (MpRuling){
            MP_DOES_NOT_HOLD,
            g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "It takes %'lu step, not one: write ->*.",
                                        "It takes %'lu steps, not one: write ->*.", steps),
                            steps)};
    if (mp_search_reduction(claim->right, claim->left, SHORT_SEARCH, claim->watch, path) ==
        MP_END_DONE)
        return (MpRuling){
            MP_DOES_NOT_HOLD,
            g_strdup(_("The arrow points the wrong way: the second term reduces to the first."))};
    return refute(claim, _("No single step gives this term."));
}

MpRuling mp_check_link(MpProgram *program, const MpLink *link, guint32 max_terms, MpWatch *watch)
{
    /* Each side numbers its own free symbols; they are then compared by name. */
    g_autoptr(MpProblem) left = mp_program_problem(program, link->left, false);
    g_autoptr(MpProblem) written = mp_program_problem(program, link->right, false);
    g_autoptr(MpTerm) right = mp_term_renumber(written->term, written->free, left->free);
    Claim claim = {.problem = left,
                   .left = left->term,
                   .right = right,
                   .max_terms = max_terms,
                   .watch = watch};

    switch (link->kind) {
    case MP_LINK_EQUAL:
        return check_equality(&claim);
    case MP_LINK_STEPS:
        return check_steps(&claim);
    default:
        return check_step(&claim);
    }
}

const char *mp_truth_sign(MpTruth truth)
{
    return (const char *const[]){"✓", "✗", "?"}[truth];
}
