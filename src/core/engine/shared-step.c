#include "core/engine/shared-step.h"

#include "core/calculus/hash.h"
#include "core/calculus/match.h"

enum { CEILING = 1 << 30, SMALL = 16, REMEMBERING_WORK = 3 };

/* A match walks its pattern as a tree, and one by a broken rule may walk its argument. */
static bool can_be_matched(const MpBinder *binder, const MpTerm *first)
{
    return binder ? first->size <= MP_MAX_SIZE : !first->binder || !first->binder->rules;
}

static guint hash_node(gconstpointer data)
{
    const MpTerm *node = data;
    guint64 mixed = mp_hash_salt(GPOINTER_TO_SIZE(node->child[MP_FIRST]) ^
                                 GPOINTER_TO_SIZE(node->binder) << 20);

    return (guint)mp_hash_salt(mixed ^ GPOINTER_TO_SIZE(node->child[MP_SECOND]));
}

static gboolean is_same_node(gconstpointer first, gconstpointer second)
{
    const MpTerm *a = first;
    const MpTerm *b = second;

    return a->binder == b->binder && a->child[MP_FIRST] == b->child[MP_FIRST] &&
           a->child[MP_SECOND] == b->child[MP_SECOND];
}

void mp_sharing_init(MpSharing *sharing, guint64 work)
{
    *sharing = (MpSharing){.nodes = g_hash_table_new_full(hash_node, is_same_node,
                                                          (GDestroyNotify)mp_term_unref, NULL),
                           .work_until = mp_work_done + work};
}

void mp_sharing_clear(MpSharing *sharing)
{
    g_clear_pointer(&sharing->nodes, g_hash_table_unref);
}

MpTerm *mp_shared_node(MpSharing *sharing, const MpBinder *binder, MpTerm *first, MpTerm *second)
{
    sharing->given_up |= mp_work_done > sharing->work_until || !can_be_matched(binder, first) ||
                         MAX(first->depth, second->depth) >= mp_nesting_limit();
    if (sharing->given_up) {
        mp_term_unref(second);
        return first;
    }

    MpTerm *node =
        g_hash_table_lookup(sharing->nodes, &(MpTerm){.binder = binder, .child = {first, second}});
    if (node) {
        mp_work_add(1);
        mp_term_unref(first);
        mp_term_unref(second);
    } else {
        node = mp_node(binder, first, second);
        node->size = MIN(node->size, CEILING);
        node->redexes = MIN(node->redexes, CEILING);
        g_hash_table_add(sharing->nodes, node);
    }
    return mp_term_ref(node);
}

static MpTerm *share(MpSharing *sharing, const MpTerm *term, GHashTable *done)
{
    MpTerm *shared = g_hash_table_lookup(done, term);

    if (shared || mp_term_is_index(term) || sharing->given_up)
        return mp_term_ref(shared ? shared : term);

    MpTerm *first = share(sharing, term->child[MP_FIRST], done);
    shared =
        mp_shared_node(sharing, term->binder, first, share(sharing, term->child[MP_SECOND], done));
    if (term->size > SMALL && !sharing->given_up)
        g_hash_table_insert(done, (gpointer)term, shared);
    return shared;
}

MpTerm *mp_share(MpSharing *sharing, const MpTerm *term)
{
    g_autoptr(GHashTable) done = g_hash_table_new(NULL, NULL); /* `nodes` holds the results */

    return share(sharing, term, done);
}

/* A part of the term, under so many binders of each sort, and what became of it. */
typedef struct {
    const MpTerm *term;
    guint32 binders[2];
    MpTerm *result;
} Visit;

static guint hash_visit(gconstpointer data)
{
    const Visit *visit = data;

    return g_direct_hash(visit->term) + visit->binders[0] * 0x9e3779b1U +
           visit->binders[1] * 0x85ebca6bU;
}

