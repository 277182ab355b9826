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
} MpRelation;

static inline bool mp_relation_is_by_calls(MpRelation relation)
{
    return relation.kind == MP_LINK_CALL || relation.kind == MP_LINK_CALLS;
}
