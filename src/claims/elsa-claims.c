/* Elsa works on terms as they are written, and we on what they mean. For Elsa:
 *
 *   - a definition is unfolded only by =d>, and by the arrows for many steps;
 *   - a binder is renamed only by =a>, so after =b>, =d> and =e> the names must be the same;
 *   - a redex cannot be contracted if a variable would be captured.
 *
 * Our indexed terms keep their binders' names through a step, which is all that this needs. A step
 * captures if, read by those names, some variable of its result would mean another binder. */
#include "claims/elsa-claims.h"

#include "base/work.h"
#include "core/calculus/equality.h"
#include "core/calculus/shift.h"
#include "core/calculus/substitute.h"
#include "core/engine/zipper.h"

#include <glib/gi18n-lib.h>

enum { LARGEST_TERM = 5000, MOST_WORK = 5000000 };

bool mp_is_eta_step(const MpTerm *from, const MpTerm *to, MpTermComparison is_same)
{
    enum { ETA_NODES = 4 }; /* the λ, its pattern, the application and x */

    if (from->size != to->size + ETA_NODES)
        return false;
    if (mp_term_is_lambda(from) && from->body->kind == MP_APPLICATION &&
        from->body->argument->kind == MP_VARIABLE && from->body->argument->primary == 1 &&
        mp_ignores_nearest_binder(from->body->function)) {
        g_autoptr(MpTerm) function = mp_decrement(from->body->function, MP_VARIABLE, 0);

        if (is_same(function, to))
            return true;
    }
    if (from->kind != to->kind || (from->binder && from->binder->arity != to->binder->arity))
        return false;

    MpSide side = from->child[MP_FIRST]->size == to->child[MP_FIRST]->size ? MP_SECOND : MP_FIRST;
    /* The node with the target's child in place of the one that changes must be the target. */
    g_autoptr(MpTerm) rest =
        mp_node(from->binder, mp_term_ref((side == MP_FIRST ? to : from)->child[MP_FIRST]),
                mp_term_ref((side == MP_SECOND ? to : from)->child[MP_SECOND]));
    return mp_is_eta_step(from->child[side], to->child[side], is_same) && is_same(rest, to);
}

bool mp_is_weak_normal_form(const MpTerm *term)
{
    return term->kind != MP_APPLICATION || !term->redexes ||
           (!mp_term_is_redex(term) && mp_is_weak_normal_form(term->function) &&
            mp_is_weak_normal_form(term->argument));
}

bool mp_is_head_normal_form(const MpTerm *term)
{
    while (term->kind == MP_ABSTRACTION)
        term = term->body;
    while (term->kind == MP_APPLICATION && !mp_term_is_redex(term))
        term = term->function;
    return !mp_term_is_redex(term);
}

static MpSymbol bound_name(const MpTerm *term)
{
    return term->binder && term->binder->arity ? mp_binder_name(term->binder, 1) : NULL;
}

static bool has_same_names(const MpTerm *a, const MpTerm *b)
{
    return a == b || mp_term_is_index(a) ||
           (bound_name(a) == bound_name(b) &&
            has_same_names(a->child[MP_FIRST], b->child[MP_FIRST]) &&
            has_same_names(a->child[MP_SECOND], b->child[MP_SECOND]));
}

static bool is_identical(const MpTerm *a, const MpTerm *b)
{
    return mp_term_equal(a, b) && has_same_names(a, b);
}

/* `scope` lists the names of the binders round the term, the nearest first. */
static bool captures(const MpTerm *term, const GSList *scope, const MpEnumeration *free)
{
    mp_work_add(1);
    if (term->kind == MP_ABSTRACTION)
        return captures(term->body, &(GSList){(gpointer)bound_name(term), (GSList *)scope}, free);
    if (term->kind == MP_APPLICATION)
        return captures(term->function, scope, free) || captures(term->argument, scope, free);

    const GSList *own = scope;
    guint32 beyond = term->primary;
    for (; own && beyond > 1; own = own->next)
        beyond--;
    mp_work_add(term->primary - beyond);

    MpSymbol name = own ? own->data : mp_enumeration_name(free, beyond);
    while (scope != own && scope->data != name)
        scope = scope->next;
    return term->kind == MP_VARIABLE && name && scope != own;
}

typedef struct {
    MpProgram *program;
    MpEnumeration *free;
    MpRedexChoice choice;
    const MpWatch *watch;
    guint64 work_until;
    bool gave_up; /* a limit was met, so that nothing is known */
} Elsa;