static gboolean is_same_visit(gconstpointer first, gconstpointer second)
{
    const Visit *a = first;
    const Visit *b = second;

    return a->term == b->term && a->binders[0] == b->binders[0] && a->binders[1] == b->binders[1];
}

static void free_visit(gpointer data)
{
    mp_term_unref(((Visit *)data)->result);
    g_free(data);
}

/* mp_instantiate if there are bindings, and else mp_lift. */
typedef struct {
    MpSharing *sharing;
    const MpBinding *bindings;
    guint32 lifts[2];
    GHashTable *visits;
} Rewriting;

static MpTerm *rewrite(Rewriting rewriting, const MpTerm *term);

static bool changes(const Rewriting *rewriting, Visit visit, MpKind sort)
{
    return visit.term->reach[sort] > visit.binders[sort] &&
           (rewriting->bindings ? sort == MP_VARIABLE : rewriting->lifts[sort] > 0);
}

static MpTerm *rewrite_index(const Rewriting *rewriting, Visit visit)
{
    const MpTerm *index = visit.term;

    if (!rewriting->bindings)
        return mp_index(index->kind, index->primary + rewriting->lifts[index->kind],
                        index->secondary);
    if (index->primary > visit.binders[MP_VARIABLE] + 1)
        return mp_index(MP_VARIABLE, index->primary - 1, index->secondary);
    return rewrite((Rewriting){rewriting->sharing, .lifts = {visit.binders[0], visit.binders[1]}},
                   rewriting->bindings[index->secondary - 1].value);
}

static Visit child_of(Visit visit, MpSide side)
{
    return (Visit){visit.term->child[side],
                   {visit.binders[MP_VARIABLE] + mp_term_binds(visit.term, side, MP_VARIABLE),
                    visit.binders[MP_MATCHABLE] + mp_term_binds(visit.term, side, MP_MATCHABLE)},
                   NULL};
}

static MpTerm *rewrite_part(const Rewriting *rewriting, Visit visit)
{
    const MpTerm *term = visit.term;

    if (rewriting->sharing->given_up ||
        !(changes(rewriting, visit, MP_VARIABLE) || changes(rewriting, visit, MP_MATCHABLE)))
        return mp_term_ref(term);

    /* An index may stand for a value of any size. */
    bool remembers = term->size > SMALL || (rewriting->bindings && mp_term_is_index(term));
    const Visit *earlier = remembers ? g_hash_table_lookup(rewriting->visits, &visit) : NULL;
    if (earlier)
        return mp_term_ref(earlier->result);

    visit.result = mp_term_is_index(term)
                       ? rewrite_index(rewriting, visit)
                       : mp_shared_node(rewriting->sharing, term->binder,
                                        rewrite_part(rewriting, child_of(visit, MP_FIRST)),
                                        rewrite_part(rewriting, child_of(visit, MP_SECOND)));
    if (remembers) {
        mp_work_add(REMEMBERING_WORK);
        mp_term_ref(visit.result);
        g_hash_table_add(rewriting->visits, g_memdup2(&visit, sizeof visit));
    }
    return visit.result;
}

static MpTerm *rewrite(Rewriting rewriting, const MpTerm *term)
{
    g_autoptr(GHashTable) visits =
        g_hash_table_new_full(hash_visit, is_same_visit, free_visit, NULL);

    mp_work_add(REMEMBERING_WORK);
    rewriting.visits = visits;
    return rewrite_part(&rewriting, (Visit){.term = term});
}

MpTerm *mp_shared_contract(MpSharing *sharing, const MpTerm *redex)
{
    MpMatch match;

    if (redex->verdict == MP_FAIL)
        return mp_identity();

    mp_work_add(redex->function->pattern->size);
    mp_match(&match, redex->function, redex->argument, NULL);
    MpTerm *contractum =
        rewrite((Rewriting){sharing, .bindings = match.bindings}, redex->function->body);
    mp_match_clear(&match);
    sharing->given_up |= mp_work_done > sharing->work_until;
    return contractum;
}
