#include "core/calls/call.h"

#include "base/work.h"
#include "core/calculus/match.h"
#include "core/calls/cases.h"
#include "core/calls/equations.h"
#include "core/calls/recursion.h"
#include "core/engine/strategy.h"
#include "core/engine/zipper.h"

/* Stands for the place of a pattern that the steps so far have moved. */
#define MOVED (1U << 30)

typedef struct {
    MpCall *call;
    const MpTerm *term;
    MpPlace at;
    guint32 arguments;     /* not yet taken */
    const MpTerm *written; /* what takes the next one, before any substitution */
    guint32 cases_passed;  /* for that argument */
    MpTerm *gathered;      /* stands in for the next argument: all of them, as one compound */

    /* The term after the first `taken` steps. Only a pattern with a variable needs it. */
    MpZipper ahead;
    guint taken;
} Planner;

void mp_call_init(MpCall *call)
{
    *call = (MpCall){
        .steps = mp_places_new(),
        .withheld = mp_places_new(),
        .attempts = g_array_new(false, false, sizeof(MpAttempt)),
        .blockers = g_array_new(false, false, sizeof(MpCursor)),
        .spine = g_ptr_array_new(),
    };
}

void mp_call_clear(MpCall *call)
{
    g_clear_pointer(&call->steps, g_array_unref);
    g_clear_pointer(&call->withheld, g_array_unref);
    g_clear_pointer(&call->attempts, g_array_unref);
    g_clear_pointer(&call->blockers, g_array_unref);
    g_clear_pointer(&call->spine, g_ptr_array_unref);
}

/* Of the function with its next argument. Taking an argument moves no place on the spine. */
static MpPlace next_place(const Planner *planner)
{
    return planner->at + planner->arguments - 1;
}

/* The function as the steps so far leave it, or NULL if they meet a limit. */
static const MpTerm *actual_function(Planner *planner)
{
    const GArray *steps = planner->call->steps;

    if (!planner->ahead.focus)
        mp_zipper_init(&planner->ahead, planner->term);
    for (; planner->taken < steps->len; planner->taken++) {
        mp_zipper_seek(&planner->ahead, mp_places_get(steps, planner->taken) - planner->at);
        if (mp_zipper_contract(&planner->ahead) != MP_GOES_ON)
            return NULL;
    }
    mp_zipper_seek(&planner->ahead, next_place(planner) + 1 - planner->at);
    return planner->ahead.focus;
}

static MpCursor first_match(const Planner *planner, const MpTerm *function, bool is_cases)
{
    MpCursor cursor = {.term = function,
                       .at = planner->call->steps->len ? MOVED : next_place(planner) + 1};

    return is_cases ? mp_cases_first(cursor) : cursor;
}

/* Drops the blockers that are in no place of the term. Tells whether one could be computed. */
static bool waits_for_moved_pattern(GArray *blockers)
{
    bool waits = false;

    for (guint i = blockers->len; i > 0; i--) {
        MpCursor blocker = g_array_index(blockers, MpCursor, i - 1);

        if (blocker.at >= MOVED) {
            waits |= mp_term_can_become_matchable(blocker.term);
            g_array_remove_index_fast(blockers, i - 1);
        }
    }
    return waits;
}

static void wait_for(const Planner *planner, MpCursor tried, MpCursor argument, bool is_cases)
{
    MpCall *call = planner->call;

    mp_match_obstacles(mp_cursor_child(tried, MP_FIRST), argument, call->blockers);
    if (waits_for_moved_pattern(call->blockers))
        return;
    call->state = MP_CALL_WAITS;
    call->at = next_place(planner);
    if (call->parameters || (call->recursive && !mp_call_case(call))) {
        g_array_append_vals(call->withheld, call->steps->data, call->steps->len);
        g_array_set_size(call->steps, 0);
    } else if (is_cases && !call->steps->len) {
        mp_places_add(call->steps, call->at);
    }
}

