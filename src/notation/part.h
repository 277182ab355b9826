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

    /* The notation of `%use equations` (shapes.h). */
    MP_PART_LIST,  /* its elements are its children */
    MP_PART_CONS,  /* likewise, but the last child is the rest of the list */
    MP_PART_PAIR,  /* two children */
    MP_PART_IF,    /* the condition, and the two branches */
    MP_PART_MATCH, /* what a `case` looks at, and then an abstraction for each arm */
} MpPartKind;

enum { MP_PART_KINDS = 12 };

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
    guint8 sugar;    /* the MpPartKind that a click folds or unfolds here, or MP_PART_INDEX */

    /* Among names, a program by equations writes these more briefly. */
    bool is_arm : 1;      /* an abstraction, as p -> s */
    bool is_short : 1;    /* an abstraction, as λx. s */
    bool is_hatless : 1;  /* a matchable: a constructor, or one that an arm binds */
    bool is_wildcard : 1; /* such a one, as _ */
    guint8 trackers;      /* a bit for each followed redex of which it is, or hides, a residual */
    guint8 creation;      /* MpCreation, if it is a redex that the last step made */
} MpPart;

/* Whether a click has opened its sugar, so that it shows what that stands for. */
static inline bool mp_part_is_unsugared(const MpPart *part)
{
    return part->sugar != MP_PART_INDEX &&
           (part->kind == MP_PART_APPLICATION || part->kind == MP_PART_ABSTRACTION ||
            part->kind == MP_PART_INDEX);
}
