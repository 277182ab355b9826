#include "core/calculus/stages.h"

#include "core/calculus/shift.h"
#include "core/calculus/step.h"
#include "core/calculus/substitute.h"

enum { MOST_CHANGES = 1000, MOST_STAGES = 16 };

/* The terms differ only in their indices. */
static void find_moved_indices(const MpTerm *before, const MpTerm *after, MpPlace at,
                               GArray *changed)
{
    if (before == after || changed->len == MOST_CHANGES)
        return;
    if (!mp_term_is_index(after))
        for (MpSide side = MP_FIRST; side <= MP_SECOND; side++)
            find_moved_indices(before->child[side], after->child[side],
                               mp_place_of_child(after, at, side), changed);
    else if (before->primary != after->primary)
        mp_places_add(changed, at);
}

/* Takes over `stage.after`, and returns it borrowed. */
static const MpTerm *add_stage(GArray *stages, MpStage stage, const MpTerm *before)
{
    stage.before = mp_term_ref(before);
    if (!stage.changed) {
        stage.changed = mp_places_new();
        find_moved_indices(before, stage.after, 0, stage.changed);
    }
    g_array_append_val(stages, stage);
    return stage.after;
}

static bool same_lifting(const MpCopy *a, const MpCopy *b)
{
    return a->secondary == b->secondary && a->lifts[MP_VARIABLE] == b->lifts[MP_VARIABLE] &&
           a->lifts[MP_MATCHABLE] == b->lifts[MP_MATCHABLE];
}

/* What the substitution does to a value on the way to one occurrence. */
static void add_lifting(GArray *stages, MpStage stage, const MpTerm *value, const MpCopy *copy)
{
    for (MpKind sort = MP_VARIABLE; sort <= MP_MATCHABLE; sort++) {
        guint32 lifts[2] = {0, 0};

        if (!copy->lifts[sort])
            continue;
        lifts[sort] = stage.times = copy->lifts[sort];
        stage.kind = sort == MP_VARIABLE ? MP_STAGE_RAISE_VARIABLES : MP_STAGE_RAISE_MATCHABLES;
        stage.secondary = copy->secondary;
        stage.binders[sort] += stage.times;
        stage.after = mp_lift(value, lifts);
        value = add_stage(stages, stage, value);
    }
}

static bool add_liftings(GArray *stages, MpStage stage, const MpMatch *match, const GArray *copies)
{
    for (guint i = 0; i < copies->len; i++) {
        const MpCopy *copy = &g_array_index(copies, MpCopy, i);
        guint first = 0;

        while (!same_lifting(&g_array_index(copies, MpCopy, first), copy))
            first++;
        if (first < i || (!copy->lifts[MP_VARIABLE] && !copy->lifts[MP_MATCHABLE]))
            continue;
        if (stages->len >= MOST_STAGES)
            return false;
        add_lifting(stages, stage, match->bindings[copy->secondary - 1].value, copy);
    }
    return copies->len < MOST_CHANGES;
}

bool mp_stages_add(GArray *stages, MpCursor at_redex)
{
    const MpTerm *redex = at_redex.term;
    MpStage inside = {
        .binders = {at_redex.binders[MP_VARIABLE] + 1, at_redex.binders[MP_MATCHABLE]}};
    g_autoptr(GArray) copies = mp_contraction_copies(redex, MOST_CHANGES);
    MpStage stage = inside;
    MpMatch match;

    stage.kind = MP_STAGE_RAISE_ARGUMENT;
    stage.after = mp_increment(redex->argument, MP_VARIABLE, 0);
    mp_match(&match, redex->function, add_stage(stages, stage, redex->argument), NULL);
    bool whole = add_liftings(stages, inside, &match, copies);

    stage.kind = MP_STAGE_SUBSTITUTE;
    stage.after = mp_substitute(redex->function->body, 1, match.bindings);
    stage.changed = mp_places_new();
    for (guint i = 0; i < copies->len; i++)
        mp_places_add(stage.changed, g_array_index(copies, MpCopy, i).to);
    const MpTerm *substituted = add_stage(stages, stage, redex->function->body);

    stage = inside;
    stage.kind = MP_STAGE_LOWER;
    stage.binders[MP_VARIABLE]--;
    stage.after = mp_decrement(substituted, MP_VARIABLE, 0);
    add_stage(stages, stage, substituted);
    mp_match_clear(&match);
    return whole;
}

static void clear_stage(gpointer data)
{
    MpStage *stage = data;

    mp_term_unref(stage->before);
    mp_term_unref(stage->after);
    g_array_unref(stage->changed);
}

GArray *mp_stages_new(void)
{
    GArray *stages = g_array_new(false, false, sizeof(MpStage));

    g_array_set_clear_func(stages, clear_stage);
    return stages;
}