static void note_attempt(const Planner *planner, const MpTerm *tried, MpVerdict verdict,
                         bool is_cases)
{
    MpCall *call = planner->call;
    MpOrigin origin = tried->binder->origin;
    MpAttempt attempt = {tried->binder,       0,       verdict, call->steps->len,
                         next_place(planner), is_cases};

    if (origin.definition == call->origin.definition && origin.part != MP_ORIGIN_START &&
        origin.part != MP_ORIGIN_INSIDE)
        attempt.case_number = origin.part;
    else if (is_cases || planner->cases_passed)
        attempt.case_number = planner->cases_passed + 1;
    g_array_append_val(call->attempts, attempt);
}

/* The compound is placed so that the arguments in it have the places that they have in the term. */
static MpCursor next_argument(const Planner *planner)
{
    MpCursor applied = {.term = planner->call->spine->pdata[planner->arguments - 1],
                        .at = next_place(planner)};

    if (!planner->gathered)
        return mp_cursor_child(applied, MP_SECOND);
    return (MpCursor){.term = planner->gathered,
                      .at = applied.at + applied.term->size - planner->gathered->size};
}

/* Tries one match on the next argument. False if the call ends there. */
static bool try_match(Planner *planner)
{
    MpCall *call = planner->call;
    MpPlace at = next_place(planner);
    MpCursor argument = next_argument(planner);
    bool is_cases = mp_term_is_cases(planner->written);
    MpCursor written = first_match(planner, planner->written, is_cases);
    MpCursor tried = written;

    if (written.term->pattern->reach[MP_VARIABLE] && call->steps->len) {
        const MpTerm *function = actual_function(planner);

        if (!function)
            return false;
        tried = first_match(planner, function, is_cases);
    }

    MpVerdict verdict = mp_match_verdict(tried.term, argument.term);
    note_attempt(planner, written.term, verdict, is_cases);
    if (verdict == MP_WAIT) {
        wait_for(planner, tried, argument, is_cases);
        return false;
    }

    /* Cases take three steps: the bar opens, the match is made, and the rest is dropped or kept. */
    g_array_append_vals(call->steps, (MpPlace[]){at, at + 1, at}, is_cases ? 3 : 1);
    if (verdict == MP_SUCCESS) {
        planner->written = is_cases ? written.term->body->body : written.term->body;
        planner->arguments--;
        planner->cases_passed = 0;
    } else if (is_cases) {
        planner->written = mp_cases_rest((MpCursor){.term = planner->written}).term;
        planner->cases_passed++;
    }
    return verdict == MP_SUCCESS || is_cases;
}

/* Y F → (λx. F (x x)) (λx. F (x x)) → F f* → t, with f* for f. */
static void unroll(Planner *planner)
{
    MpPlace at = planner->at + planner->arguments;

    g_array_append_vals(planner->call->steps, (MpPlace[]){at, at, at},
                        mp_term_is_rolled(planner->written) ? 3 : 2);
    planner->written = mp_rec_function(planner->written)->body;
}

/* G ^even → the function `even`. The name is no argument of the call, and its matches no attempts.
 */
static void choose_member(Planner *planner)
{
    MpCall *call = planner->call;
    guint32 others = planner->arguments - 1;

    while (planner->arguments > others && planner->written->binder && try_match(planner))
        continue;
    if (planner->arguments > others)
        return;
    call->origin = mp_call_last_attempt(call)->binder->origin;
    g_array_set_size(call->attempts, 0);
    g_ptr_array_set_size(call->spine, (gint)others);
}

static guint32 parameters_of(const MpTerm *term)
{
    return term->binder ? term->binder->role.parameters : 0;
}

/* After the last of these steps, the cases stand before the compound as if it were that argument.
 */
static bool gather(Planner *planner)
{
    MpCall *call = planner->call;

    mp_places_add(call->steps, next_place(planner));
    if (parameters_of(planner->written) > 1) {
        planner->written = planner->written->body;
        planner->arguments--;
        return true;
    }
    planner->gathered = mp_gather_arguments(
        planner->written, call->spine->pdata[planner->arguments - 1], call->parameters);
    if (planner->gathered)
        planner->written = planner->written->body->function;
    return planner->gathered != NULL;
}

