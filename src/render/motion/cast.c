#include "render/motion/cast.h"

#define LIFT 1.3 /* ems */

/* One of the two terms, with the boxes that belong to each part itself. */
typedef struct {
    MpPlacedTerm term;
    guint32 *first, *next; /* by part, and by box */
    MpActor *nodes;        /* by part: the way of its middle, where the edges of a tree meet */
} Side;

typedef struct {
    const MpMove *move;
    Side before, after;
    GArray *actors;
    bool *survives;      /* by part before: it has an actor already */
    guint32 *folds_into; /* by part before: the part after that hides it, or MP_NONE */
} Casting;

static const MpBox *box_of(const Side *side, guint32 box)
{
    return mp_typeset_box(side->term.typeset, box);
}

static Side survey(MpPlacedTerm term)
{
    guint32 parts = term.typeset->outline->count;
    Side side = {term, g_new0(guint32, parts), g_new0(guint32, term.typeset->boxes->len),
                 g_new0(MpActor, parts)};

    for (guint32 part = 0; part < parts; part++)
        side.first[part] = MP_NONE;
    for (guint32 box = term.typeset->boxes->len; box-- > 0;)
        if (box_of(&side, box)->text) {
            side.next[box] = side.first[box_of(&side, box)->part];
            side.first[box_of(&side, box)->part] = box;
        }
    return side;
}

static void clear_side(Side *side)
{
    g_free(side->first);
    g_free(side->next);
    g_free(side->nodes);
}

static MpPoint point_of(const Side *side, guint32 index)
{
    const MpBox *box = box_of(side, index);

    return (MpPoint){side->term.corner.x + box->x * side->term.size,
                     side->term.corner.y +
                         mp_typeset_line(side->term.typeset, box->line)->baseline *
                             side->term.size};
}

static MpPoint start_of(const Side *side, guint32 part)
{
    return point_of(side, side->term.typeset->settings[part].core);
}

/* Of what a part has on its first line. Classic notation omits a pattern, so its λ stands in. */
static MpPoint middle_of(const Side *side, guint32 part)
{
    const MpTypeset *typeset = side->term.typeset;

    if (!typeset->settings[part].end)
        return start_of(side, part - 1);

    MpPoint middle = mp_typeset_middle(typeset, part);
    return (MpPoint){side->term.corner.x + middle.x * side->term.size,
                     side->term.corner.y + middle.y * side->term.size};
}

static MpPoint carried(MpPoint point, MpPoint from, MpPoint to)
{
    return (MpPoint){point.x + to.x - from.x, point.y + to.y - from.y};
}

static bool is_in_argument(const MpMove *move, guint32 part)
{
    return move->redex != MP_NONE && part >= move->before->parts[move->head].end &&
           part < move->before->parts[move->redex].end;
}

static void add(Casting *casting, MpActor actor, const Side *side, guint32 box)
{
    actor.typeset = side->term.typeset;
    actor.box = box_of(side, box);
    actor.changes &= actor.box->role == MP_BOX_SYMBOL || actor.box->role == MP_BOX_LAMBDA;
    g_array_append_val(casting->actors, actor);
}

static MpActor on_its_way(MpActor actor, MpPoint from, MpPoint to)
{
    actor.from = from;
    actor.to = to;
    return actor;
}

static bool reads_alike(const MpBox *a, const MpBox *b)
{
    return a->text == b->text && a->script == b->script && a->hat == b->hat;
}

static guint32 find_alike(const Side *side, guint32 box, const MpBox *wanted)
{
    while (box != MP_NONE && !reads_alike(box_of(side, box), wanted))
        box = side->next[box];
    return box;
}

/* The boxes of one and the same part, in their order: what reads as it did carries on. */
static void cast_descendant(Casting *casting, MpActor actor, guint32 ancestor, guint32 part)
{
    const Side *before = &casting->before;
    const Side *after = &casting->after;
    MpPoint from = start_of(before, ancestor);
    MpPoint to = start_of(after, part);
    guint32 old = before->first[ancestor];

    before->nodes[ancestor] = after->nodes[part] =
        on_its_way(actor, middle_of(before, ancestor), middle_of(after, part));
    for (guint32 box = after->first[part]; box != MP_NONE || old != MP_NONE;) {
        guint32 twin = box == MP_NONE ? MP_NONE : find_alike(before, old, box_of(after, box));

        if (box != MP_NONE && twin == MP_NONE) {
            actor.presence = MP_ARRIVES;
            actor.to = point_of(after, box);
            actor.from = carried(actor.to, to, from);
        } else {
            actor.presence = twin == old ? MP_THROUGHOUT : MP_LEAVES;
            actor.from = point_of(before, old);
            actor.to = twin == old ? point_of(after, box) : carried(actor.from, from, to);
        }
        actor.changes = actor.presence != MP_THROUGHOUT;
        add(casting, actor, actor.presence == MP_LEAVES ? before : after,
            actor.presence == MP_LEAVES ? old : box);
        old = actor.presence == MP_ARRIVES ? old : before->next[old];
        box = actor.presence == MP_LEAVES ? box : after->next[box];
    }
    casting->survives[ancestor] = true;
}

