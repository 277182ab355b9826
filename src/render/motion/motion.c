#include "render/motion/motion.h"

#include "render/terms/arrows.h"
#include "render/terms/paint.h"

#include <math.h>

enum { MOST_FADING_TAGS = 24, MANY_EDGES = 200 };

struct MpMotion {
    MpMove *move;
    MpPlacedTerm before, after;
    MpCast cast;
};

typedef struct {
    double start, end;
} Phase;

static const Phase UNMARKING = {0, 0.12}, MEETING = {0, 0.22}, CONSUMING = {0.26, 0.36},
                   TRAVELLING = {0.28, 0.54}, GOING = {0.42, 0.56}, SLIDING = {0.52, 0.76},
                   LANDING = {0.66, 0.8}, GLOWING = {0.66, 0.76}, CHANGING = {0.78, 0.94},
                   MARKING = {0.88, 1};

/* How far a phase has come, eased. */
static double done(Phase phase, double time)
{
    double share = CLAMP((time - phase.start) / (phase.end - phase.start), 0, 1);

    return share * share * (3 - 2 * share);
}

static double mix(double from, double to, double share)
{
    return from + (to - from) * share;
}

static MpPoint between(MpPoint from, MpPoint to, double share)
{
    return (MpPoint){mix(from.x, to.x, share), mix(from.y, to.y, share)};
}

static MpPoint moved(MpPoint point, MpPoint by, double share)
{
    return (MpPoint){point.x + by.x * share, point.y + by.y * share};
}

static MpPoint way_of_copy(const MpMotion *motion, const MpActor *actor, MpPoint met, double time)
{
    const MpCast *cast = &motion->cast;
    bool has_variable =
        g_array_index(motion->move->passages, MpPassage, actor->passage).variable != MP_NONE;
    MpPoint aim = has_variable ? between(moved(actor->from, cast->detours[actor->passage], 1),
                                         actor->to, done(SLIDING, time))
                               : actor->to;

    aim.y -= cast->lift * (1 - done(LANDING, time));
    return between(
        met, aim, done(has_variable ? TRAVELLING : (Phase){TRAVELLING.start, LANDING.start}, time));
}

/* Parentheses come and go quietly. An index or a name rolls over, once it has come to rest. */
static void enter_or_leave(MpPose *pose, const MpActor *actor, double time)
{
    bool leaves = actor->presence == MP_LEAVES;
    double share = done(leaves ? GOING : LANDING, time);

    if (actor->changes) {
        share = done(CHANGING, time);
        pose->at.y += 0.55 * pose->size * (leaves ? -share : 1 - share);
    }
    pose->opacity *= leaves ? 1 - share : share;
}

MpPose mp_motion_pose(const MpMotion *motion, const MpActor *actor, double time)
{
    double slid = done(SLIDING, time);
    MpPoint met = moved(actor->from, motion->cast.meeting, actor->meets ? done(MEETING, time) : 0);
    MpPose pose = {between(met, actor->to, slid),
                   mix(motion->before.size, motion->after.size, slid), 1};

    switch (actor->role) {
    case MP_ACTOR_TRAVELS:
        pose.at = way_of_copy(motion, actor, met, time);
        break;
    case MP_ACTOR_DROPPED:
        pose.at = moved(met, (MpPoint){0, -0.8 * motion->cast.lift}, done(TRAVELLING, time));
        pose.opacity = 1 - done(TRAVELLING, time);
        break;
    case MP_ACTOR_CONSUMED:
    case MP_ACTOR_GOES:
        pose.at = met;
        pose.opacity = 1 - done(actor->role == MP_ACTOR_GOES ? GOING : CONSUMING, time);
        break;
    case MP_ACTOR_REPLACED:
        pose.opacity = 1 - done(LANDING, time + 0.04);
        break;
    case MP_ACTOR_SHRINKS:
        pose.at = between(met, actor->to, done((Phase){GOING.start, SLIDING.end}, time));
        pose.opacity = 1 - slid;
        pose.size *= 1 - 0.6 * slid;
        break;
    case MP_ACTOR_GROWS:
        pose.opacity = done((Phase){SLIDING.start + 0.06, LANDING.end}, time);
        pose.size *= 0.4 + 0.6 * slid;
        break;
    default:
        break;
    }
    if (actor->presence != MP_THROUGHOUT)
        enter_or_leave(&pose, actor, time);
    return pose;
}

static MpRect room_of(const MpActor *actor, MpPose pose)
{
    return (MpRect){pose.at.x - 0.1 * pose.size, pose.at.y - MP_ASCENT * pose.size,
                    (actor->box->width + 0.2) * pose.size, (MP_ASCENT + MP_DESCENT) * pose.size};
}

