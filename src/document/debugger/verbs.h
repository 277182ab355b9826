/* What the debugger can be told to do. Each verb is one row of the table in verbs.c, and one action
 * of the window. A command is a verb with its numbers. */
#pragma once

#include "document/debugger/current-term.h"

typedef struct MpVerb MpVerb;

/* The names in each union are for the same number, as different verbs mean it. */
typedef struct {
    const MpVerb *verb; /* NULL does nothing, and only has the current term worked out again */
    union {
        guint32 first;
        guint32 number; /* of a redex, a call or a slide, from 1; or of tiles */
        MpPlace at;
        guint32 toggle_key;
        guint32 position; /* in the trace */
        MpNodeId node;
        MpEdgeId first_edge;
    };
    union {
        guint32 second;
        guint32 serial; /* of the current term that the user saw */
        MpNodeId other_node;
        guint32 edges;
    };
    bool resumes;      /* it goes on with the run that ended here */
    bool passes_first; /* the user has stepped here, so a breakpoint here stops nothing */
} MpCommand;

/* A command, and all that it works on. */
typedef struct {
    MpCommand command;
    MpView view;
    MpWatch *watch;
    MpTermHistory *history;
    MpReading *reading;         /* at the view's level */
    const MpCurrentTerm *shown; /* NULL if the term has not been shown yet */
    GHashTable *toggles;
} MpErrand;

typedef enum {
    /* It switches the view to steps first. Scripts rely on these verbs to take real steps. */
    MP_VERB_BY_STEPS = 1 << 0,
    /* Its numbers are a part of the term and `serial`. A click on an older term does nothing. */
    MP_VERB_ON_PART = 1 << 1,
    /* The part is the one that the user points at, or else MP_NONE for the next call. */
    MP_VERB_ON_POINTED = 1 << 2,
    /* It gives nothing away, so an exercise that is to be done by hand allows it. */
    MP_VERB_ONLY_LOOKS = 1 << 3,
    /* It can go far along the trace, and is played as a motion only if it makes one move. */
    MP_VERB_JUMPS = 1 << 4,
    /* It is sent again and again, at the user's pace, until the run ends. */
    MP_VERB_ANIMATES = 1 << 5,
    /* It may take long, and so shows a count and can be stopped. The count is of terms, unless it
     * is of the moves of a run. */
    MP_VERB_TAKES_LONG = 1 << 6,
    MP_VERB_COUNTS_MOVES = 1 << 7,
    /* It stands for the verb that goes on with the last long work. */
    MP_VERB_CONTINUES = 1 << 8,
    /* While presenting, it is a press of a clicker, forwards or back (deck/presenter.h). */
    MP_VERB_TURNS_ON = 1 << 9,
    MP_VERB_TURNS_BACK = 1 << 10,
    /* It makes a new tiling, whose corners are numbered afresh. */
    MP_VERB_TILES = 1 << 11,
    /* It is for the presenter alone, and the debugger does nothing. */
    MP_VERB_CHOOSES_SLIDE = 1 << 12,
} MpVerbTrait;

struct MpVerb {
    const char *name;
    const char *parameter; /* the GVariant type of its numbers, or NULL */
    bool (*is_enabled)(const MpCurrentTerm *current, MpView view); /* NULL if it always is */
    MpReport (*carry_out)(MpErrand *errand);
    guint traits; /* MpVerbTrait flags */
    const char
        *continued_by; /* the verb that Continue then stands for; NULL leaves that as it is */
};

/* There must be a verb of that name. */
const MpVerb *mp_verb(const char *name);

/* NULL past the last. */
const MpVerb *mp_verb_nth(guint index);

/* Whether it has any of the traits. NULL has none. */
static inline bool mp_verb_has(const MpVerb *verb, guint traits)
{
    return verb && (verb->traits & traits);
}
