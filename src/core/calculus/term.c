#include "core/calculus/term.h"

#include "base/cells.h"
#include "base/work.h"
#include "core/calculus/hash.h"
#include "core/calculus/match.h"

G_STATIC_ASSERT(sizeof(MpTerm) <= MP_CELL_SIZE);

/* Half of all nodes are small indices; sharing them saves that many allocations. */
enum { SHARED_PRIMARIES = 128, SHARED_SECONDARIES = 4 };
static MpTerm shared_indices[2][SHARED_SECONDARIES][SHARED_PRIMARIES];

MpTerm mp_index_value(MpKind sort, guint32 primary, guint32 secondary)
{
    MpTerm index = {.references = 1, .size = 1, .kind = (guint8)sort, .data = sort == MP_MATCHABLE};

    index.primary = primary;
    index.secondary = secondary;
    index.reach[sort] = primary;
    index.hash = mp_hash_salt((guint64)primary << 2 | sort);
    return index;
}

__attribute__((constructor)) static void share_indices(void)
{
    for (MpKind sort = MP_VARIABLE; sort <= MP_MATCHABLE; sort++)
        for (guint32 j = 0; j < SHARED_SECONDARIES; j++)
            for (guint32 i = 0; i < SHARED_PRIMARIES; i++) {
                shared_indices[sort][j][i] = mp_index_value(sort, i + 1, j + 1);
                shared_indices[sort][j][i].immortal = true;
            }
}

MpTerm *mp_index(MpKind sort, guint32 primary, guint32 secondary)
{
    if (primary - 1 < SHARED_PRIMARIES && secondary - 1 < SHARED_SECONDARIES)
        return &shared_indices[sort][secondary - 1][primary - 1];

    MpTerm *index = mp_cell_new();
    *index = mp_index_value(sort, primary, secondary);
    return index;
}

guint64 mp_node_salt(const MpBinder *binder)
{
    return mp_hash_salt(binder ? (guint64)binder->arity << 2 | MP_ABSTRACTION : MP_APPLICATION);
}

static void sum_up_application(MpTerm *term)
{
    for (MpKind sort = MP_VARIABLE; sort <= MP_MATCHABLE; sort++)
        term->reach[sort] = MAX(term->function->reach[sort], term->argument->reach[sort]);
    term->data = term->function->data;
    if (term->function->kind == MP_ABSTRACTION) {
        mp_work_add(MIN(term->function->pattern->size, term->argument->size) / 4);
        term->verdict = (guint8)(mp_term_is_lambda(term->function)
                                     ? MP_SUCCESS
                                     : mp_match_verdict(term->function, term->argument));
        term->redexes += mp_term_is_redex(term);
    }
}

static guint32 outside_binder(guint32 reach)
{
    return reach ? reach - 1 : 0;
}

static void sum_up_abstraction(MpTerm *term)
{
    term->reach[MP_VARIABLE] =
        MAX(term->pattern->reach[MP_VARIABLE], outside_binder(term->body->reach[MP_VARIABLE]));
    term->reach[MP_MATCHABLE] =
        MAX(outside_binder(term->pattern->reach[MP_MATCHABLE]), term->body->reach[MP_MATCHABLE]);
}

/* Inlined, so that each kind of node gets code of its own. */
G_ALWAYS_INLINE static inline MpTerm *init_node(MpTerm *term, const MpBinder *binder, MpTerm *first,
                                                MpTerm *second)
{
    *term = (MpTerm){
        .references = 1,
        .kind = binder ? MP_ABSTRACTION : MP_APPLICATION,
        .size = 1 + first->size + second->size,
        .depth = 1 + MAX(first->depth, second->depth),
        .redexes = first->redexes + second->redexes,
        .hash = mp_hash_affine(first->hash + mp_hash_bias(MP_FIRST),
                               second->hash + mp_hash_bias(MP_SECOND), mp_node_salt(binder)),
        .child = {first, second},
        .binder = binder,
    };
    mp_work_add(1);
    if (binder)
        sum_up_abstraction(term);
    else
        sum_up_application(term);
    return term;
}

MpTerm *mp_node_init(MpTerm *term, const MpBinder *binder, MpTerm *first, MpTerm *second)
{
    return init_node(term, binder, first, second);
}

MpTerm *mp_application(MpTerm *function, MpTerm *argument)
{
    return init_node(mp_cell_new(), NULL, function, argument);
}

MpTerm *mp_abstraction(const MpBinder *binder, MpTerm *pattern, MpTerm *body)
{
    return init_node(mp_cell_new(), binder, pattern, body);
}

MpTerm *mp_lambda(const MpBinder *binder, MpTerm *body)
{
    return mp_abstraction(binder, mp_index(MP_MATCHABLE, 1, 1), body);
}

MpTerm *mp_identity(void)
{
    static MpTerm *identity;

    if (g_once_init_enter(&identity))
        g_once_init_leave(&identity, mp_lambda(mp_binder_single("x"), mp_index(MP_VARIABLE, 1, 1)));
    return mp_term_ref(identity);
}

static inline bool release(MpTerm *term)
{
    return !term->immortal && __atomic_sub_fetch(&term->references, 1, __ATOMIC_ACQ_REL) == 0;
}

void mp_term_unref(MpTerm *term)
{
    /* Recursing only into the smaller child keeps the stack logarithmic. */
    while (term && release(term)) {
        MpTerm *larger = NULL;

        if (!mp_term_is_index(term)) {
            MpSide side = term->child[MP_SECOND]->size > term->child[MP_FIRST]->size;
            larger = term->child[side];
            if (!term->child[!side]->immortal)
                mp_term_unref(term->child[!side]);
        }
        mp_cell_free(term);
        term = larger;
    }
}