static void paint_actor(cairo_t *cr, MpTextBatch *batch, const MpActor *actor, MpPose pose,
                        const MpPalette *palette)
{
    const MpBox *box = actor->box;
    double size = round(2 * pose.size) / 2; /* each new size is a new set of glyphs to draw */
    double baseline = pose.at.y + mp_box_drop(box) * size;
    MpColour colour = mp_box_colour(actor->typeset, palette, box, true);

    if (batch && pose.opacity >= 1 && !box->hat) {
        mp_text_batch_add(batch, box->text, colour, pose.at.x, baseline, mp_box_scale(box) * size);
        return;
    }
    mp_set_colour(cr, colour, pose.opacity);
    mp_paint_symbol(cr, box->text, box->hat, false, (MpPoint){pose.at.x, baseline},
                    mp_box_scale(box) * size);
}

static void fill_plate(cairo_t *cr, MpRect rect, MpColour tint, double opacity)
{
    mp_rounded_rect(cr, rect, 0.16 * rect.height);
    mp_set_colour(cr, tint, opacity);
    cairo_fill(cr);
}

static MpColour plate_tint(const MpMotion *motion, const MpActor *actor, const MpPalette *palette)
{
    const MpPart *head = &motion->move->before->parts[motion->move->head];
    MpColour colour = head->kind == MP_PART_ABSTRACTION
                          ? palette->binders[head->hue % MP_BINDER_COLOURS]
                          : palette->accent;

    if (motion->move->fails)
        colour = palette->bad;
    return mp_tint(palette->paper,
                   actor->passage == MP_NONE && !motion->move->fails ? palette->faint : colour,
                   0.16);
}

/* What leaves its line rides on a plate, so that it can be read over the rest. */
static void paint_plates(cairo_t *cr, const MpMotion *motion, const MpActor *actors,
                         const MpPose *poses, guint count, const MpPalette *palette, double time)
{
    double strength = done(UNMARKING, time) * (1 - done(MARKING, time));
    MpRect plate = {0};
    guint first = 0;

    for (guint i = 0; i <= count && strength > 0; i++) {
        if (i < count && (!actors[i].meets || actors[i].presence != MP_THROUGHOUT))
            continue;

        MpRect room = i < count ? room_of(&actors[i], poses[i]) : (MpRect){0};
        if (plate.width > 0 && i < count && fabs(room.y - plate.y) < 0.2 * room.height) {
            plate = mp_rect_union(plate, room);
            continue;
        }
        if (plate.width > 0)
            fill_plate(cr, plate, plate_tint(motion, &actors[first], palette),
                       strength * poses[first].opacity);
        plate = room;
        first = i;
    }
}

/* An edge that is cut goes before its nodes have drifted far apart, and a new one comes once they
 * have landed. Any other edge fades only with its nodes. */
static double edge_strength(const MpMovingEdge *edge, double time)
{
    MpActorRole role = edge->lower.role;
    bool is_rigid =
        role == edge->upper.role && (role == MP_ACTOR_GROWS || role == MP_ACTOR_SHRINKS);

    if (edge->presence == MP_LEAVES && edge->upper.meets != edge->lower.meets)
        return 1 - done(UNMARKING, time);
    if (edge->presence == MP_THROUGHOUT || is_rigid || role == MP_ACTOR_REPLACED)
        return 1;
    return edge->presence == MP_LEAVES ? 1 - done(GOING, time) : done(LANDING, time);
}

MpEdgePose mp_motion_edge_pose(const MpMotion *motion, const MpMovingEdge *edge, double time)
{
    MpPose upper = mp_motion_pose(motion, &edge->upper, time);
    MpPose lower = mp_motion_pose(motion, &edge->lower, time);

    return (MpEdgePose){upper.at, lower.at, MIN(upper.size, lower.size),
                        MIN(upper.opacity, lower.opacity) * edge_strength(edge, time)};
}

/* The edges inside a passage, or with MP_NONE all the others. */
static void paint_edges(cairo_t *cr, const MpMotion *motion, guint32 passage,
                        const MpPalette *palette, double time)
{
    MpRect clip = mp_clip_rect(cr);

    for (guint i = 0; i < motion->cast.edges->len; i++) {
        const MpMovingEdge *edge = &g_array_index(motion->cast.edges, MpMovingEdge, i);

        if (edge->upper.passage == passage)
            mp_paint_tree_edge(cr, mp_edge_look(edge->typeset, edge->part, palette, true),
                               mp_motion_edge_pose(motion, edge, time), clip);
    }
}

