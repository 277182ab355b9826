/* Following a strategy through terms that are too large as trees, but small when equal parts are
 * shared. Such a term has no places, so it cannot be shown, and nothing outside sees one. */
#pragma once

#include "core/engine/run.h"

typedef struct {
    MpStrategy strategy; /* not a weak one */
    guint32 room;        /* the nodes, as a tree, of a term to land on */
    guint64 most_rounds;
    guint64 work; /* that is left, for this leap and later ones */
    MpWatch *watch;
} MpLeap;

/* With the room and the work that `reduce` allows. */
MpLeap mp_leap_default(MpStrategy strategy, guint64 most_rounds, MpWatch *watch);

/* The first term that fits after a round or more, whose rounds and steps are added to `count`.
 * NULL if the limits come first. */
MpTerm *mp_leap(MpLeap *leap, const MpTerm *term, MpCount *count);
