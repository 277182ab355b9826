/* What an arrow claims of the terms on its two sides. */
#pragma once

#include "base/bounds.h"

typedef enum {
    MP_LINK_STEP,
    MP_LINK_STEPS,
    MP_LINK_CALL,
    MP_LINK_CALLS,
    MP_LINK_EQUAL,
    MP_LINK_CONVERTIBLE,
    MP_LINK_ETA,
} MpLinkKind;

typedef enum { MP_ANY_REDEX, MP_OUTERMOST_REDEX, MP_INNERMOST_REDEX } MpRedexChoice;

typedef enum { MP_ANY_FORM, MP_NORMAL_FORM, MP_WEAK_NORMAL_FORM, MP_HEAD_NORMAL_FORM } MpForm;

typedef struct {
    guint8 kind;    /* MpLinkKind */
    guint8 redex;   /* MpRedexChoice: the leftmost such, at each step */
    guint8 form;    /* MpForm of the term that it points to */
    bool backwards; /* it points to the left */
    bool or_eta;    /* it is labelled βη, and so allows η-steps too */
    char elsa_sign; /* the first letter in the arrow if it is one of Elsa's, as in =d>; else 0 */
} MpRelation;

/* However they are written. */
static inline bool mp_relation_equal(MpRelation a, MpRelation b)
{
    return a.kind == b.kind && a.redex == b.redex && a.form == b.form &&
           a.backwards == b.backwards && a.or_eta == b.or_eta;
}

static inline bool mp_relation_is_by_calls(MpRelation relation)
{
    return relation.kind == MP_LINK_CALL || relation.kind == MP_LINK_CALLS;
}

/* Whether it stands for any number of steps or calls, and so can take any amount of searching. */
static inline bool mp_relation_is_many(MpRelation relation)
{
    return relation.kind == MP_LINK_STEPS || relation.kind == MP_LINK_CALLS ||
           relation.kind == MP_LINK_CONVERTIBLE;
}
