/* A call: a function takes its arguments, and the case that matches is chosen. It is nothing but a
 * list of real steps, which are worked out here and taken by the reducer.
 *
 * A `rec` head is unrolled. It is then given one argument after another, for as long as what was
 * written there is an abstraction or cases. Cases that fail are passed over. If a match waits for
 * its pattern, the call ends there. If it waits for its argument, the whole call waits.
 *
 * A function by equations (equations.h) takes exactly as many arguments as it has parameters, and
 * an `if` or a `case` takes one. While such a call waits, it stays as it is written. */
#pragma once

#include "core/calculus/place.h"

typedef enum {
    MP_CALL_NONE,
    MP_CALL_READY,
    MP_CALL_WAITS, /* its steps, if any, are what to do once nothing can end the wait */
    MP_CALL_RESTS, /* a `rec` or a function that lacks arguments; its steps unfold it */
} MpCallState;

/* One match of a call. */
typedef struct {
    const MpBinder *binder;
    guint32 case_number; /* from 1, or 0 if it is no case */
    MpVerdict verdict;
    guint32 steps_before;
    MpPlace at;     /* after those steps, of the function with its argument */
    bool opens_bar; /* which must first be fired, to give the match at `at` + 1 */
} MpAttempt;

typedef struct {
    MpCallState state;
    MpPlace at;      /* of the function with the arguments that it takes, or waits for */
    MpOrigin origin; /* of the function */
    bool recursive;
    guint32 parameters; /* of a function by equations, an `if` or a `case`; else 0 */
    bool hungry;        /* it would take a further argument */
    GArray *steps;      /* MpPlace, in firing order */
    GArray *withheld; /* if it waits and has none: those that would lead to the match that waits */
    GArray *attempts; /* MpAttempt */
    GArray *blockers; /* MpCursor of what it waits for */
    GPtrArray *spine; /* the function with all its arguments, with one less, and so on */
} MpCall;

void mp_call_init(MpCall *call);
void mp_call_clear(MpCall *call);

/* Works out the call at the head of `term`, which stands at `at`. One MpCall serves many times. */
void mp_call_plan(MpCall *call, const MpTerm *term, MpPlace at);

/* A call with steps is known by the place of the last. Planning the subterm there gives them all.
 */
static inline MpPlace mp_call_place(const MpCall *call)
{
    return mp_places_get(call->steps, call->steps->len - 1);
}

/* Whether there is a call at that place of the term; if so, it is planned. */
bool mp_call_find(MpCall *call, const MpTerm *term, MpPlace at);

/* Whether it ends in a failed match, and so in the identity. */
bool mp_call_fails(const MpCall *call);

/* Its last match, which for a function by equations is that of the equation that is used, fails or
 * waits. NULL if it has none. */
const MpAttempt *mp_call_last_attempt(const MpCall *call);

/* The number of the last case that it chooses, or 0. */
guint32 mp_call_case(const MpCall *call);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpCall, mp_call_clear)
