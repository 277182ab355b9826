#include "core/calls/rolled-twin.h"

#include "core/calls/call-graph.h"
#include "core/calls/recursion.h"

void mp_rolled_twin_init(MpRolledTwin *twin, const MpTerm *real)
{
    g_autoptr(MpTerm) rolled = mp_roll(real);

    mp_zipper_init(&twin->real, real);
    mp_zipper_init(&twin->rolled, rolled);
    mp_call_init(&twin->call);
}

void mp_rolled_twin_clear(MpRolledTwin *twin)
{
    mp_zipper_clear(&twin->real);
    mp_zipper_clear(&twin->rolled);
    mp_call_clear(&twin->call);
}

static void up(MpRolledTwin *twin)
{
    mp_zipper_up(&twin->real);
    mp_zipper_up(&twin->rolled);
}

/* The two have one shape outside `rec` forms. */
static bool can_descend(const MpRolledTwin *twin)
{
    return !mp_term_is_rec(twin->real.focus) && !mp_term_is_rec(twin->rolled.focus) &&
           twin->real.focus->kind == twin->rolled.focus->kind;
}

bool mp_rolled_twin_seek(MpRolledTwin *twin, const MpZipper *leader, MpPlace at)
{
    while (!mp_place_within(at, leader->focus, mp_zipper_place(leader)))
        up(twin);
    while (mp_zipper_place(leader) != at && can_descend(twin)) {
        MpSide side = mp_place_side(at, leader->focus, mp_zipper_place(leader));

        mp_zipper_down(&twin->real, side);
        mp_zipper_down(&twin->rolled, side);
    }
    return mp_zipper_place(leader) == at;
}

/* A function takes no more arguments than it is deep. */
void mp_rolled_twin_plan_round(MpRolledTwin *twin)
{
    const MpTerm *redex = twin->real.focus;

    for (guint32 left = (mp_term_is_rec(redex) ? redex : redex->function)->depth;
         left > 0 && twin->real.height; left--) {
        const MpFrame *frame = &twin->real.frames[twin->real.height];

        if (frame->binder || frame->side != MP_FIRST)
            break;
        up(twin);
    }
    mp_call_plan(&twin->call, twin->real.focus, mp_zipper_place(&twin->real));
}

/* Unless the rolled term has `followed` and stayed rolled, it is made again from the real one. */
static void catch_up(MpRolledTwin *twin, bool followed)
{
    if (followed && !mp_roll_again(&twin->rolled))
        return;
    while (twin->real.height > twin->rolled.height)
        mp_zipper_up(&twin->real);
    mp_term_replace(&twin->rolled.focus, mp_roll(twin->real.focus));
}

bool mp_rolled_twin_call(MpRolledTwin *twin, MpStepFunc observer, gpointer data)
{
    MpPlace real_at = mp_zipper_place(&twin->real);
    MpPlace rolled_at = mp_zipper_place(&twin->rolled);
    MpCall *call = &twin->call;

    mp_call_plan(call, twin->real.focus, real_at);

    bool made = call->steps->len && mp_call_place(call) == real_at;
    for (guint i = 0; made && i < call->steps->len; i++)
        made = mp_zipper_fire(&twin->real, mp_places_get(call->steps, i), observer, data) ==
               MP_GOES_ON;
    mp_zipper_seek(&twin->real, real_at);

    g_autoptr(MpTerm) before = NULL;
    bool followed =
        made && mp_call_unfolding(&twin->rolled, rolled_at, call, &before) == MP_GOES_ON;
    mp_zipper_seek(&twin->rolled, rolled_at);
    catch_up(twin, followed);
    return made;
}

void mp_rolled_twin_step(MpRolledTwin *twin, MpPlace at)
{
    bool in_both = mp_rolled_twin_seek(twin, &twin->real, at) && can_descend(twin);
    MpPlace shared = mp_zipper_place(&twin->real);
    G_GNUC_UNUSED g_autoptr(MpTerm) before = mp_term_ref(twin->rolled.focus);

    mp_zipper_fire(&twin->real, at, NULL, NULL);
    mp_zipper_seek(&twin->real, shared);
    catch_up(twin, in_both && mp_zipper_contract(&twin->rolled) == MP_GOES_ON);
}
