#include "core/engine/zipper.h"

#include "core/calculus/hash.h"
#include "core/calculus/step.h"

void mp_zipper_init(MpZipper *zipper, const MpTerm *term)
{
    *zipper = (MpZipper){.focus = mp_term_ref(term), .frames = g_new(MpFrame, 16), .capacity = 16};
    zipper->frames[0] = (MpFrame){.scale = 1};
}

void mp_zipper_clear(MpZipper *zipper)
{
    for (guint32 i = 1; i <= zipper->height; i++)
        mp_term_unref(zipper->frames[i].sibling);
    mp_term_unref(zipper->focus);
    g_free(zipper->frames);
    *zipper = (MpZipper){0};
}

/* A match looks at its function's pattern and at its argument, and through data structures in
 * them, but never into an abstraction's body or into a term that is not a matchable form. */
static bool exposes(const MpTerm *parent, bool parent_exposed, MpSide side)
{
    if (parent->kind == MP_ABSTRACTION)
        return parent_exposed && side == MP_FIRST;
    if (parent->data)
        return parent_exposed;
    return side == MP_FIRST || parent->verdict == MP_WAIT;
}

void mp_zipper_down(MpZipper *zipper, MpSide side)
{
    if (zipper->height + 1 == zipper->capacity) {
        zipper->capacity *= 2;
        zipper->frames = g_renew(MpFrame, zipper->frames, zipper->capacity);
    }

    MpTerm *parent = zipper->focus;
    const MpTerm *sibling = parent->child[!side];
    const MpFrame *above = &zipper->frames[zipper->height++];
    guint64 factor = sibling->hash + mp_hash_bias(!side);
    guint64 addend = mp_hash_affine(factor, mp_hash_bias(side), mp_node_salt(parent->binder));

    zipper->frames[zipper->height] = (MpFrame){
        .sibling = mp_term_ref(sibling),
        .binder = parent->binder,
        .side = (guint8)side,
        .exposed = exposes(parent, above->exposed, side),
        .fragile = above->fragile || (parent->verdict && parent->function->binder->rules),
        .at = mp_place_of_child(parent, above->at, side),
        .size = above->size + 1 + sibling->size,
        .redexes = above->redexes + mp_term_is_redex(parent) + sibling->redexes,
        .scale = mp_hash_affine(above->scale, factor, 0),
        .offset = mp_hash_affine(above->scale, addend, above->offset),
    };
    mp_term_replace(&zipper->focus, mp_term_ref(parent->child[side]));
}

/* Takes over both terms. */
static MpTerm *plug(const MpFrame *frame, MpTerm *focus, MpTerm *sibling)
{
    return frame->side == MP_FIRST ? mp_node(frame->binder, focus, sibling)
                                   : mp_node(frame->binder, sibling, focus);
}

void mp_zipper_up(MpZipper *zipper)
{
    const MpFrame *frame = &zipper->frames[zipper->height--];

    zipper->focus = plug(frame, zipper->focus, frame->sibling);
}

void mp_zipper_travel(MpZipper *zipper, MpPlace at)
{
    while (!mp_place_within(at, zipper->focus, mp_zipper_place(zipper)))
        mp_zipper_up(zipper);
    while (mp_zipper_place(zipper) != at)
        mp_zipper_down(zipper, mp_place_side(at, zipper->focus, mp_zipper_place(zipper)));
}

MpEnd mp_zipper_contract(MpZipper *zipper)
{
    MpTerm *contractum =
        mp_contract(zipper->focus, MP_MAX_SIZE - zipper->frames[zipper->height].size);

    if (!contractum)
        return MP_END_SIZE_LIMIT;
    if (zipper->height + contractum->depth > mp_nesting_limit()) {
        mp_term_unref(contractum);
        return MP_END_DEPTH_LIMIT;
    }
    mp_term_replace(&zipper->focus, contractum);
    return MP_GOES_ON;
}

MpEnd mp_zipper_fire(MpZipper *zipper, MpPlace at, MpStepFunc observer, gpointer data)
{
    mp_zipper_seek(zipper, at);

    bool failed = zipper->focus->verdict == MP_FAIL;
    MpEnd end = mp_zipper_contract(zipper);
    if (end == MP_GOES_ON && observer)
        observer(zipper, at, failed, data);
    return end;
}

void mp_zipper_settle(MpZipper *zipper)
{
    while (zipper->frames[zipper->height].fragile ||
           (zipper->frames[zipper->height].exposed && mp_term_is_matchable_form(zipper->focus)))
        mp_zipper_up(zipper);
}

MpTerm *mp_zipper_term(const MpZipper *zipper)
{
    MpTerm *term = mp_term_ref(zipper->focus);

    for (guint32 i = zipper->height; i > 0; i--)
        term = plug(&zipper->frames[i], term, mp_term_ref(zipper->frames[i].sibling));
    return term;
}

guint64 mp_zipper_hash(const MpZipper *zipper)
{
    const MpFrame *context = &zipper->frames[zipper->height];

    return mp_hash_affine(context->scale, zipper->focus->hash, context->offset);
}

guint32 mp_zipper_redexes(const MpZipper *zipper)
{
    return zipper->frames[zipper->height].redexes + zipper->focus->redexes;
}

MpTerm *mp_step(const MpTerm *term, MpPlace at, MpEnd *end)
{
    g_auto(MpZipper) zipper = {0};

    mp_zipper_init(&zipper, term);
    mp_zipper_seek(&zipper, at);
    MpEnd outcome = mp_zipper_contract(&zipper);
    if (end)
        *end = outcome;
    return outcome == MP_GOES_ON ? mp_zipper_term(&zipper) : NULL;
}

MpTerm *mp_replay(const MpTerm *term, const MpPlace *places, gsize count)
{
    g_auto(MpZipper) zipper = {0};

    mp_zipper_init(&zipper, term);
    for (gsize i = 0; i < count; i++) {
        mp_zipper_seek(&zipper, places[i]);
        mp_zipper_contract(&zipper);
    }
    return mp_zipper_term(&zipper);
}
