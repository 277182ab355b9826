/* How to read this file. Beside the term stands its shadow, a tree of the same shape whose nodes
 * hold the writers. A step does to the shadow what it does to the term, so the copies of an
 * argument share one shadow, as they share one term. A shadow's children are made only when they
 * are asked for, and until then all below it has its writer.
 *
 * A shared shadow never changes. Before the focus enters one, it is replaced by a copy, and the
 * original gets a sequel, which says "this term went on to become that one". Following sequels
 * from a snapshot gives its term as far as it was evaluated. */
#include "core/calls/trail.h"

#include "core/calculus/equality.h"
#include "core/calculus/match.h"
#include "core/calculus/step.h"
#include "core/engine/zipper.h"

typedef struct Sequel Sequel;

struct MpShadow {
    guint32 holders;
    guint32 writer;
    guint32 result_of; /* the last numbered call that was made here, or MP_NONE */
    MpShadow *child[2];
    Sequel *sequels; /* one for each copy that was worked on, the latest first */
    Sequel *ends;    /* a sequel whose `after` this is, or NULL */
};

struct Sequel {
    MpShadow *owner;
    Sequel *next;
    MpTerm *before;   /* a shadow outlives changes of its term's indices, and a sequel does not */
    MpSnapshot after; /* empty while the focus is still inside */
    MpTerm *evaluated;
    guint32 evaluated_at; /* the trail's `moves` when that was worked out */
};

/* For each level of the zipper. */
typedef struct {
    MpShadow *shadow;
    Sequel *sequel; /* that is being written here, whose owner the level holds; or NULL */
    const MpScope *scope;
} Level;

struct MpTrail {
    MpZipper zipper;
    MpShadow *root;
    GArray *levels; /* empty while the trail is closed, so that every sequel can be read */
    GPtrArray *scopes;
    guint32 moves;
};

/* Shadows */

static MpShadow *shadow_new(guint32 writer)
{
    MpShadow *shadow = g_new(MpShadow, 1);

    *shadow = (MpShadow){.holders = 1, .writer = writer, .result_of = MP_NONE};
    return shadow;
}

static MpShadow *hold(MpShadow *shadow)
{
    shadow->holders++;
    return shadow;
}

/* Takes over the children. */
static MpShadow *with_children(const MpShadow *model, MpShadow *first, MpShadow *second)
{
    MpShadow *shadow = shadow_new(model->writer);

    shadow->result_of = model->result_of;
    shadow->child[MP_FIRST] = first;
    shadow->child[MP_SECOND] = second;
    return shadow;
}

static MpShadow *child_of(MpShadow *shadow, MpSide side)
{
    if (!shadow->child[side])
        shadow->child[side] = shadow_new(shadow->writer);
    return shadow->child[side];
}

static void let_go(MpShadow *shadow, GSList **unheld)
{
    if (shadow && !--shadow->holders)
        *unheld = g_slist_prepend(*unheld, shadow);
}

static void free_sequel(Sequel *sequel, GSList **unheld)
{
    if (sequel->after.shadow->ends == sequel)
        sequel->after.shadow->ends = NULL;
    let_go(sequel->after.shadow, unheld);
    mp_term_unref(sequel->after.term);
    mp_term_unref(sequel->before);
    mp_term_unref(sequel->evaluated);
    g_free(sequel);
}

/* A chain of sequels is as long as a run, so this does not recurse. */
static void release(MpShadow *first)
{
    GSList *unheld = NULL;

    let_go(first, &unheld);
    while (unheld) {
        g_autofree MpShadow *shadow = unheld->data;

        unheld = g_slist_delete_link(unheld, unheld);
        let_go(shadow->child[MP_FIRST], &unheld);
        let_go(shadow->child[MP_SECOND], &unheld);
        while (shadow->sequels) {
            Sequel *sequel = shadow->sequels;

            shadow->sequels = sequel->next;
            free_sequel(sequel, &unheld);
        }
    }
}

void mp_snapshot_clear(MpSnapshot *snapshot)
{
    mp_term_unref(snapshot->term);
    release(snapshot->shadow);
    *snapshot = (MpSnapshot){0};
}

static MpSnapshot copy_of(MpSnapshot snapshot)
{
    return (MpSnapshot){mp_term_ref(snapshot.term), hold(snapshot.shadow)};
}

/* Borrowed. */
static MpSnapshot part_of(MpSnapshot snapshot, MpSide side)
{
    return (MpSnapshot){snapshot.term->child[side], child_of(snapshot.shadow, side)};
}

