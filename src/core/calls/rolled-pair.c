#include "core/calls/rolled-pair.h"

#include "core/calls/call-graph.h"
#include "core/calls/recursion.h"

void mp_rolled_pair_init(MpRolledPair *pair, const MpTerm *real)
{
    g_autoptr(MpTerm) rolled = mp_roll(real);

    mp_zipper_init(&pair->real, real);
    mp_zipper_init(&pair->rolled, rolled);
    mp_call_init(&pair->call);
}

void mp_rolled_pair_clear(MpRolledPair *pair)
{
    mp_zipper_clear(&pair->real);
    mp_zipper_clear(&pair->rolled);
    mp_call_clear(&pair->call);
}

static void up(MpRolledPair *pair)
{
    mp_zipper_up(&pair->real);
    mp_zipper_up(&pair->rolled);
}

/* The two have one shape outside `rec` forms. */
static bool can_descend(const MpRolledPair *pair)
{
    return !mp_term_is_rec(pair->real.focus) && !mp_term_is_rec(pair->rolled.focus) &&
           pair->real.focus->kind == pair->rolled.focus->kind;
}

bool mp_rolled_pair_seek(MpRolledPair *pair, const MpZipper *leader, MpPlace at)
{
    while (!mp_place_within(at, leader->focus, mp_zipper_place(leader)))
        up(pair);
    while (mp_zipper_place(leader) != at && can_descend(pair)) {
        MpSide side = mp_place_side(at, leader->focus, mp_zipper_place(leader));

        mp_zipper_down(&pair->real, side);
        mp_zipper_down(&pair->rolled, side);
    }
    return mp_zipper_place(leader) == at;
}

/* A function takes no more arguments than it is deep. */
void mp_rolled_pair_plan_call(MpRolledPair *pair)
{
    const MpTerm *redex = pair->real.focus;

    for (guint32 left = (mp_term_is_rec(redex) ? redex : redex->function)->depth;
         left > 0 && pair->real.height; left--) {
        const MpFrame *frame = &pair->real.frames[pair->real.height];

        if (frame->binder || frame->side != MP_FIRST)
            break;
        up(pair);
    }
    mp_call_plan(&pair->call, pair->real.focus, mp_zipper_place(&pair->real));
}

/* `followed` says that the rolled term has taken the same steps as the real one. If it has not, or
 * if they put an unrolled form together, its focus is rolled afresh from the real focus. */
static void catch_up(MpRolledPair *pair, bool followed)
{
    if (followed && !mp_roll_again(&pair->rolled))
        return;
    while (pair->real.height > pair->rolled.height)
        mp_zipper_up(&pair->real);
    mp_term_replace(&pair->rolled.focus, mp_roll(pair->real.focus));
}

bool mp_rolled_pair_call(MpRolledPair *pair, MpStepFunc observer, gpointer data)
{
    MpPlace real_at = mp_zipper_place(&pair->real);
    MpPlace rolled_at = mp_zipper_place(&pair->rolled);
    MpCall *call = &pair->call;

    mp_call_plan(call, pair->real.focus, real_at);

    bool made = call->steps->len && mp_call_place(call) == real_at;
    for (guint i = 0; made && i < call->steps->len; i++)
        made = mp_zipper_fire(&pair->real, mp_places_get(call->steps, i), observer, data) ==
               MP_GOES_ON;
    mp_zipper_seek(&pair->real, real_at);

    g_autoptr(MpTerm) before = NULL;
    bool followed =
        made && mp_call_unfolding(&pair->rolled, rolled_at, call, &before) == MP_GOES_ON;
    mp_zipper_seek(&pair->rolled, rolled_at);
    catch_up(pair, followed);
    return made;
}

void mp_rolled_pair_step(MpRolledPair *pair, MpPlace at)
{
    bool in_both = mp_rolled_pair_seek(pair, &pair->real, at) && can_descend(pair);
    MpPlace shared = mp_zipper_place(&pair->real);
    G_GNUC_UNUSED g_autoptr(MpTerm) before = mp_term_ref(pair->rolled.focus);

    mp_zipper_fire(&pair->real, at, NULL, NULL);
    mp_zipper_seek(&pair->real, shared);
    catch_up(pair, in_both && mp_zipper_contract(&pair->rolled) == MP_GOES_ON);
}