static void cast_newcomer(Casting *casting, MpActor actor, MpPoint from, guint32 part)
{
    actor.from = from;
    actor.role = MP_ACTOR_GROWS;
    casting->after.nodes[part] = on_its_way(actor, from, middle_of(&casting->after, part));
    for (guint32 box = casting->after.first[part]; box != MP_NONE; box = casting->after.next[box]) {
        actor.to = point_of(&casting->after, box);
        add(casting, actor, &casting->after, box);
    }
}

static void cast_part_after(Casting *casting, guint32 part, guint32 passage)
{
    const MpMove *move = casting->move;
    MpAncestor ancestor = move->ancestors[part];
    MpActor actor = {.passage = passage,
                     .role = passage == MP_NONE ? MP_ACTOR_STAYS : MP_ACTOR_TRAVELS,
                     .meets = passage != MP_NONE};

    if (casting->after.first[part] == MP_NONE && !ancestor.exact)
        return;
    if (ancestor.part == MP_NONE) {
        cast_newcomer(casting, actor,
                      move->redex == MP_NONE ? start_of(&casting->after, part)
                                             : middle_of(&casting->before, move->redex),
                      part);
        return;
    }

    const MpPart *was = &move->before->parts[ancestor.part];
    const MpPart *is = &move->after->parts[part];
    bool is_name = is->kind == MP_PART_FOLDED;
    if (ancestor.exact && was->kind == is->kind &&
        (!is_name || was->definition->name == is->definition->name)) {
        cast_descendant(casting, actor, ancestor.part, part);
        return;
    }
    for (guint32 inner = ancestor.part; ancestor.exact && is->end == part + 1 && inner < was->end;
         inner++)
        casting->folds_into[inner] = part;
    cast_newcomer(casting, actor, middle_of(&casting->before, ancestor.part), part);
}

static const MpPassage *passage_at(const MpMove *move, guint32 index)
{
    return &g_array_index(move->passages, MpPassage, index);
}

static void cast_leaver(Casting *casting, guint32 part, MpActor actor, const MpPoint *goal)
{
    MpPoint middle = middle_of(&casting->before, part);

    actor.meets = is_in_argument(casting->move, part);
    casting->before.nodes[part] = on_its_way(actor, middle, goal ? *goal : middle);
    for (guint32 box = casting->before.first[part]; box != MP_NONE;
         box = casting->before.next[box]) {
        actor.from = actor.to = point_of(&casting->before, box);
        if (goal)
            actor.to = actor.role == MP_ACTOR_REPLACED ? carried(actor.from, middle, *goal) : *goal;
        add(casting, actor, &casting->before, box);
    }
    casting->survives[part] = true;
}

static void cast_passage(Casting *casting, guint32 index)
{
    const MpMove *move = casting->move;
    const MpPassage *passage = passage_at(move, index);

    if (passage->to == MP_NONE) {
        for (guint32 part = passage->from; part < move->before->parts[passage->from].end; part++)
            cast_leaver(casting, part, (MpActor){.role = MP_ACTOR_DROPPED, .passage = index}, NULL);
        return;
    }
    for (guint32 part = passage->to; part < move->after->parts[passage->to].end; part++)
        cast_part_after(casting, part, index);
    if (passage->variable != MP_NONE) {
        MpPoint slot = middle_of(&casting->after, passage->to);

        cast_leaver(casting, passage->variable,
                    (MpActor){.role = MP_ACTOR_REPLACED, .passage = MP_NONE}, &slot);
    }
}

static void cast_part_before(Casting *casting, guint32 part)
{
    const MpMove *move = casting->move;
    bool collapses =
        move->fails && part >= move->redex && part < move->before->parts[move->redex].end;
    guint32 into = collapses ? mp_outline_find(move->after, move->before->parts[move->redex].at)
                             : casting->folds_into[part];
    MpActor actor = {.role = is_in_argument(move, part) ? MP_ACTOR_CONSUMED : MP_ACTOR_GOES,
                     .passage = MP_NONE};
    MpPoint goal = into == MP_NONE ? (MpPoint){0, 0} : middle_of(&casting->after, into);

    if (into != MP_NONE)
        actor.role = MP_ACTOR_SHRINKS;
    cast_leaver(casting, part, actor, into == MP_NONE ? NULL : &goal);
}

static gint by_passage(gconstpointer first, gconstpointer second)
{
    guint32 a = ((const MpActor *)first)->passage + 1;
    guint32 b = ((const MpActor *)second)->passage + 1;

    return (a > b) - (a < b);
}

