/* A chooser tells a run which move to make next. A move is a list of steps: by steps it is a round
 * of the strategy (strategy-chooser.c), and by calls it is one call (core/calls/call-run.c). */
#pragma once

#include "core/engine/zipper.h"

typedef struct MpChooser MpChooser;

typedef struct {
    bool makes_calls;

    /* The places of the next move's steps in firing order, borrowed; empty if no move is left. It
     * leaves the zipper open at a subterm that holds them all. */
    const GArray *(*choose)(MpChooser *chooser, MpZipper *zipper);

    /* Told that the move was made. It answers whether moves that it chose together with this one
     * are still to come. NULL if it chooses one move at a time. */
    bool (*has_more)(MpChooser *chooser);

    /* A chooser like this one, for a run that starts again from the first term. */
    MpChooser *(*restart)(const MpChooser *chooser);
    void (*free)(MpChooser *chooser);
} MpChooserClass;

/* The first member of each kind of chooser. */
struct MpChooser {
    const MpChooserClass *class;
};