/* Takes over the part. */
static MpSnapshot with_part(MpSnapshot snapshot, MpSide side, MpSnapshot part)
{
    MpSnapshot parts[2];

    parts[side] = part;
    parts[!side] = copy_of(part_of(snapshot, !side));
    return (MpSnapshot){mp_node(snapshot.term->binder, parts[0].term, parts[1].term),
                        with_children(snapshot.shadow, parts[0].shadow, parts[1].shadow)};
}

/* Steps */

static MpShadow *shadow_at(MpSnapshot snapshot, MpPlace at)
{
    while (at) {
        MpSide side = mp_place_side(at, snapshot.term, 0);

        at -= mp_place_of_child(snapshot.term, 0, side);
        snapshot = part_of(snapshot, side);
    }
    return snapshot.shadow;
}

/* The shadow of what substitute.c makes of `body`. */
static MpShadow *instantiate(MpSnapshot body, guint32 level, MpShadow *const *values)
{
    const MpTerm *term = body.term;
    MpShadow *children[2];
    bool changed = false;

    if (term->kind == MP_VARIABLE)
        return hold(term->primary == level ? values[term->secondary - 1] : body.shadow);
    if (term->reach[MP_VARIABLE] < level)
        return hold(body.shadow);
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++) {
        children[side] = instantiate(part_of(body, side),
                                     level + mp_term_binds(term, side, MP_VARIABLE), values);
        changed |= children[side] != body.shadow->child[side];
    }
    if (changed)
        return with_children(body.shadow, children[MP_FIRST], children[MP_SECOND]);
    release(children[MP_FIRST]);
    release(children[MP_SECOND]);
    return hold(body.shadow);
}

static MpSnapshot contract(MpSnapshot redex)
{
    MpMatch match;

    if (redex.term->verdict == MP_FAIL)
        return (MpSnapshot){mp_identity(), shadow_new(redex.shadow->writer)};
    mp_match(&match, redex.term->function, redex.term->argument, NULL);

    g_autofree MpShadow **values = g_new(MpShadow *, match.arity + 1);
    for (guint32 i = 0; i < match.arity; i++)
        values[i] = shadow_at(redex, match.bindings[i].at);
    mp_match_clear(&match);
    return (MpSnapshot){mp_contract(redex.term, MP_MAX_SIZE),
                        instantiate(part_of(part_of(redex, MP_FIRST), MP_SECOND), 1, values)};
}

/* The steps inside a call leave no sequels, as nobody wants to see a function half unfolded. */
static MpSnapshot after_step(MpSnapshot snapshot, MpPlace at)
{
    if (!at)
        return contract(snapshot);

    MpSide side = mp_place_side(at, snapshot.term, 0);
    return with_part(
        snapshot, side,
        after_step(part_of(snapshot, side), at - mp_place_of_child(snapshot.term, 0, side)));
}

static MpSnapshot with_function_written_by(MpSnapshot call, guint32 arguments, guint32 writer)
{
    if (!arguments)
        return (MpSnapshot){mp_term_ref(call.term), shadow_new(writer)};
    return with_part(call, MP_FIRST,
                     with_function_written_by(part_of(call, MP_FIRST), arguments - 1, writer));
}

/* The focus */

static Level *level_at(const MpTrail *trail, guint32 height)
{
    return &g_array_index(trail->levels, Level, height);
}

static Level *focus_level(const MpTrail *trail)
{
    return level_at(trail, trail->zipper.height);
}

/* Where the focus's shadow is held. */
static MpShadow **focus_slot(MpTrail *trail)
{
    guint32 height = trail->zipper.height;

    return height ? &level_at(trail, height - 1)->shadow->child[trail->zipper.frames[height].side]
                  : &trail->root;
}

/* Makes the focus's shadow one that nobody else holds. If only a sequel does, that is simply
 * continued, so that going in and out again costs no memory. */
static void open_focus(MpTrail *trail)
{
    Level *level = focus_level(trail);
    MpShadow **slot = focus_slot(trail);
    MpShadow *old = *slot;

    if (old->holders == 2 && old->ends && old->ends->after.term == trail->zipper.focus) {
        level->sequel = g_steal_pointer(&old->ends);
        hold(level->sequel->owner);
        mp_snapshot_clear(&level->sequel->after);
    } else if (old->holders > 1) {
        level->sequel = g_new(Sequel, 1);
        *level->sequel = (Sequel){
            .owner = old, .next = old->sequels, .before = mp_term_ref(trail->zipper.focus)};
        old->sequels = level->sequel;
        *slot = with_children(old, NULL, NULL);
        for (MpSide side = MP_FIRST; side <= MP_SECOND; side++)
            (*slot)->child[side] = old->child[side] ? hold(old->child[side]) : NULL;
    }
    level->shadow = *slot;
}

