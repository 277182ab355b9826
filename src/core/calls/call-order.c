#include "core/calls/call-order.h"

#include "core/calls/cases.h"
#include "core/calls/equations.h"
#include "core/calls/recursion.h"

enum { MOST_REMEMBERED = 200000 };

/* The abstractions in which an order looks for calls. */
typedef enum { EVERY_ABSTRACTION, LEADING_ABSTRACTIONS, NO_ABSTRACTION } Entered;

static const struct {
    const char *name;
    MpStrategy strategy;
    bool takes_arguments_first;
    bool enters_arguments; /* also those that no match waits for */
    Entered entered;
} orders[MP_CALL_ORDER_COUNT] = {
    [MP_OUTERMOST_FIRST] = {"normalising", MP_NORMALISING, false, true, EVERY_ABSTRACTION},
    [MP_ARGUMENTS_FIRST] = {"arguments-first", MP_LEFTMOST_INNERMOST, true, true,
                            EVERY_ABSTRACTION},
    [MP_CALLS_BY_WEAK_VALUE] = {"weak-call-by-value", MP_WEAK_CALL_BY_VALUE, true, true,
                                NO_ABSTRACTION},
    [MP_CALLS_BY_NAME] = {"call-by-name", MP_CALL_BY_NAME, false, false, NO_ABSTRACTION},
    [MP_CALLS_AT_HEAD] = {"head", MP_HEAD, false, false, LEADING_ABSTRACTIONS},
};

const char *mp_call_order_name(MpCallOrder order)
{
    return orders[order].name;
}

bool mp_call_order_parse(const char *name, MpCallOrder *order)
{
    for (guint i = 0; i < MP_CALL_ORDER_COUNT; i++)
        if (g_strcmp0(name, orders[i].name) == 0) {
            *order = i;
            return true;
        }
    return false;
}

MpStrategy mp_call_order_strategy(MpCallOrder order)
{
    return orders[order].strategy;
}

void mp_call_picker_init(MpCallPicker *picker, MpCallOrder order)
{
    *picker = (MpCallPicker){
        .order = order,
        .picks = mp_places_new(),
        .goals = g_array_new(false, false, sizeof(MpGoal)),
        .blockers = g_array_new(false, false, sizeof(MpCursor)),
        .finished = g_hash_table_new_full(NULL, NULL, (GDestroyNotify)mp_term_unref, NULL),
    };
    mp_call_init(&picker->call);
}

void mp_call_picker_clear(MpCallPicker *picker)
{
    g_array_unref(picker->picks);
    g_array_unref(picker->goals);
    g_array_unref(picker->blockers);
    g_hash_table_unref(picker->finished);
    mp_call_clear(&picker->call);
}

static bool pick(MpCallPicker *picker, MpPlace at)
{
    mp_places_add(picker->picks, at);
    return true;
}

static bool enters(MpCallOrder order, const MpTerm *term, MpSide side, MpDemand demand)
{
    Entered entered = orders[order].entered;

    if (!term->binder)
        return orders[order].enters_arguments;
    return demand != MP_AS_VALUE &&
           (entered == EVERY_ABSTRACTION || (entered == LEADING_ABSTRACTIONS && side == MP_SECOND));
}

/* Of an `if` or a `case`, only the arms were written, and not the workings of their bar. */
static bool search_arms(MpCallPicker *picker, MpCursor cases, MpDemand demand)
{
    const MpCursor arms[] = {mp_cases_first(cases), mp_cases_rest(cases)};

    for (gsize i = 0; i < G_N_ELEMENTS(arms); i++)
        if (enters(picker->order, cases.term, MP_SECOND, demand) &&
            mp_call_picker_search(picker, arms[i].term, (MpGoal){arms[i].at, MP_IN_FULL, false}))
            return true;
    return false;
}

/* From left to right. A `rec` or a function by equations is never entered. */
static bool search_parts(MpCallPicker *picker, const MpTerm *term, MpPlace at, MpDemand demand)
{
    if (mp_term_is_function(term))
        return false;
    if (term->binder && term->binder->role.kind && mp_term_is_cases(term))
        return search_arms(picker, (MpCursor){.term = term, .at = at}, demand);
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++) {
        MpGoal goal = {mp_place_of_child(term, at, side), (guint8)MIN(demand, MP_IN_FULL),
                       !term->binder && side == MP_FIRST};

        if (enters(picker->order, term, side, demand) &&
            mp_call_picker_search(picker, term->child[side], goal))
            return true;
    }
    return false;
}

