/* Who does what in a move: each box of the terms before and after it is given a role and a way to
 * go. motion.c says when. Points are in the units of the placed terms. */
#pragma once

#include "notation/move.h"
#include "render/terms/typeset.h"

typedef enum {
    MP_ACTOR_STAYS,    /* it slides to its new place */
    MP_ACTOR_TRAVELS,  /* in a copy of a matched piece */
    MP_ACTOR_DROPPED,  /* in a matched piece that nothing uses */
    MP_ACTOR_CONSUMED, /* the rest of the argument */
    MP_ACTOR_REPLACED, /* a variable, which makes way for its copy */
    MP_ACTOR_GOES,     /* the binder with its pattern, and all else that has no descendant */
    MP_ACTOR_SHRINKS,  /* into the identity, or into a name that folds it */
    MP_ACTOR_GROWS,    /* out of a name, or as the identity */
} MpActorRole;

/* A symbol that reads differently afterwards is two actors: one leaves and one arrives. */
typedef enum { MP_THROUGHOUT, MP_LEAVES, MP_ARRIVES } MpPresence;

typedef struct {
    const MpTypeset *typeset;
    const MpBox *box;
    MpPoint from, to; /* on the baseline of its line */
    guint32 passage;  /* that it is part of, or MP_NONE */
    guint8 role;      /* MpActorRole */
    guint8 presence;  /* MpPresence */
    bool changes;     /* an index that shifts, or a symbol that is renamed */
    bool meets;       /* it is in the argument, which first goes to the pattern */
} MpActor;

/* An edge of a tree is stretched between its two nodes. They are actors without a box. */
typedef struct {
    const MpTypeset *typeset;
    guint32 part; /* below it */
    MpActor upper, lower;
    MpPresence presence;
} MpMovingEdge;

typedef struct {
    GArray *edges;    /* MpMovingEdge; none in text */
    GArray *actors;   /* MpActor; those of a passage stand together, after all the others */
    MpPoint meeting;  /* how far the argument goes to stand over the pattern */
    MpPoint *detours; /* by passage, from its place before to over its variable */
    double lift;      /* of what travels, above its line */
} MpCast;

/* It borrows the typesets, which are those of the move's two outlines. */
MpCast mp_cast(const MpMove *move, MpPlacedTerm before, MpPlacedTerm after);
void mp_cast_clear(MpCast *cast);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpCast, mp_cast_clear)
