#include "tutor/explain.h"

#include "core/calculus/equality.h"
#include "core/engine/strategy.h"
#include "core/engine/zipper.h"
#include "notation/shown-names.h"

static const MpJudgement *judgement_of(const MpExplanation *explanation, guint line)
{
    return &g_array_index(explanation->match.derivation, MpJudgement, line);
}

static MpCause cause_of_mismatch(const MpTerm *p, const MpTerm *u)
{
    if (p->kind == MP_ABSTRACTION || u->kind == MP_ABSTRACTION)
        return MP_CAUSE_ABSTRACTION;
    return p->kind == u->kind ? MP_CAUSE_CLASH : MP_CAUSE_SHAPE;
}

/* Matching stops at a failure, so the last line that fails is where it began. */
static void find_cause(MpExplanation *explanation)
{
    for (guint line = 0; line < explanation->match.derivation->len; line++)
        if (judgement_of(explanation, line)->verdict == MP_FAIL)
            explanation->crux = line;

    const MpJudgement *judgement = judgement_of(explanation, explanation->crux);
    if (explanation->match.missing)
        explanation->cause = MP_CAUSE_DOMAIN;
    else if (explanation->match.repeated)
        explanation->cause = MP_CAUSE_REPEATED;
    else if (judgement->rule == MP_RULE_WAIT)
        explanation->cause = MP_CAUSE_UNDECIDED;
    else
        explanation->cause =
            cause_of_mismatch(mp_term_at(explanation->redex, judgement->pattern_at),
                              mp_term_at(explanation->redex, judgement->argument_at));
}

static void find_obstacles(MpExplanation *explanation)
{
    enum { MOST = 64 };
    g_autoptr(GArray) blockers = mp_places_new();

    for (guint line = 0;
         line < explanation->match.derivation->len && explanation->obstacles->len < MOST; line++) {
        const MpJudgement *judgement = judgement_of(explanation, line);
        if (judgement->rule != MP_RULE_WAIT)
            continue;

        bool in_pattern =
            !mp_term_is_matchable_form(mp_term_at(explanation->redex, judgement->pattern_at));
        MpObstacle obstacle = {explanation->at +
                                   (in_pattern ? judgement->pattern_at : judgement->argument_at),
                               in_pattern};
        explanation->crux = explanation->obstacles->len ? explanation->crux : line;
        g_array_append_val(explanation->obstacles, obstacle);
    }

    /* A variable at the head stays there, whatever is reduced in its arguments. */
    mp_match_blockers(explanation->redex, explanation->at, blockers);
    for (guint i = 0; i < MIN(blockers->len, MOST); i++) {
        const MpTerm *blocker = mp_term_at(explanation->term, mp_places_get(blockers, i));
        if (mp_term_can_become_matchable(blocker))
            mp_strategy_pick(MP_NORMALISING, blocker, mp_places_get(blockers, i),
                             explanation->unblockers);
    }
}

/* The named reducer picks fresh symbols by its own lights. Where the reduct is shown with other
 * names that serve as well, the explanation speaks of those. */
static void adopt_shown_names(MpExplanation *explanation)
{
    g_autoptr(MpNamed) shown = mp_named_as_shown(explanation->loaded, explanation->reduct);
    g_autoptr(GArray) adopted = g_array_copy(explanation->renamings);

    for (guint i = 0; shown && i < adopted->len; i++) {
        MpRenaming *renaming = &g_array_index(adopted, MpRenaming, i);

        renaming->to = mp_binder_name(mp_named_at(shown, explanation->at + renaming->at)->theta,
                                      renaming->secondary);
        if (renaming->to == renaming->from)
            return;
    }
    if (shown) {
        mp_term_replace(&explanation->translated, mp_to_indexed(shown, explanation->loaded->free));
        g_array_unref(explanation->renamings);
        explanation->renamings = g_steal_pointer(&adopted);
    }
}

static void take_step(MpExplanation *explanation, const MpTerm *term, const MpNamed *named)
{
    explanation->reduct = mp_step(term, explanation->at, &explanation->refusal);
    if (!explanation->reduct)
        return;

    g_autoptr(MpNamed) named_reduct = mp_named_step(named, explanation->at, explanation->renamings);
    if (named_reduct) {
        explanation->translated = mp_to_indexed(named_reduct, explanation->loaded->free);
        explanation->agree = mp_term_equal(explanation->translated, explanation->reduct);
    }
    if (explanation->agree && explanation->renamings->len)
        adopt_shown_names(explanation);
    if (explanation->redex->verdict == MP_SUCCESS)
        explanation->omits_stages =
            !mp_stages_add(explanation->stages, mp_cursor_at(explanation->term, explanation->at));
}

static MpExplanation *explain(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at,
                              bool with_step)
{
    g_autoptr(MpNamed) named = mp_named_as_shown(loaded, term);

    if (!named)
        return NULL;

    MpExplanation *explanation = g_new(MpExplanation, 1);
    *explanation = (MpExplanation){
        .loaded = mp_loaded_term_ref(loaded),
        .term = mp_to_indexed(named, loaded->free),
        .at = at,
        .obstacles = g_array_new(false, false, sizeof(MpObstacle)),
        .unblockers = mp_places_new(),
        .renamings = g_array_new(false, false, sizeof(MpRenaming)),
        .stages = mp_stages_new(),
    };
    explanation->redex = mp_term_at(explanation->term, at);
    mp_match(&explanation->match, explanation->redex->function, explanation->redex->argument,
             g_array_new(false, false, sizeof(MpJudgement)));

    if (explanation->match.verdict == MP_FAIL)
        find_cause(explanation);
    if (explanation->match.verdict == MP_WAIT)
        find_obstacles(explanation);
    else if (with_step)
        take_step(explanation, term, named);
    return explanation;
}

MpExplanation *mp_explain(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at)
{
    return explain(loaded, term, at, true);
}

MpExplanation *mp_explain_match(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at)
{
    return explain(loaded, term, at, false);
}

void mp_explanation_free(MpExplanation *explanation)
{
    g_array_unref(explanation->stages);
    g_array_unref(explanation->renamings);
    g_array_unref(explanation->unblockers);
    g_array_unref(explanation->obstacles);
    g_array_unref(explanation->match.derivation);
    mp_match_clear(&explanation->match);
    mp_term_unref(explanation->translated);
    mp_term_unref(explanation->reduct);
    mp_term_unref(explanation->term);
    mp_loaded_term_unref(explanation->loaded);
    g_free(explanation);
}