/* Any one of them might decide the match, so none is preferred. */
static bool search_blockers(MpCallPicker *picker)
{
    guint first = picker->blockers->len;
    guint count = picker->call.blockers->len;
    guint goals = picker->goals->len;
    guint found = 0;

    g_array_append_vals(picker->blockers, picker->call.blockers->data, count);
    for (guint i = first; i < first + count; i++) {
        MpCursor blocker = g_array_index(picker->blockers, MpCursor, i);

        found +=
            mp_call_picker_search(picker, blocker.term, (MpGoal){blocker.at, MP_FOR_MATCH, false});
    }
    g_array_set_size(picker->blockers, first);
    if (found > 1)
        g_array_set_size(picker->goals, goals);
    return found > 0;
}

/* A function by equations is called before the arguments beyond its own are looked at. */
static bool search_arguments(MpCallPicker *picker, const MpTerm *term, MpPlace at)
{
    guint32 surplus = mp_surplus_arguments(term);
    const MpTerm *own = term;

    for (guint32 i = 0; i < surplus; i++)
        own = own->function;
    return (surplus &&
            mp_call_picker_search(picker, own, (MpGoal){at + surplus, MP_AS_VALUE, false})) ||
           search_parts(picker, term, at, MP_AS_VALUE);
}

static bool search_application(MpCallPicker *picker, const MpTerm *term, MpPlace at,
                               MpDemand demand)
{
    const MpCall *call = &picker->call;

    if (orders[picker->order].takes_arguments_first && search_arguments(picker, term, at))
        return true;
    mp_call_plan(&picker->call, term, at);

    MpPlace place = call->steps->len ? mp_call_place(call) : MP_NONE;
    switch (call->state) {
    case MP_CALL_READY:
        return !(demand == MP_AS_VALUE && call->hungry) && pick(picker, place);
    case MP_CALL_RESTS:
        return demand == MP_FOR_MATCH ? pick(picker, place)
                                      : search_parts(picker, term, at, demand);
    case MP_CALL_WAITS:
        if (search_blockers(picker))
            return true;
        break;
    default:
        break;
    }
    if (demand == MP_AS_VALUE)
        return false;
    return place != MP_NONE ? pick(picker, place) : search_parts(picker, term, at, demand);
}

/* The bits of a goal's demand and of those that ask for less. */
static guint bits_of(MpGoal goal)
{
    return ((2U << goal.demand) - 1) << (goal.parts_only ? MP_FOR_MATCH + 1 : 0);
}

bool mp_call_picker_search(MpCallPicker *picker, const MpTerm *term, MpGoal goal)
{
    if (!term->redexes)
        return false;

    guint finished = GPOINTER_TO_UINT(g_hash_table_lookup(picker->finished, term));
    if ((finished & bits_of(goal)) == bits_of(goal))
        return false;
    g_array_append_val(picker->goals, goal);
    if (goal.parts_only || mp_term_is_matchable_form(term)
            ? search_parts(picker, term, goal.at, goal.demand)
            : search_application(picker, term, goal.at, goal.demand))
        return true;
    g_array_set_size(picker->goals, picker->goals->len - 1);
    if (g_hash_table_size(picker->finished) == MOST_REMEMBERED)
        g_hash_table_remove_all(picker->finished);
    g_hash_table_insert(picker->finished, mp_term_ref(term),
                        GUINT_TO_POINTER(finished | bits_of(goal)));
    return false;
}

bool mp_call_picker_try_head(MpCallPicker *picker, const MpTerm *term, MpPlace at)
{
    mp_call_plan(&picker->call, term, at);
    if (picker->call.state != MP_CALL_READY || picker->call.hungry)
        return false;

    MpPlace place = mp_call_place(&picker->call);
    return (orders[picker->order].takes_arguments_first &&
            search_parts(picker, term, at, MP_AS_VALUE)) ||
           pick(picker, place);
}

GArray *mp_call_picks(MpCallOrder order, const MpTerm *term)
{
    g_auto(MpCallPicker) picker;

    mp_call_picker_init(&picker, order);
    mp_call_picker_search(&picker, term, (MpGoal){0, MP_IN_FULL, false});
    g_array_sort(picker.picks, mp_places_compare);
    return g_array_ref(picker.picks);
}
