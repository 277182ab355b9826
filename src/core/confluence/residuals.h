/* Residuals: what a step makes of the other redexes. Each is left as it is, moved, copied or
 * erased.
 */
#pragma once

#include "core/calculus/step.h"

/* Where one step takes the places of a term. */
typedef struct {
    MpPlace at;
    guint32 redex_size, contractum_size;
    MpPlace body_at, argument_at; /* in the redex; the body is empty if the match fails */
    GArray *copies;               /* MpCopy */
} MpStepMap;

/* For contracting `redex`, which stands at `at`. The contractum must be within the limits. */
void mp_step_map_init(MpStepMap *map, const MpTerm *redex, MpPlace at);
void mp_step_map_clear(MpStepMap *map);

/* Appends the places of the residuals of the subterm at `other`, in pre-order. */
void mp_residuals_of(const MpStepMap *map, MpPlace other, GArray *residuals);

/* Replaces a set of places by their residuals, in pre-order. */
void mp_follow_places(const MpStepMap *map, GArray *places);

/* The place that a subterm of the reduct had before the step; MP_NONE in the identity that a failed
 * match gives. */
MpPlace mp_ancestor_of(const MpStepMap *map, MpPlace place);

/* How a redex of the reduct came to be there. */
typedef enum {
    MP_NOT_CREATED,         /* it is a residual */
    MP_CREATED_AT_HEAD,     /* an abstraction was substituted at the head of an application */
    MP_CREATED_BY_MEETING,  /* the contractum is an abstraction, and meets an argument */
    MP_CREATED_BY_DECIDING, /* a match that waited is now decided */
} MpCreation;

MpCreation mp_creation_of(const MpStepMap *map, const MpTerm *before, MpPlace redex);

/* Contracts a set of redexes and so all their residuals: inner ones first, which moves none of
 * those that are left. `followed`, if given, becomes its residuals. NULL at a limit, or if more
 * than `most` places are followed. */
MpTerm *mp_develop(const MpTerm *term, const GArray *redexes, GArray *followed, guint most);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpStepMap, mp_step_map_clear)
