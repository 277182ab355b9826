/* The way to reduce a term, as `--by` and `--strategy` ask for it. */
#pragma once

#include "core/calls/call-order.h"
#include "core/engine/strategy.h"

#include <glib/gi18n-lib.h>

typedef struct {
    bool has_level; /* it was given, or the strategy works at one level only */
    bool by_calls;
    bool has_strategy;
    MpStrategy strategy; /* what a run follows by steps */
    MpCallOrder order;   /* and by calls */
} MpWay;

/* Either argument may be NULL. Gives NULL, or else what is wrong. */
char *mp_way_parse(const char *level, const char *strategy, MpWay *way);

#define MP_LEVEL_HELP N_("steps (the default) or calls")
#define MP_STRATEGY_HELP                                                                           \
    N_("normalising (the default), leftmost-outermost or normal, leftmost-innermost or "           \
       "applicative, parallel-outermost, "                                                         \
       "full-development, weak-call-by-value, call-by-name, head or, by calls, arguments-first")
