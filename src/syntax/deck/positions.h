/* The options that list positions, as in `--at 1 21 root`, and the paths that they stand for. */
#pragma once

#include "core/calculus/place.h"

typedef enum {
    MP_LIST_AT,
    MP_LIST_FOLLOW,
    MP_LIST_LEFT,
    MP_LIST_RIGHT,
    MP_POSITION_LISTS
} MpPositionList;

/* As in "--at". */
const char *mp_position_option(MpPositionList list);

/* The one of `lists` that an option fills. Each is of strings. */
GPtrArray *mp_positions_of_option(GPtrArray *const lists[MP_POSITION_LISTS], const char *option);

/* Adds one position, or several with commas between them. */
void mp_positions_add(GPtrArray *list, const char *value);

/* Fires the redex, or makes the call, at each position in turn. It replaces `term`, and appends the
 * MpPlace of every step to `steps`. Gives NULL, or else why it could not go on. */
char *mp_positions_walk(const GPtrArray *positions, bool by_calls, MpTerm **term, GArray *steps);