static void close_focus(MpTrail *trail)
{
    Sequel *sequel = g_steal_pointer(&focus_level(trail)->sequel);

    if (!sequel)
        return;
    sequel->after = mp_trail_snapshot(trail);
    sequel->after.shadow->ends = sequel;
    release(sequel->owner);
}

static void add_level(MpTrail *trail, const MpScope *scope)
{
    g_array_append_vals(trail->levels, &(Level){.scope = scope}, 1);
    open_focus(trail);
}

static void go_up(MpTrail *trail)
{
    close_focus(trail);
    g_array_set_size(trail->levels, trail->zipper.height);
    if (trail->zipper.height)
        mp_zipper_up(&trail->zipper);
}

static void go_down(MpTrail *trail, MpSide side)
{
    const MpBinder *binder = trail->zipper.focus->binder;
    const MpScope *scope = focus_level(trail)->scope;

    if (binder) {
        scope = g_memdup2(&(MpScope){binder, side, scope}, sizeof(MpScope));
        g_ptr_array_add(trail->scopes, (gpointer)scope);
    }
    child_of(focus_level(trail)->shadow, side);
    mp_zipper_down(&trail->zipper, side);
    add_level(trail, scope);
}

static void close_trail(MpTrail *trail)
{
    while (trail->levels->len)
        go_up(trail);
}

MpTrail *mp_trail_new(const MpTerm *start, guint32 writer)
{
    MpTrail *trail = g_new(MpTrail, 1);

    *trail = (MpTrail){.root = shadow_new(writer),
                       .levels = g_array_new(false, false, sizeof(Level)),
                       .scopes = g_ptr_array_new_with_free_func(g_free)};
    mp_zipper_init(&trail->zipper, start);
    return trail;
}

void mp_trail_free(MpTrail *trail)
{
    close_trail(trail);
    release(trail->root);
    mp_zipper_clear(&trail->zipper);
    g_array_unref(trail->levels);
    g_ptr_array_unref(trail->scopes);
    g_free(trail);
}

const MpTerm *mp_trail_seek(MpTrail *trail, MpPlace at)
{
    const MpZipper *zipper = &trail->zipper;

    if (!trail->levels->len)
        add_level(trail, NULL);
    while (!mp_place_within(at, zipper->focus, mp_zipper_place(zipper)))
        go_up(trail);
    while (mp_zipper_place(zipper) != at)
        go_down(trail, mp_place_side(at, zipper->focus, mp_zipper_place(zipper)));
    return zipper->focus;
}

guint32 mp_trail_writer(const MpTrail *trail)
{
    return focus_level(trail)->shadow->writer;
}

const MpScope *mp_trail_scope(const MpTrail *trail)
{
    return focus_level(trail)->scope;
}

MpSnapshot mp_trail_snapshot(const MpTrail *trail)
{
    return copy_of((MpSnapshot){trail->zipper.focus, focus_level(trail)->shadow});
}

guint32 mp_trail_enclosing_call(const MpTrail *trail, MpPlace *at)
{
    guint32 height = trail->zipper.height;

    while (height && level_at(trail, height)->shadow->result_of == MP_NONE)
        height--;
    *at = trail->zipper.frames[height].at;
    return level_at(trail, height)->shadow->result_of;
}

static void replace_focus(MpTrail *trail, MpSnapshot result, guint32 number)
{
    MpShadow **slot = focus_slot(trail);
    MpShadow *old = *slot;

    number = number == MP_NONE ? old->result_of : number;
    focus_level(trail)->shadow = *slot = hold(result.shadow);
    mp_term_replace(&trail->zipper.focus, mp_term_ref(result.term));
    release(old);
    close_focus(trail);
    open_focus(trail);
    if (number != MP_NONE)
        focus_level(trail)->shadow->result_of = number;
    trail->moves++;
}

void mp_trail_step(MpTrail *trail)
{
    MpSnapshot result = contract((MpSnapshot){trail->zipper.focus, focus_level(trail)->shadow});

    replace_focus(trail, result, MP_NONE);
    mp_snapshot_clear(&result);
}

