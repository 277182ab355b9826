#include "core/calls/call-run.h"

typedef struct {
    MpChooser chooser;
    MpPlace within;
    MpPlace first;        /* only calls from this place on are made, */
    guint32 nodes_beyond; /* and none in so many nodes at the end of the term */
    MpCallPicker
        picker; /* its picks are the calls that were chosen together and are not made yet */
    MpCall next;
    MpPlace last; /* of the last call, if that was chosen alone; else 0 */
} CallChooser;

static MpGoal innermost_goal(const CallChooser *self)
{
    return g_array_index(self->picker.goals, MpGoal, self->picker.goals->len - 1);
}

/* A function may have thousands of arguments, and looking at them all for each call would be
 * quadratic. So the next call is first sought where the last one was, an argument at a time. */
static bool pick_at_same_head(CallChooser *self, MpZipper *zipper)
{
    MpPlace outermost = self->picker.goals->len ? innermost_goal(self).at : MP_NONE;

    for (MpPlace at = self->last; at > outermost; at--) {
        mp_zipper_seek(zipper, at);
        if (mp_call_picker_try_head(&self->picker, zipper->focus, at))
            return true;
        if (!self->picker.call.hungry)
            break;
    }
    return false;
}

static void drop_picks_outside(CallChooser *self, const MpZipper *zipper)
{
    GArray *picks = self->picker.picks;
    MpPlace end = zipper->frames[zipper->height].size + zipper->focus->size - self->nodes_beyond;

    for (guint i = picks->len; i-- > 0;)
        if (mp_places_get(picks, i) < self->first || mp_places_get(picks, i) >= end)
            g_array_remove_index(picks, i);
}

/* Nothing outside a goal can change until that goal is met, so the search goes on from the
 * innermost goal and not from the root. */
static void pick_calls(CallChooser *self, MpZipper *zipper)
{
    MpCallPicker *picker = &self->picker;
    bool found = pick_at_same_head(self, zipper);

    while (!found && picker->goals->len) {
        MpGoal goal = innermost_goal(self);

        g_array_set_size(picker->goals, picker->goals->len - 1);
        mp_zipper_seek(zipper, goal.at);
        if (goal.demand != MP_FOR_MATCH || !mp_term_is_matchable_form(zipper->focus))
            found = mp_call_picker_search(picker, zipper->focus, goal);
    }
    if (picker->picks->len > 1)
        g_array_sort(picker->picks, mp_places_compare);
    self->last = picker->picks->len == 1 ? mp_places_get(picker->picks, 0) : 0;
    drop_picks_outside(self, zipper);
}

/* Most often the call that was just picked is the last that the picker planned. */
static bool take_pickers_plan(CallChooser *self, const MpZipper *zipper)
{
    MpCall planned = self->picker.call;

    if (!planned.spine->len || planned.spine->pdata[0] != zipper->focus || !planned.steps->len ||
        mp_call_place(&planned) != mp_zipper_place(zipper))
        return false;
    self->picker.call = self->next;
    self->next = planned;
    return true;
}

/* Making the last pick first shifts none of the places that are still to come. */
static const GArray *choose(MpChooser *chooser, MpZipper *zipper)
{
    CallChooser *self = (CallChooser *)chooser;
    const GArray *picks = self->picker.picks;
    bool picks_afresh = !picks->len;

    if (picks_afresh)
        pick_calls(self, zipper);
    if (!picks->len)
        return picks;
    mp_zipper_seek(zipper, mp_places_get(picks, picks->len - 1));
    if (!picks_afresh || !take_pickers_plan(self, zipper))
        mp_call_plan(&self->next, zipper->focus, mp_zipper_place(zipper));
    return self->next.steps;
}

static bool has_more(MpChooser *chooser)
{
    GArray *picks = ((CallChooser *)chooser)->picker.picks;

    return g_array_set_size(picks, picks->len - 1)->len > 0;
}

static CallChooser *chooser_new(MpCallOrder order, MpPlace within);

static MpChooser *restart(const MpChooser *chooser)
{
    const CallChooser *self = (const CallChooser *)chooser;
    CallChooser *again = chooser_new(self->picker.order, self->within);

    again->first = self->first;
    again->nodes_beyond = self->nodes_beyond;
    return &again->chooser;
}

static void free_chooser(MpChooser *chooser)
{
    g_autofree CallChooser *self = (CallChooser *)chooser;

    mp_call_picker_clear(&self->picker);
    mp_call_clear(&self->next);
}

static CallChooser *chooser_new(MpCallOrder order, MpPlace within)
{
    static const MpChooserClass class = {.makes_calls = true,
                                         .choose = choose,
                                         .has_more = has_more,
                                         .restart = restart,
                                         .free = free_chooser};
    CallChooser *self = g_new(CallChooser, 1);

    *self = (CallChooser){.chooser = {&class}, .within = within};
    mp_call_picker_init(&self->picker, order);
    mp_call_init(&self->next);
    g_array_append_vals(self->picker.goals, &(MpGoal){within, MP_IN_FULL, false}, 1);
    return self;
}

MpRun *mp_call_run_new(const MpTerm *term, MpCallOrder order, MpPlace within, MpWatch *watch)
{
    return mp_run_new_with(term, &chooser_new(order, within)->chooser, watch);
}

MpRun *mp_call_run_new_as_needed(const MpTerm *term, MpCallOrder order, MpPlace within,
                                 MpWatch *watch)
{
    CallChooser *self = chooser_new(order, 0);

    self->first = within;
    self->nodes_beyond = term->size - within - mp_term_at(term, within)->size;
    return mp_run_new_with(term, &self->chooser, watch);
}

const MpCall *mp_call_run_next(MpRun *run)
{
    return mp_run_next(run)->len ? &((const CallChooser *)mp_run_chooser(run))->next : NULL;
}
