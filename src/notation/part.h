/* One part of a term as it is shown. outline.h lists them. */
#pragma once

#include "notation/loaded-term.h"

typedef enum {
    MP_PART_INDEX,
    MP_PART_APPLICATION,
    MP_PART_ABSTRACTION,
    MP_PART_CASES,     /* two children: the first case, and the rest */
    MP_PART_FOLDED,    /* shown as the name of its definition */
    MP_PART_ELIDED,    /* shown as an ellipsis */
    MP_PART_TRUNCATED, /* one child, and an ellipsis for the further arguments applied to it */
} MpPartKind;

typedef struct {
    const MpTerm *term;
    const MpDefinition *definition; /* that it equals, folded or not */
    union {
        MpSymbol name;         /* of an index */
        const MpBinder *names; /* of an abstraction */
    };
    MpPlace at;
    guint32 end; /* one past its last descendant; its first child follows it */

    guint32 binder;  /* of an index: the part that binds it, or MP_NONE */
    guint32 primary; /* of an index, not counting the binders that cases hide */
    guint32 number;  /* among the redexes or the calls that show, from 1; or 0 */
    guint8 verdict;  /* MpVerdict of that, or of a match or a call that waits */
    guint8 kind;     /* MpPartKind */
    guint8 hue;      /* of an abstraction */
    bool unfolded_cases;
    guint8 trackers; /* a bit for each followed redex of which it is, or hides, a residual */
    guint8 creation; /* MpCreation, if it is a redex that the last step made */
} MpPart;
