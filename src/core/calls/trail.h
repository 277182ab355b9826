/* A term under reduction that remembers two things about each of its parts: which call wrote it,
 * and what later steps made of it. call-tree.c builds the tree of calls from these. */
#pragma once

#include "core/calls/call.h"

typedef struct MpTrail MpTrail;
typedef struct MpShadow MpShadow;

/* A subterm as it stood at some moment, with what the trail remembers of it. */
typedef struct {
    MpTerm *term;
    MpShadow *shadow;
} MpSnapshot;

/* The abstractions that a subterm stands in, from the innermost. The trail owns them. */
typedef struct MpScope {
    const MpBinder *binder;
    MpSide side;
    const struct MpScope *outer;
} MpScope;

/* Calls are known by numbers that the caller chooses. `writer` is taken to have written `start`. */
MpTrail *mp_trail_new(const MpTerm *start, guint32 writer);
void mp_trail_free(MpTrail *trail);

/* Moves the focus, of which the next functions speak. It gives the subterm there, borrowed. */
const MpTerm *mp_trail_seek(MpTrail *trail, MpPlace at);

guint32 mp_trail_writer(const MpTrail *trail);
const MpScope *mp_trail_scope(const MpTrail *trail);
MpSnapshot mp_trail_snapshot(const MpTrail *trail);

/* The innermost numbered call whose result holds the focus, and the place of that result. MP_NONE
 * if there is none. */
guint32 mp_trail_enclosing_call(const MpTrail *trail, MpPlace *at);

/* Contracts the focus, a redex. */
void mp_trail_step(MpTrail *trail);

/* Makes the call that was planned at the focus, and gives its result. With a `number`, the call
 * becomes the writer of its function's body. With MP_NONE, the body keeps the writers it has. */
MpSnapshot mp_trail_call(MpTrail *trail, const MpCall *call, guint32 number);

/* The snapshot's term, as far as all the steps so far have evaluated it or any copy of it. With a
 * count of `arguments`, only that many are evaluated, and the function stays as it was. */
MpTerm *mp_trail_evaluated(MpTrail *trail, MpSnapshot snapshot);
MpTerm *mp_trail_with_evaluated_arguments(MpTrail *trail, MpSnapshot snapshot, guint32 arguments);

void mp_snapshot_clear(MpSnapshot *snapshot);
