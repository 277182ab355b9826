#include "core/calls/recursion.h"

#include "base/work.h"
#include "core/calculus/equality.h"
#include "core/calculus/shift.h"
#include "core/calculus/substitute.h"

static MpTerm *new_fixed_point(void)
{
    MpTerm *self = mp_application(mp_index(MP_VARIABLE, 1, 1), mp_index(MP_VARIABLE, 1, 1));
    MpTerm *half =
        mp_lambda(mp_binder_single("x"), mp_application(mp_index(MP_VARIABLE, 2, 1), self));

    return mp_lambda(mp_binder_single("g"), mp_application(half, mp_term_ref(half)));
}

static const MpTerm *fixed_point(void)
{
    static MpTerm *shared;

    if (g_once_init_enter(&shared))
        g_once_init_leave(&shared, new_fixed_point());
    return shared;
}

MpTerm *mp_fixed_point(void)
{
    return mp_term_ref(fixed_point());
}

static bool is_same(const MpTerm *a, const MpTerm *b)
{
    return a == b || mp_term_equal(a, b);
}

bool mp_term_is_rolled(const MpTerm *term)
{
    return term->kind == MP_APPLICATION && mp_term_is_lambda(term->argument) &&
           is_same(term->function, fixed_point());
}

/* λx. F (x x) */
static bool is_half(const MpTerm *term)
{
    const MpTerm *body = mp_term_is_lambda(term) ? term->body : NULL;

    return body && body->kind == MP_APPLICATION && mp_term_is_lambda(body->function) &&
           is_same(body->argument, fixed_point()->body->function->body->argument) &&
           mp_ignores_nearest_binder(body->function);
}

bool mp_term_is_unrolled(const MpTerm *term)
{
    return term->kind == MP_APPLICATION && term->function->hash == term->argument->hash &&
           is_half(term->function) && is_same(term->function, term->argument);
}

const MpTerm *mp_rec_function(const MpTerm *rec)
{
    return mp_term_is_rolled(rec) ? rec->argument : rec->function->body->function;
}

static MpTerm *roll(const MpTerm *term, GHashTable *shared);

static MpTerm *roll_afresh(const MpTerm *term, GHashTable *shared)
{
    mp_work_add(1);
    if (mp_term_is_unrolled(term)) {
        g_autoptr(MpTerm) function = roll(mp_rec_function(term), shared);

        return mp_application(mp_fixed_point(), mp_decrement(function, MP_VARIABLE, 0));
    }

    g_autoptr(MpTerm) first = roll(term->child[MP_FIRST], shared);
    g_autoptr(MpTerm) second = roll(term->child[MP_SECOND], shared);
    if (first == term->child[MP_FIRST] && second == term->child[MP_SECOND])
        return mp_term_ref(term);

    /* Two halves that differed only in f and f* are now equal. */
    g_autoptr(MpTerm) node =
        mp_node(term->binder, g_steal_pointer(&first), g_steal_pointer(&second));
    return mp_term_is_unrolled(node) ? roll_afresh(node, shared) : g_steal_pointer(&node);
}

/* A large subterm that occurs many times is rolled once. */
static MpTerm *roll(const MpTerm *term, GHashTable *shared)
{
    enum { WORTH_REMEMBERING = 16 };

    if (!term->redexes)
        return mp_term_ref(term);
    if (term->size < WORTH_REMEMBERING || g_atomic_int_get(&term->references) == 1)
        return roll_afresh(term, shared);

    MpTerm *rolled = g_hash_table_lookup(shared, term);
    if (!rolled) {
        rolled = roll_afresh(term, shared);
        g_hash_table_insert(shared, mp_term_ref(term), rolled);
    }
    return mp_term_ref(rolled);
}

MpTerm *mp_roll(const MpTerm *term)
{
    g_autoptr(GHashTable) shared = g_hash_table_new_full(NULL, NULL, (GDestroyNotify)mp_term_unref,
                                                         (GDestroyNotify)mp_term_unref);

    return roll(term, shared);
}

/* The first place at which `term` is rolled and `other` is not, or MP_NONE. */
static MpPlace first_to_unroll(const MpTerm *term, const MpTerm *other, MpPlace at)
{
    if (term->hash == other->hash || mp_term_is_index(term) || term->kind != other->kind)
        return MP_NONE;
    if (mp_term_is_rolled(term) != mp_term_is_rolled(other))
        return mp_term_is_rolled(term) ? at : MP_NONE;

    MpPlace found = MP_NONE;
    for (MpSide side = MP_FIRST; side <= MP_SECOND && found == MP_NONE; side++)
        found = first_to_unroll(term->child[side], other->child[side],
                                mp_place_of_child(term, at, side));
    return found;
}

GArray *mp_unrollings_towards(const MpTerm *term, const MpTerm *other)
{
    g_autoptr(MpTerm) now = mp_term_ref(term);
    GArray *places = mp_places_new();

    for (MpPlace at; now && (at = first_to_unroll(now, other, 0)) != MP_NONE;) {
        mp_places_add(places, at);
        mp_term_replace(&now, mp_step(now, at, NULL));
    }
    return places;
}

bool mp_equal_when_rolled(const MpTerm *a, const MpTerm *b)
{
    g_autoptr(MpTerm) first = mp_roll(a);
    g_autoptr(MpTerm) second = mp_roll(b);

    return mp_term_equal(first, second);
}

static bool has_new_unrolled(const MpTerm *term)
{
    return term->redexes && g_atomic_int_get(&term->references) == 1 &&
           (mp_term_is_unrolled(term) || has_new_unrolled(term->child[MP_FIRST]) ||
            has_new_unrolled(term->child[MP_SECOND]));
}

bool mp_roll_again(MpZipper *zipper)
{
    enum { DEEPEST_HALF = 32 }; /* looking further would make a long run quadratic */
    guint32 height = zipper->height;

    for (guint32 above = zipper->height; above && zipper->height - above < DEEPEST_HALF; above--)
        if (!zipper->frames[above].binder && is_half(zipper->frames[above].sibling))
            height = above - 1;
    if (height == zipper->height && !has_new_unrolled(zipper->focus))
        return false;
    while (zipper->height > height)
        mp_zipper_up(zipper);
    mp_term_replace(&zipper->focus, mp_roll(zipper->focus));
    return true;
}
