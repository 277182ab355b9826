/* Which calls to make next. As S does with redexes, the default order takes the outermost call
 * and, where that waits, works on all that it waits for at once. */
#pragma once

#include "core/calls/call.h"
#include "core/engine/strategy.h"

typedef enum {
    MP_OUTERMOST_FIRST,
    MP_ARGUMENTS_FIRST,
    MP_CALLS_BY_WEAK_VALUE,
    MP_CALLS_BY_NAME,
    MP_CALLS_AT_HEAD,
} MpCallOrder;

enum { MP_CALL_ORDER_COUNT = 5 };

/* The name used on the command line and in files. */
const char *mp_call_order_name(MpCallOrder order);
bool mp_call_order_parse(const char *name, MpCallOrder *order);

/* The strategy that is to steps what the order is to calls. If it is weak, so is the order. */
MpStrategy mp_call_order_strategy(MpCallOrder order);

/* The places of the calls of the next round, in pre-order. If the order is not weak, a term without
 * any is a normal form, but for `rec` names that nothing calls. */
GArray *mp_call_picks(MpCallOrder order, const MpTerm *term);

/* The rest lets a run go on from where it last looked. */

/* How far a subterm must be taken. Each asks for more than the one before. */
typedef enum {
    MP_AS_VALUE, /* no function is entered, or given only some of its arguments */
    MP_IN_FULL,
    MP_FOR_MATCH, /* until it is a matchable form, so a `rec` name is unfolded too */
} MpDemand;

typedef struct {
    MpPlace at;
    guint8 demand;   /* MpDemand */
    bool parts_only; /* the call at its head has been looked at */
} MpGoal;

typedef struct {
    MpCallOrder order;
    GArray *picks; /* MpPlace */
    GArray *goals; /* MpGoal, from the outermost down to the last that holds all the picks */
    MpCall call;
    GArray *blockers;
    GHashTable *finished; /* MpTerm → the demands under which it has no call */
} MpCallPicker;

void mp_call_picker_init(MpCallPicker *picker, MpCallOrder order);
void mp_call_picker_clear(MpCallPicker *picker);

/* Adds the picks in `term`, and the goals on the way to them. False if there are none. */
bool mp_call_picker_search(MpCallPicker *picker, const MpTerm *term, MpGoal goal);

/* The same for the head of a longer application, if that is enough to tell. Sets `call.hungry` if
 * it might be with one more argument. */
bool mp_call_picker_try_head(MpCallPicker *picker, const MpTerm *term, MpPlace at);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpCallPicker, mp_call_picker_clear)
