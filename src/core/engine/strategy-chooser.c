#include "core/engine/strategy-chooser.h"

typedef struct {
    MpChooser chooser;
    MpStrategy strategy;
    GArray *picks;
    GArray *one_pick; /* always holds one place; most rounds are of one step */
    MpPlace top;      /* nothing outside the subterm here is ever picked again */
} StrategyChooser;

/* Moves the focus to a proper subterm that holds all that the strategy picks, if there is one. This
 * keeps the focus near the work, so a round never starts again from the root. */
static bool narrow_focus(StrategyChooser *self, MpZipper *zipper)
{
    const MpTerm *focus = zipper->focus;
    bool in_first = focus->child[MP_FIRST]->redexes;
    bool in_second = focus->child[MP_SECOND]->redexes;
    bool parallel =
        self->strategy == MP_PARALLEL_OUTERMOST || self->strategy == MP_FULL_DEVELOPMENT;

    if (mp_term_is_redex(focus) && (self->strategy != MP_LEFTMOST_INNERMOST || focus->redexes == 1))
        return false;
    if (parallel && in_first && in_second)
        return false;
    if (self->strategy == MP_NORMALISING && focus->verdict == MP_WAIT) {
        GArray *blockers = g_array_set_size(self->picks, 0);

        mp_match_blockers(focus, mp_zipper_place(zipper), blockers);
        if (blockers->len == 1)
            mp_zipper_seek(zipper, mp_places_get(blockers, 0));
        if (blockers->len)
            return blockers->len == 1;
    }
    mp_zipper_down(zipper, in_first ? MP_FIRST : MP_SECOND);
    return true;
}

/* Head reduction is call by name in the body of the abstractions that the term begins with. */
static bool enter_leading_abstraction(StrategyChooser *self, MpZipper *zipper)
{
    if (self->strategy != MP_HEAD || zipper->focus->kind != MP_ABSTRACTION)
        return false;
    mp_zipper_down(zipper, MP_SECOND);
    self->top = mp_zipper_place(zipper);
    return true;
}

/* A count of redexes does not tell a weak strategy where its work is. So it looks in the focus, and
 * then in one enclosing term after another. */
static const GArray *choose_weakly(MpChooser *chooser, MpZipper *zipper)
{
    StrategyChooser *self = (StrategyChooser *)chooser;
    MpStrategy below_top = self->strategy == MP_HEAD ? MP_CALL_BY_NAME : self->strategy;

    g_array_set_size(self->picks, 0);
    while (true) {
        mp_zipper_settle(zipper);
        if (mp_zipper_place(zipper) < self->top)
            mp_zipper_seek(zipper, self->top);
        mp_strategy_pick(below_top, zipper->focus, mp_zipper_place(zipper), self->picks);
        if (self->picks->len)
            break;
        if (mp_zipper_place(zipper) > self->top)
            mp_zipper_up(zipper);
        else if (!enter_leading_abstraction(self, zipper))
            break;
    }
    if (self->picks->len == 1)
        mp_zipper_seek(zipper, mp_places_get(self->picks, 0));
    mp_places_reverse(self->picks);
    return self->picks;
}

/* Firing from the last place to the first takes inner redexes first, and shifts none of the places
 * that are still to be fired. */
static const GArray *choose(MpChooser *chooser, MpZipper *zipper)
{
    StrategyChooser *self = (StrategyChooser *)chooser;

    for (mp_zipper_settle(zipper); !zipper->focus->redexes; mp_zipper_settle(zipper)) {
        if (!zipper->height)
            return g_array_set_size(self->picks, 0);
        mp_zipper_up(zipper);
    }
    while (narrow_focus(self, zipper))
        continue;
    if (mp_term_is_redex(zipper->focus) && self->strategy != MP_FULL_DEVELOPMENT) {
        g_array_index(self->one_pick, MpPlace, 0) = mp_zipper_place(zipper);
        return self->one_pick;
    }
    g_array_set_size(self->picks, 0);
    mp_strategy_pick(self->strategy, zipper->focus, mp_zipper_place(zipper), self->picks);
    mp_places_reverse(self->picks);
    return self->picks;
}

static MpChooser *restart(const MpChooser *chooser)
{
    return mp_strategy_chooser_new(((const StrategyChooser *)chooser)->strategy);
}

static void free_chooser(MpChooser *chooser)
{
    g_array_unref(((StrategyChooser *)chooser)->picks);
    g_array_unref(((StrategyChooser *)chooser)->one_pick);
    g_free(chooser);
}

MpChooser *mp_strategy_chooser_new(MpStrategy strategy)
{
    static const MpChooserClass weak = {
        .choose = choose_weakly, .restart = restart, .free = free_chooser};
    static const MpChooserClass strong = {
        .choose = choose, .restart = restart, .free = free_chooser};
    StrategyChooser *self = g_new(StrategyChooser, 1);

    *self = (StrategyChooser){.chooser = {mp_strategy_is_weak(strategy) ? &weak : &strong},
                              .strategy = strategy,
                              .picks = mp_places_new(),
                              .one_pick = g_array_set_size(mp_places_new(), 1)};
    return &self->chooser;
}