/* Gives a function by equations its own arguments, or as many of them as there are. */
static void take_parameters(Planner *planner)
{
    MpCall *call = planner->call;
    guint32 surplus = planner->arguments - MIN(planner->arguments, call->parameters);
    bool goes_on = true;

    call->hungry = planner->arguments < call->parameters;
    if (call->hungry && call->state == MP_CALL_READY)
        call->state = MP_CALL_RESTS;
    while (goes_on && planner->arguments > surplus && planner->written->binder)
        goes_on = planner->written->binder->role.kind == MP_ROLE_GATHERER ? gather(planner)
                                                                          : try_match(planner);
}

/* Any other function takes arguments for as long as an abstraction was written. */
static void take_arguments(Planner *planner)
{
    bool goes_on = true;

    while (goes_on && planner->written->binder && !parameters_of(planner->written)) {
        planner->call->hungry = !planner->arguments;
        goes_on = planner->arguments && try_match(planner);
    }
}

void mp_call_plan(MpCall *call, const MpTerm *term, MpPlace at)
{
    const MpTerm *head = term;

    g_array_set_size(call->steps, 0);
    g_array_set_size(call->withheld, 0);
    g_array_set_size(call->attempts, 0);
    g_array_set_size(call->blockers, 0);
    g_ptr_array_set_size(call->spine, 0);
    for (; head->kind == MP_APPLICATION && !mp_term_is_rec(head); head = head->function)
        g_ptr_array_add(call->spine, (gpointer)head);
    mp_work_add(1 + call->spine->len / 4);

    Planner planner = {
        .call = call, .term = term, .at = at, .arguments = call->spine->len, .written = head};
    call->recursive = head->kind == MP_APPLICATION;
    call->parameters = 0;
    call->hungry = false;
    call->state = mp_term_is_index(head) || (!call->recursive && !planner.arguments)
                      ? MP_CALL_NONE
                      : MP_CALL_READY;
    call->origin = mp_term_is_index(head)
                       ? (MpOrigin){0}
                       : (call->recursive ? mp_rec_function(head) : head)->binder->origin;
    if (call->recursive)
        unroll(&planner);
    if (call->recursive && planner.arguments &&
        mp_term_is_member(call->spine->pdata[planner.arguments - 1]))
        choose_member(&planner);
    if (call->recursive && !planner.arguments)
        call->state = MP_CALL_RESTS;

    /* An attempt that is left is that of a name which chose no member, and ends the call. */
    call->parameters = call->attempts->len ? 0 : parameters_of(planner.written);
    if (call->parameters)
        take_parameters(&planner);
    else if (!call->attempts->len)
        take_arguments(&planner);
    if (call->state != MP_CALL_WAITS)
        call->at = call->steps->len ? mp_call_place(call) : at;
    mp_term_unref(planner.gathered);
    mp_zipper_clear(&planner.ahead);
}

bool mp_call_find(MpCall *call, const MpTerm *term, MpPlace at)
{
    const MpTerm *subterm = mp_term_at(term, at);

    if (subterm)
        mp_call_plan(call, subterm, at);
    return subterm && call->steps->len && mp_call_place(call) == at;
}

const MpAttempt *mp_call_last_attempt(const MpCall *call)
{
    guint count = call->attempts->len;

    return count ? &g_array_index(call->attempts, MpAttempt, count - 1) : NULL;
}

bool mp_call_fails(const MpCall *call)
{
    const MpAttempt *last = mp_call_last_attempt(call);

    return last && last->verdict == MP_FAIL && !last->opens_bar;
}

guint32 mp_call_case(const MpCall *call)
{
    for (guint i = call->attempts->len; i > 0; i--) {
        const MpAttempt *attempt = &g_array_index(call->attempts, MpAttempt, i - 1);

        if (attempt->verdict == MP_SUCCESS && attempt->case_number)
            return attempt->case_number;
    }
    return 0;
}
