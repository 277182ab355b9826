/* What a question can ask for, and in which notation. */
#pragma once

typedef enum {
    MP_ASK_INDICES,
    MP_ASK_NAMES,
    MP_ASK_VARIABLES,
    MP_ASK_MATCHABLES,
    MP_ASK_MATCH,
    MP_ASK_UP,
    MP_ASK_UP_MATCHABLES,
    MP_ASK_DOWN,
    MP_ASK_DOWN_MATCHABLES,
    MP_ASK_SUBSTITUTE,
} MpOperation;

/* Flags, since a term with its definitions can have both. */
typedef enum {
    MP_ANY_NOTATION = 0,
    MP_WITH_NAMES = 1 << 0,
    MP_WITH_INDICES = 1 << 1,
} MpNotationFlags;