MpSnapshot mp_trail_call(MpTrail *trail, const MpCall *call, guint32 number)
{
    MpSnapshot focus = {trail->zipper.focus, focus_level(trail)->shadow};
    MpSnapshot now = number == MP_NONE ? copy_of(focus)
                                       : with_function_written_by(focus, call->spine->len, number);

    for (guint i = 0; i < call->steps->len; i++) {
        MpSnapshot next =
            after_step(now, mp_places_get(call->steps, i) - mp_zipper_place(&trail->zipper));

        mp_snapshot_clear(&now);
        now = next;
    }
    replace_focus(trail, now, number);
    return now;
}

/* How far a snapshot was evaluated. Each function gives some reduct of the term that it is given,
 * so at a limit it can always fall back on that term. */

/* Takes over the two parts. */
static MpTerm *rebuilt(const MpTerm *application, MpTerm *function, MpTerm *argument)
{
    bool is_same = function == application->function && argument == application->argument;

    if (!is_same && function->size + argument->size < MP_MAX_SIZE &&
        MAX(function->depth, argument->depth) < mp_nesting_limit())
        return mp_application(function, argument);
    mp_term_unref(function);
    mp_term_unref(argument);
    return mp_term_ref(application);
}

/* Of two reducts of one term, the further evaluated, part by part. */
static MpTerm *further(const MpTerm *a, const MpTerm *b)
{
    if (!a->redexes || a->hash == b->hash)
        return mp_term_ref(a);
    if (b->redexes && a->data && b->data)
        return rebuilt(a, further(a->function, b->function), further(a->argument, b->argument));

    bool b_is_further =
        !b->redexes || (mp_term_is_matchable_form(b) && !mp_term_is_matchable_form(a));
    return mp_term_ref(b_is_further ? b : a);
}

static MpTerm *evaluated(const MpTrail *trail, MpSnapshot snapshot, guint32 depth);

static bool is_up_to_date(const MpTrail *trail, const Sequel *sequel)
{
    return sequel->evaluated &&
           (sequel->evaluated_at == trail->moves || !sequel->evaluated->redexes);
}

static Sequel *only_sequel(MpSnapshot snapshot)
{
    Sequel *sequel = snapshot.shadow->sequels;

    return sequel && !sequel->next && mp_term_equal(sequel->before, snapshot.term) ? sequel : NULL;
}

/* Borrowed. Tail calls make a long chain of sequels, which all end in the same term. */
static const MpTerm *end_of(const MpTrail *trail, Sequel *first, guint32 depth)
{
    Sequel *last = first;

    while (!is_up_to_date(trail, last) && only_sequel(last->after))
        last = last->after.shadow->sequels;
    if (!is_up_to_date(trail, last))
        mp_term_replace(&last->evaluated, evaluated(trail, last->after, depth));
    last->evaluated_at = trail->moves;
    for (Sequel *sequel = first; sequel != last; sequel = sequel->after.shadow->sequels) {
        mp_term_replace(&sequel->evaluated, mp_term_ref(last->evaluated));
        sequel->evaluated_at = trail->moves;
    }
    return last->evaluated;
}

static MpTerm *evaluated(const MpTrail *trail, MpSnapshot snapshot, guint32 depth)
{
    const MpTerm *term = snapshot.term;
    MpShadow *shadow = snapshot.shadow;
    MpTerm *best = NULL;

    if (!shadow || !term->redexes || depth > mp_nesting_limit())
        return mp_term_ref(term);
    for (Sequel *sequel = shadow->sequels; sequel; sequel = sequel->next)
        if (mp_term_equal(sequel->before, term)) {
            const MpTerm *end = end_of(trail, sequel, depth + 1);

            mp_term_replace(&best, best ? further(best, end) : mp_term_ref(end));
        }
    if (best || term->kind != MP_APPLICATION)
        return best ? best : mp_term_ref(term);
    return rebuilt(
        term, evaluated(trail, (MpSnapshot){term->function, shadow->child[MP_FIRST]}, depth + 1),
        evaluated(trail, (MpSnapshot){term->argument, shadow->child[MP_SECOND]}, depth + 1));
}

MpTerm *mp_trail_evaluated(MpTrail *trail, MpSnapshot snapshot)
{
    close_trail(trail);
    return evaluated(trail, snapshot, 0);
}

MpTerm *mp_trail_with_evaluated_arguments(MpTrail *trail, MpSnapshot snapshot, guint32 arguments)
{
    if (!arguments)
        return mp_term_ref(snapshot.term);
    return rebuilt(
        snapshot.term,
        mp_trail_with_evaluated_arguments(trail, part_of(snapshot, MP_FIRST), arguments - 1),
        mp_trail_evaluated(trail, part_of(snapshot, MP_SECOND)));
}