static bool goes_on(Elsa *elsa)
{
    elsa->gave_up |= mp_work_done > elsa->work_until || mp_watch_cancelled(elsa->watch);
    return !elsa->gave_up;
}

/* The terms that Elsa can step to. A strategy passes over a redex that would capture; the outermost
 * one also passes over all that is inside it. */
static GPtrArray *reducts_of(Elsa *elsa, const MpTerm *term)
{
    GPtrArray *reducts = g_ptr_array_new_with_free_func((GDestroyNotify)mp_term_unref);
    MpPlace first = 0;
    MpPlace end = term->size;

    for (guint32 number = 1; number <= term->redexes && goes_on(elsa); number++) {
        MpPlace at = mp_term_redex(term, number);
        g_autoptr(MpTerm) reduct = at >= first && at < end ? mp_step(term, at, NULL) : NULL;

        if (at < first || at >= end)
            continue;
        if (!reduct || reduct->size > LARGEST_TERM) {
            elsa->gave_up = true;
        } else if (captures(reduct, NULL, elsa->free)) {
            first = elsa->choice == MP_OUTERMOST_REDEX ? at + mp_term_at(term, at)->size : first;
        } else {
            if (elsa->choice != MP_ANY_REDEX) {
                g_ptr_array_set_size(reducts, 0);
                end = elsa->choice == MP_INNERMOST_REDEX ? at + mp_term_at(term, at)->size : at;
            }
            g_ptr_array_add(reducts, g_steal_pointer(&reduct));
        }
    }
    return reducts;
}

static MpTerm *with_distinct_binders(const MpTerm *term, guint *count)
{
    if (mp_term_is_index(term))
        return mp_term_ref(term);

    g_autofree char *name = mp_term_is_lambda(term) ? g_strdup_printf("%u", ++*count) : NULL;
    MpTerm *first = with_distinct_binders(term->child[MP_FIRST], count);
    return mp_node(name ? mp_binder_single(name) : term->binder, first,
                   with_distinct_binders(term->child[MP_SECOND], count));
}

static guint hash_term(gconstpointer term)
{
    return (guint)((const MpTerm *)term)->hash;
}

static gboolean equal_terms(gconstpointer a, gconstpointer b)
{
    return is_identical(a, b);
}

/* Elsa renames once, before the first step. A binder that a step copies can capture later on. */
static bool reaches(Elsa *elsa, const MpTerm *from, const MpTerm *to)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(hash_term, equal_terms);
    g_autoptr(GPtrArray) queue = g_ptr_array_new_with_free_func((GDestroyNotify)mp_term_unref);

    if (elsa->choice == MP_ANY_REDEX && mp_term_equal(from, to))
        return true;
    g_ptr_array_add(queue, with_distinct_binders(from, &(guint){0}));
    for (guint next = 0; next < queue->len && goes_on(elsa); next++) {
        g_autoptr(GPtrArray) reducts = reducts_of(elsa, queue->pdata[next]);

        for (guint i = 0; i < reducts->len; i++) {
            if (mp_term_equal(reducts->pdata[i], to))
                return true;
            if (!g_hash_table_contains(seen, reducts->pdata[i])) {
                g_ptr_array_add(queue, mp_term_ref(reducts->pdata[i]));
                g_hash_table_add(seen, reducts->pdata[i]);
            }
        }
    }
    return false;
}

/* The two sides of a link, with their definitions folded and unfolded. */
typedef struct {
    MpTerm *folded, *unfolded;
} Side;

static void clear_side(Side *side)
{
    mp_term_unref(side->folded);
    mp_term_unref(side->unfolded);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Side, clear_side)

static const char *unfold_first(void)
{
    return _("Elsa wants =d> here: no other single link folds or unfolds a definition.");
}

static const char *rename_first(void)
{
    return _("Elsa wants =a> here: no other single link renames a binder.");
}

static MpTerm *unfold(const Elsa *elsa, const MpTerm *term, guint32 binders)
{
    if (!mp_term_is_index(term)) {
        MpTerm *first =
            term->binder ? mp_term_ref(term->pattern) : unfold(elsa, term->function, binders);

        return mp_node(term->binder, first,
                       unfold(elsa, term->child[MP_SECOND], binders + (term->binder != NULL)));
    }

    const MpExpression *definition =
        term->kind == MP_VARIABLE && term->primary > binders
            ? mp_program_definition(elsa->program,
                                    mp_enumeration_name(elsa->free, term->primary - binders))
            : NULL;
    if (!definition || !mp_expression_fits(definition))
        return mp_term_ref(term);

    g_autoptr(MpTerm) meaning = mp_program_build(elsa->program, definition, elsa->free);
    return mp_lift(meaning, (guint32[]){binders, 0});
}

