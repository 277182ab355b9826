/* A step, a round or a call as a reader sees it: which part of the term after it comes from which
 * part of the term before. Parts are paired by descent, never by looking alike. Immutable. */
#pragma once

#include "notation/outline.h"

typedef struct {
    guint32 part; /* of the term before; MP_NONE in the identity that a failed match gives */
    bool exact;   /* else it was hidden in that part */
} MpAncestor;

/* A piece of the argument that the match bound. */
typedef struct {
    guint32 from;     /* its part before, or the one that hides it */
    guint32 to;       /* of a copy; MP_NONE if it is dropped */
    guint32 variable; /* the part before whose place the copy takes, or MP_NONE if none shows */
} MpPassage;

typedef struct {
    MpOutline *before, *after;
    MpAncestor *ancestors; /* by part after */
    GArray *passages;      /* MpPassage */

    /* Of one step, or of a call; else MP_NONE. */
    guint32 redex; /* part before */
    guint32 head;  /* its function, without the arguments that it takes */
    bool is_step, fails;
} MpMove;

/* `steps` holds the MpPlace that lead from the one term to the other. `call` is the place of the
 * call that they make up, or MP_NONE. NULL if there is too much to follow. */
MpMove *mp_move_new(const MpOutline *before, const MpOutline *after, const GArray *steps,
                    MpPlace call);
MpMove *mp_move_ref(const MpMove *move);
void mp_move_unref(MpMove *move);

enum { MP_LONGEST_MOVE = 200 }; /* steps */

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpMove, mp_move_unref)