/* A subtree that travels has one plate, of its own shape. `root` is its first actor. */
static void paint_subtree_plate(cairo_t *cr, const MpMotion *motion, const MpActor *root,
                                const MpPalette *palette, double time)
{
    const MpTypeset *tree = root->typeset;
    MpActor steady = *root; /* even if its index changes */

    steady.presence = MP_THROUGHOUT;

    MpPose pose = mp_motion_pose(motion, &steady, time);
    double opacity = 0.85 * done(UNMARKING, time) * (1 - done(MARKING, time)) * pose.opacity;
    MpPoint in_tree = {root->box->x, mp_typeset_line(tree, root->box->line)->baseline};

    if (opacity <= 0)
        return;
    mp_paint_begin(cr, moved(pose.at, in_tree, -pose.size), pose.size);
    mp_trace_part(cr, tree, root->box->part, mp_clip_rect(cr), true);
    mp_set_colour(cr, plate_tint(motion, root, palette), opacity);
    cairo_fill(cr);
    cairo_restore(cr);
}

static void paint_group(cairo_t *cr, const MpMotion *motion, const MpActor *actors, guint count,
                        const MpPalette *palette, double time)
{
    g_autofree MpPose *poses = g_new(MpPose, count);
    double glow = done(GLOWING, time) * (1 - done((Phase){CHANGING.end, 1}, time));
    MpRect clip = mp_clip_rect(cr);
    bool is_subtree = actors->typeset->options.tree && actors->passage != MP_NONE;

    for (guint i = 0; i < count; i++)
        poses[i] = mp_motion_pose(motion, &actors[i], time);
    if (is_subtree)
        paint_subtree_plate(cr, motion, actors, palette, time);
    paint_edges(cr, motion, actors->passage, palette, time);
    if (!is_subtree)
        paint_plates(cr, motion, actors, poses, count, palette, time);
    for (guint i = 0; i < count && glow > 0; i++)
        if (actors[i].changes && actors[i].presence == MP_ARRIVES)
            fill_plate(
                cr,
                room_of(&actors[i],
                        (MpPose){{poses[i].at.x, poses[i].at.y - 0.55 * poses[i].size *
                                                                     (1 - done(CHANGING, time))},
                                 poses[i].size,
                                 1}),
                mp_tint(palette->paper, palette->redex_fill, 0.7), glow);

    MpTextBatch *batch = mp_text_batch_new(cr);
    for (guint i = 0; i < count; i++)
        if (poses[i].opacity > 0.01 && mp_rects_meet(clip, room_of(&actors[i], poses[i])))
            paint_actor(cr, batch, &actors[i], poses[i], palette);
    mp_text_batch_finish(batch);
}

/* Frames and arrows belong to a term at rest. A crowd of them is slow to paint, and does not fade.
 */
static void paint_marks(cairo_t *cr, MpPlacedTerm term, const MpPalette *palette, double strength)
{
    MpPalette faded = mp_palette_faded(palette, strength);

    if (strength <= 0 || term.typeset->tags->len > MOST_FADING_TAGS)
        return;
    mp_paint_begin(cr, term.corner, term.size);
    if (term.typeset->options.frames == MP_FRAMES_FIRED)
        mp_paint_frames(cr, term.typeset, &faded, NULL, MP_FRAME_FILLS);
    mp_paint_frames(cr, term.typeset, &faded, NULL, MP_FRAME_LINES);
    mp_paint_arrows(cr, term.typeset, &faded, MP_NONE);
    cairo_restore(cr);
}

void mp_motion_paint(cairo_t *cr, const MpMotion *motion, const MpPalette *palette, double time)
{
    const MpActor *actors = (const MpActor *)(gpointer)motion->cast.actors->data;

    paint_marks(cr, motion->before, palette, 1 - done(UNMARKING, time));
    paint_marks(cr, motion->after, palette, done(MARKING, time));
    cairo_save(cr);
    /* In a large tree that moves, nobody sees that its edges are less smooth. */
    if (motion->cast.edges->len > MANY_EDGES)
        cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
    for (guint first = 0, end = 0; first < motion->cast.actors->len; first = end) {
        while (end < motion->cast.actors->len && actors[end].passage == actors[first].passage)
            end++;
        paint_group(cr, motion, actors + first, end - first, palette, time);
    }
    cairo_restore(cr);
}

const MpCast *mp_motion_cast(const MpMotion *motion)
{
    return &motion->cast;
}

MpMotion *mp_motion_new(const MpMove *move, MpPlacedTerm before, MpPlacedTerm after)
{
    MpMotion *motion = g_new(MpMotion, 1);

    *motion = (MpMotion){mp_move_ref(move), before, after, mp_cast(move, before, after)};
    mp_typeset_ref(before.typeset);
    mp_typeset_ref(after.typeset);
    return motion;
}

void mp_motion_free(MpMotion *motion)
{
    mp_cast_clear(&motion->cast);
    mp_typeset_unref(motion->before.typeset);
    mp_typeset_unref(motion->after.typeset);
    mp_move_unref(motion->move);
    g_free(motion);
}