static void cast_all(Casting *casting)
{
    const MpMove *move = casting->move;
    g_autofree bool *passes = g_new0(bool, move->after->count);

    for (guint32 part = 0; part < move->before->count; part++)
        casting->folds_into[part] = MP_NONE;
    for (guint32 i = 0; i < move->passages->len; i++) {
        cast_passage(casting, i);
        if (passage_at(move, i)->to != MP_NONE)
            passes[passage_at(move, i)->to] = true;
    }
    for (guint32 part = 0; part < move->after->count;
         part = passes[part] ? move->after->parts[part].end : part + 1)
        if (!passes[part])
            cast_part_after(casting, part, MP_NONE);
    for (guint32 part = 0; part < move->before->count; part++)
        if (!casting->survives[part])
            cast_part_before(casting, part);
    g_array_sort(casting->actors, by_passage);
}

static guint32 parent_in(const Side *side, guint32 part)
{
    const MpTypeset *typeset = side->term.typeset;

    return typeset->settings[part].end ? typeset->nodes[part].parent : MP_NONE;
}

static void add_edge(GArray *edges, const Side *side, guint32 part, MpPresence presence)
{
    MpMovingEdge edge = {side->term.typeset, part, side->nodes[parent_in(side, part)],
                         side->nodes[part], presence};

    g_array_append_val(edges, edge);
}

/* Whether the edge above a part after the move was there before it, between the same two nodes. */
static bool edge_carries_on(const Casting *casting, guint32 part, guint32 parent)
{
    const MpActor *upper = &casting->after.nodes[parent];
    const MpActor *lower = &casting->after.nodes[part];
    const MpAncestor *ancestors = casting->move->ancestors;

    return upper->role != MP_ACTOR_GROWS && lower->role != MP_ACTOR_GROWS &&
           upper->passage == lower->passage &&
           parent_in(&casting->before, ancestors[part].part) == ancestors[parent].part;
}

/* Each edge of a tree is known by the part below it. */
static void cast_edges(GArray *edges, const Casting *casting)
{
    const MpMove *move = casting->move;
    g_autofree bool *carries_on = g_new0(bool, move->before->count);

    for (guint32 part = 0; part < move->after->count; part++) {
        guint32 parent = parent_in(&casting->after, part);

        if (parent == MP_NONE)
            continue;

        bool is_old = edge_carries_on(casting, part, parent);
        if (is_old)
            carries_on[move->ancestors[part].part] = true;
        add_edge(edges, &casting->after, part, is_old ? MP_THROUGHOUT : MP_ARRIVES);
    }
    for (guint32 part = 0; part < move->before->count; part++)
        if (!carries_on[part] && parent_in(&casting->before, part) != MP_NONE)
            add_edge(edges, &casting->before, part, MP_LEAVES);
}

/* The argument goes over the pattern, or under it where there is no room above. */
static void plan_ways(MpCast *cast, const Casting *casting)
{
    const MpMove *move = casting->move;
    const Side *before = &casting->before;
    double size = before->term.size;

    if (move->redex == MP_NONE)
        return;

    const MpPart *head = &move->before->parts[move->head];
    MpPoint pattern = middle_of(before, move->head + (head->kind == MP_PART_ABSTRACTION));
    double top =
        MIN(pattern.y, middle_of(&casting->after,
                                 mp_outline_find(move->after, move->before->parts[move->redex].at))
                           .y);
    cast->lift = top < (LIFT + MP_ASCENT) * size ? -LIFT * size : LIFT * size;
    cast->meeting = (MpPoint){0, -cast->lift};
    if (move->is_step) {
        MpPoint argument = middle_of(before, head->end);
        double leftmost = start_of(before, head->end).x - 0.6 * size;

        cast->meeting = carried(cast->meeting, argument, pattern);
        cast->meeting.x = MAX(cast->meeting.x, MIN(0, before->term.corner.x - leftmost));
    }
    for (guint32 i = 0; i < move->passages->len; i++) {
        const MpPassage *passage = passage_at(move, i);

        if (passage->variable != MP_NONE)
            cast->detours[i] = carried((MpPoint){0, 0}, middle_of(before, passage->from),
                                       middle_of(before, passage->variable));
    }
}

MpCast mp_cast(const MpMove *move, MpPlacedTerm before, MpPlacedTerm after)
{
    g_autofree bool *survives = g_new0(bool, move->before->count);
    g_autofree guint32 *folds_into = g_new0(guint32, move->before->count);
    MpCast cast = {.actors = g_array_new(false, false, sizeof(MpActor)),
                   .edges = g_array_new(false, false, sizeof(MpMovingEdge)),
                   .detours = g_new0(MpPoint, move->passages->len + 1)};
    Casting casting = {move, survey(before), survey(after), cast.actors, survives, folds_into};

    cast_all(&casting);
    if (after.typeset->options.tree)
        cast_edges(cast.edges, &casting);
    plan_ways(&cast, &casting);
    clear_side(&casting.before);
    clear_side(&casting.after);
    return cast;
}

void mp_cast_clear(MpCast *cast)
{
    g_clear_pointer(&cast->actors, g_array_unref);
    g_clear_pointer(&cast->edges, g_array_unref);
    g_clear_pointer(&cast->detours, g_free);
}
