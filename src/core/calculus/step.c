#include "core/calculus/step.h"

#include "base/work.h"
#include "core/calculus/substitute.h"

/* A walk over the occurrences in the body, which works out the contractum without building it. */
typedef struct {
    const MpBinding *bindings;
    guint64 growth;
    GArray *copies;
    guint most;
} Forecast;

static bool add_growth(MpCursor occurrence, gpointer data)
{
    Forecast *forecast = data;

    forecast->growth += forecast->bindings[occurrence.term->secondary - 1].value->size - 1;
    return true;
}

/* One step can square the size of a term, so the size is checked before the work is done. */
static bool fits(const MpTerm *redex, const MpBinding *bindings, guint32 room)
{
    const MpTerm *body = redex->function->body;
    Forecast forecast = {.bindings = bindings};

    if ((guint64)body->size * redex->argument->size <= room)
        return true;
    mp_each_occurrence((MpCursor){.term = body}, add_growth, &forecast);
    return body->size + forecast.growth <= room;
}

static MpTerm *instantiate_body(const MpTerm *redex, const MpBinding *bindings, guint32 room)
{
    if (fits(redex, bindings, room))
        return mp_instantiate(redex->function->body, bindings);
    mp_work_add(redex->function->body->size);
    return NULL;
}

MpTerm *mp_contract(const MpTerm *redex, guint32 room)
{
    MpMatch match;

    if (redex->verdict == MP_FAIL)
        return mp_identity();
    if (mp_term_is_lambda(redex->function)) /* β: the pattern takes the whole argument */
        return instantiate_body(redex, &(MpBinding){.value = redex->argument}, room);

    mp_match(&match, redex->function, redex->argument, NULL);
    MpTerm *contractum = instantiate_body(redex, match.bindings, room);
    mp_match_clear(&match);
    return contractum;
}

static bool add_copy(MpCursor occurrence, gpointer data)
{
    Forecast *forecast = data;
    const MpBinding *binding = &forecast->bindings[occurrence.term->secondary - 1];
    MpCopy copy = {
        .secondary = occurrence.term->secondary,
        .from = binding->at,
        .to = occurrence.at + (MpPlace)forecast->growth,
        .size = binding->value->size,
        .lifts = {occurrence.binders[MP_VARIABLE], occurrence.binders[MP_MATCHABLE]},
    };

    g_array_append_val(forecast->copies, copy);
    return add_growth(occurrence, data) && forecast->copies->len < forecast->most;
}

GArray *mp_contraction_copies(const MpTerm *redex, guint most)
{
    GArray *copies = g_array_new(false, false, sizeof(MpCopy));
    MpMatch match;

    mp_match(&match, redex->function, redex->argument, NULL);
    if (match.verdict == MP_SUCCESS) {
        Forecast forecast = {.bindings = match.bindings, .copies = copies, .most = most};
        mp_each_occurrence((MpCursor){.term = redex->function->body}, add_copy, &forecast);
    }
    mp_match_clear(&match);
    return copies;
}
