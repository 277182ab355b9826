/* The strategies, each as the set of redexes that it picks for a round. */
#pragma once

#include "core/calculus/place.h"

typedef enum {
    MP_NORMALISING,
    MP_LEFTMOST_OUTERMOST,
    MP_LEFTMOST_INNERMOST,
    MP_PARALLEL_OUTERMOST,
    MP_FULL_DEVELOPMENT,
    MP_WEAK_CALL_BY_VALUE,
    MP_CALL_BY_NAME,
    MP_HEAD,
} MpStrategy;

enum { MP_STRATEGY_COUNT = 8 };

/* The name used on the command line and in files. */
const char *mp_strategy_name(MpStrategy strategy);
bool mp_strategy_parse(const char *name, MpStrategy *strategy);

/* As in "LO". */
const char *mp_strategy_initials(MpStrategy strategy);

/* A weak strategy leaves some parts of a term alone, so it can end with redexes left. */
bool mp_strategy_is_weak(MpStrategy strategy);

/* Appends to `picks`, in pre-order, the redexes picked in `term`, which stands at `at`. */
void mp_strategy_pick(MpStrategy strategy, const MpTerm *term, MpPlace at, GArray *picks);

/* Appends to `blockers`, in pre-order, the reducible subterms that a waiting match waits for. */
void mp_match_blockers(const MpTerm *waiting, MpPlace at, GArray *blockers);

/* Appends an MpCursor for each part that a pattern and an argument, whose match waits, are waiting
 * for, whether or not it can be reduced. */
void mp_match_obstacles(MpCursor pattern, MpCursor argument, GArray *obstacles);

/* False if no reduction inside the term can make it a matchable form: it is headed by a variable,
 * or by a match that waits only for such terms. */
bool mp_term_can_become_matchable(const MpTerm *term);
