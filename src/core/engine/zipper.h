/* Reduction in a context. A zipper is a term held open at one subterm, the focus, so that a run
 * of steps deep inside costs no more than the steps themselves. */
#pragma once

#include "core/calculus/place.h"

/* The focus's parent, and sums over the whole context above. */
typedef struct {
    MpTerm *sibling;
    const MpBinder *binder;
    guint8 side;  /* MpSide of the focus */
    bool exposed; /* a match above may change if the focus becomes a matchable form */
    bool fragile; /* a match above has broken rules, so that any step may change it */
    MpPlace at;   /* of the focus */
    guint32 size, redexes;
    guint64 scale, offset; /* the whole hash is scale · focus hash + offset */
} MpFrame;

typedef struct {
    MpTerm *focus;
    MpFrame *frames; /* frames[0] is the empty context */
    guint32 height, capacity;
} MpZipper;

void mp_zipper_init(MpZipper *zipper, const MpTerm *term);
void mp_zipper_clear(MpZipper *zipper);

void mp_zipper_down(MpZipper *zipper, MpSide side);
void mp_zipper_up(MpZipper *zipper);

/* Contracts the focus, a redex. Gives MP_GOES_ON, or the limit that left the term as it was. */
MpEnd mp_zipper_contract(MpZipper *zipper);

/* Called after a step. It may settle the zipper. */
typedef void (*MpStepFunc)(MpZipper *zipper, MpPlace at, bool failed, gpointer data);

/* Moves to the redex at `at` and contracts it, and tells the observer, if there is one. */
MpEnd mp_zipper_fire(MpZipper *zipper, MpPlace at, MpStepFunc observer, gpointer data);

/* After a contraction, climbs until no match above the focus can have changed. */
void mp_zipper_settle(MpZipper *zipper);

/* The whole term. The focus stays. */
MpTerm *mp_zipper_term(const MpZipper *zipper);

/* The hash of the whole term. */
guint64 mp_zipper_hash(const MpZipper *zipper);

/* The redexes of the whole term, once settled. */
guint32 mp_zipper_redexes(const MpZipper *zipper);

static inline MpPlace mp_zipper_place(const MpZipper *zipper)
{
    return zipper->frames[zipper->height].at;
}

/* The slow half of mp_zipper_seek. */
void mp_zipper_travel(MpZipper *zipper, MpPlace at);

/* Moves the focus to a place of the whole term. In a run it is usually there already. */
static inline void mp_zipper_seek(MpZipper *zipper, MpPlace at)
{
    if (mp_zipper_place(zipper) != at)
        mp_zipper_travel(zipper, at);
}

/* The reduct of `term` by the redex at `at`, or NULL with the limit in `end`, if that is given. */
MpTerm *mp_step(const MpTerm *term, MpPlace at, MpEnd *end);

/* The term after steps that are known to be possible. */
MpTerm *mp_replay(const MpTerm *term, const MpPlace *places, gsize count);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpZipper, mp_zipper_clear)