/* With :s, :w or :h, Elsa compares what the step gives with the target by their meanings. */
static bool steps_to(Elsa *elsa, const MpTerm *from, Side to, bool by_meaning)
{
    g_autoptr(GPtrArray) reducts = reducts_of(elsa, from);

    for (guint i = 0; i < reducts->len; i++) {
        g_autoptr(MpTerm) meaning = by_meaning ? unfold(elsa, reducts->pdata[i], 0) : NULL;

        if (meaning ? mp_term_equal(meaning, to.unfolded)
                    : is_identical(reducts->pdata[i], to.folded))
            return true;
    }
    return false;
}

static MpElsaVerdict judge_step(Elsa *elsa, MpRelation relation, Side from, Side to)
{
    if (steps_to(elsa, from.folded, to, relation.form != MP_ANY_FORM))
        return (MpElsaVerdict){.accepts = true};
    for (guint32 number = 1; number <= from.folded->redexes && goes_on(elsa); number++) {
        g_autoptr(MpTerm) reduct = mp_step(from.folded, mp_term_redex(from.folded, number), NULL);

        if (reduct && mp_term_equal(reduct, to.folded))
            return (MpElsaVerdict){.objection = rename_first()};
    }
    return (MpElsaVerdict){.objection = unfold_first()};
}

static const char *object_to_steps(Elsa *elsa, Side from, Side to)
{
    if (reaches(elsa, from.unfolded, to.unfolded))
        return NULL;
    return mp_term_equal(from.unfolded, to.unfolded)
               ? _("Elsa wants at least one step for this arrow.")
               : _("Elsa does not get there, because it renames no binder on the way.");
}

static MpElsaVerdict judge(Elsa *elsa, MpRelation relation, Side from, Side to)
{
    bool keeps_names = true;

    if (relation.kind == MP_LINK_STEP)
        return judge_step(elsa, relation, from, to);
    if (relation.kind == MP_LINK_STEPS && relation.elsa_sign != '~')
        return (MpElsaVerdict){.objection = object_to_steps(elsa, from, to)};
    if (relation.elsa_sign == 'a' && !mp_term_equal(from.folded, to.folded))
        return (MpElsaVerdict){.objection = unfold_first()};
    if (relation.elsa_sign == 'd')
        keeps_names = is_identical(from.unfolded, to.unfolded);
    else if (relation.elsa_sign == 'e')
        keeps_names = mp_is_eta_step(from.unfolded, to.unfolded, is_identical);
    return (MpElsaVerdict){.objection = keeps_names || relation.form ? NULL : rename_first()};
}

static bool can_judge(const MpExpression *expression)
{
    return mp_expression_size(expression) <= LARGEST_TERM &&
           !mp_expression_makes_calls(expression) && !mp_expression_is_indexed(expression);
}

static Side build_side(MpProgram *program, const MpExpression *expression, MpEnumeration *free)
{
    MpTerm *unfolded = mp_program_build(program, expression, free);

    return (Side){mp_program_build_as_written(program, expression, free), unfolded};
}

MpElsaVerdict mp_elsa_verdict(MpProgram *program, const MpLink *link, const MpWatch *watch)
{
    MpRelation relation = link->arrow.relation;

    if (!relation.elsa_sign || !can_judge(link->left) || !can_judge(link->right))
        return (MpElsaVerdict){0};

    g_autoptr(MpEnumeration) free = mp_program_enumeration(program);
    g_auto(Side) from = build_side(program, mp_link_source(link), free);
    g_auto(Side) to = build_side(program, mp_link_target(link), free);
    Elsa elsa = {program, free, relation.redex, watch, mp_work_done + MOST_WORK, false};
    MpElsaVerdict verdict = judge(&elsa, relation, from, to);

    return elsa.gave_up ? (MpElsaVerdict){0} : verdict;
}

bool mp_elsa_finds_no_step(const MpTerm *term, MpEnumeration *free)
{
    Elsa elsa = {NULL, free, MP_ANY_REDEX, NULL, mp_work_done + MOST_WORK, false};
    g_autoptr(GPtrArray) reducts = reducts_of(&elsa, term);

    return !reducts->len && !elsa.gave_up;
}
