/* The slips that students are known to make. The other files of this folder each tell whether a
 * wrong answer is what one of them would give; the rules in core/calculus know nothing of them. */
#pragma once

#include "core/calculus/place.h"

typedef struct {
    const char *name;   /* for scripts */
    const char *label;  /* untranslated, for a list */
    const char *advice; /* untranslated sentences, given the place and what stands there; or NULL */
} MpSlip;

/* In counting binders. */
extern const MpSlip mp_missed_up, mp_missed_up_matchables, mp_missed_down,
    mp_missed_down_matchables, mp_needless_down, mp_counted_patterns, mp_counted_bodies,
    mp_counted_inwards, mp_ignored_binders, mp_moved_too_much, mp_moved_other_sort;
/* In what binds a symbol. */
extern const MpSlip mp_captured, mp_mistook_scope, mp_skipped_pattern, mp_replaced_namesake,
    mp_listed_bound, mp_listed_other_sort;
/* In matching. */
extern const MpSlip mp_waited_at_failure, mp_waited_for_value, mp_failed_too_soon,
    mp_split_too_soon, mp_bound_twice, mp_left_unbound;
/* In writing a reduction. The ruling says what is amiss, so these have no advice. */
extern const MpSlip mp_skipped_steps, mp_stopped_early;

/* A slip, and where it shows. */
typedef struct {
    const MpSlip *slip; /* NULL if none was found */
    MpSide side;        /* MP_FIRST for the term that was set, MP_SECOND for the answer */
    MpPlace at;
} MpFinding;

/* Slips are looked for in terms that a person could have written. */
enum { MP_LARGEST_WITH_SLIPS = 2000 };
