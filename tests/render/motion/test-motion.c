#include "fixture.h"
#include "notation/print.h"
#include "render/motion/motion.h"

#include <math.h>

static MpPlacedTerm place(const MpOutline *outline, guint style, bool tree, double x)
{
    return (MpPlacedTerm){
        mp_typeset_new(
            outline,
            (MpTypesetOptions){.style = style, .tree = tree, .width = 25, .frames = MP_FRAMES_ALL}),
        {x, 50},
        20};
}

static MpMotion *motion_of(const MpMove *move, guint style, bool tree, MpPlacedTerm ends[2])
{
    ends[0] = place(move->before, style, tree, 10);
    ends[1] = place(move->after, style, tree, 40);

    MpMotion *motion = mp_motion_new(move, ends[0], ends[1]);
    mp_typeset_unref(ends[0].typeset);
    mp_typeset_unref(ends[1].typeset);
    return motion;
}

static char *mark_of(const MpBox *box, MpPoint at)
{
    return g_strdup_printf("%s%s %ld %ld", box->hat ? "^" : "", box->text->text,
                           lround(at.x * 4 + 0.013), lround(at.y * 4 + 0.013));
}

/* What can be seen at that time is exactly the term, with each symbol in its place. */
static void assert_shows(const MpMotion *motion, double time, MpPlacedTerm term)
{
    g_autoptr(GHashTable) expected = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    const GArray *actors = mp_motion_cast(motion)->actors;

    for (guint i = 0; i < term.typeset->boxes->len; i++) {
        const MpBox *box = mp_typeset_box(term.typeset, i);

        if (box->text)
            g_hash_table_add(
                expected,
                mark_of(box, (MpPoint){term.corner.x + box->x * term.size,
                                       term.corner.y +
                                           mp_typeset_line(term.typeset, box->line)->baseline *
                                               term.size}));
    }
    for (guint i = 0; i < actors->len; i++) {
        const MpActor *actor = &g_array_index(actors, MpActor, i);
        MpPose pose = mp_motion_pose(motion, actor, time);

        if (pose.opacity > 0) {
            char *mark = mark_of(actor->box, pose.at);

            g_assert_true(g_hash_table_contains(expected, mark));
            g_hash_table_add(seen, mark);
        }
    }
    g_assert_cmpuint(g_hash_table_size(seen), ==, g_hash_table_size(expected));
}

static char *mark_of_edge(const MpTypeset *typeset, guint32 part, MpPoint upper, MpPoint lower)
{
    return g_strdup_printf("%d %ld %ld %ld %ld", mp_edge_kind(typeset, part),
                           lround(upper.x * 4 + 0.013), lround(upper.y * 4 + 0.013),
                           lround(lower.x * 4 + 0.013), lround(lower.y * 4 + 0.013));
}

static MpPoint in_picture(MpPlacedTerm term, MpPoint ems)
{
    return (MpPoint){term.corner.x + ems.x * term.size, term.corner.y + ems.y * term.size};
}

/* The same for the edges of a tree. */
static void assert_shows_edges(const MpMotion *motion, double time, MpPlacedTerm term)
{
    g_autoptr(GHashTable) expected = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    const GArray *edges = mp_motion_cast(motion)->edges;

    for (guint32 part = 0; part < term.typeset->outline->count; part++)
        if (mp_has_edge(term.typeset, part)) {
            MpEdgePose pose = mp_edge_pose(term.typeset, part);

            g_hash_table_add(expected,
                             mark_of_edge(term.typeset, part, in_picture(term, pose.upper),
                                          in_picture(term, pose.lower)));
        }
    for (guint i = 0; i < edges->len; i++) {
        const MpMovingEdge *edge = &g_array_index(edges, MpMovingEdge, i);
        MpEdgePose pose = mp_motion_edge_pose(motion, edge, time);

        if (pose.opacity > 0) {
            char *mark = mark_of_edge(edge->typeset, edge->part, pose.upper, pose.lower);

            g_assert_true(g_hash_table_contains(expected, mark));
            g_hash_table_add(seen, mark);
        }
    }
    g_assert_cmpuint(g_hash_table_size(seen), ==, g_hash_table_size(expected));
}

static void check_motion(const MpMove *move, guint style, bool tree, cairo_t *cr)
{
    MpPlacedTerm ends[2];
    g_autoptr(MpMotion) motion = motion_of(move, style, tree, ends);

    for (guint end = 0; end < 2; end++) {
        assert_shows(motion, end, ends[end]);
        assert_shows_edges(motion, end, ends[end]);
    }
    mp_motion_paint(cr, motion, mp_palette(false, false), 0.15 * (style + 1));
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
}

static void check_move(const MpMove *move, cairo_t *cr)
{
    for (guint32 part = 0; part < move->after->count; part++) {
        const MpPart *is = &move->after->parts[part];
        const MpPart *was =
            move->ancestors[part].exact ? &move->before->parts[move->ancestors[part].part] : NULL;

        if (was)
            g_assert_true(is->term->kind == was->term->kind &&
                          is->term->binder == was->term->binder);
        if (was && is->kind == was->kind)
            g_assert_cmpuint(is->hue, ==, was->hue);
    }
    for (guint style = 0; style <= (MP_PRINT_INDEXED | MP_PRINT_CLASSIC); style++)
        for (guint tree = 0; tree < 2 && !(style & MP_PRINT_UNICODE); tree++)
            check_motion(move, style, tree, cr);
}

static void test_random_moves(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(15);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 200, 100);
    cairo_t *cr = cairo_create(image);
    guint moves = 0;

    for (guint i = 0; i < 60; i++) {
        g_autofree char *text =
            i % 6 ? random_program(random) : g_strdup(i % 12 ? CHURCH "two three" : ELIM);

        f->view.level = g_rand_boolean(random) ? &mp_by_calls : &mp_by_steps;
        f->view.strategy = (MpStrategy)g_rand_int_range(random, 0, MP_STRATEGY_COUNT);
        load(f, text);
        for (guint step = 0; step < 6; step++) {
            ACT(f, step == 4 ? "back" : "level-step");
            if (f->current->arrival)
                check_move(f->current->arrival, cr);
            if (f->current->move && f->current->move != f->current->arrival)
                check_move(f->current->move, cr);
            moves += f->current->arrival != NULL;
        }
    }
    g_assert_cmpuint(moves, >, 150);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

/* The texts of the actors in a role, or of those that change. */
static void assert_cast(const MpMove *move, guint style, MpActorRole role, bool changes,
                        const char *expected)
{
    MpPlacedTerm ends[2];
    g_autoptr(MpMotion) motion = motion_of(move, style, false, ends);
    g_autoptr(GString) texts = g_string_new(NULL);
    const GArray *actors = mp_motion_cast(motion)->actors;

    for (guint i = 0; i < actors->len; i++) {
        const MpActor *actor = &g_array_index(actors, MpActor, i);

        if (actor->role == role && actor->changes == changes && actor->box->role == MP_BOX_SYMBOL)
            g_string_append_printf(texts, "%s%s", (const char *[]){"", "-", "+"}[actor->presence],
                                   actor->box->text->text);
    }
    g_assert_cmpstr(texts->str, ==, expected);
}

static void test_roles(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, "(\\[x,w] ^p ^x ^w. \\y. x x y v) (^p y ^q)");

    const MpMove *move = ACT(f, "level-step")->arrival;
    assert_cast(move, MP_PRINT_NAMED, MP_ACTOR_TRAVELS, false, "yy");
    assert_cast(move, MP_PRINT_NAMED, MP_ACTOR_DROPPED, false, "q");
    assert_cast(move, MP_PRINT_NAMED, MP_ACTOR_CONSUMED, false, "p");
    assert_cast(move, MP_PRINT_NAMED, MP_ACTOR_REPLACED, false, "xx");
    assert_cast(move, MP_PRINT_NAMED, MP_ACTOR_GOES, false, "pxw");
    assert_cast(move, MP_PRINT_NAMED, MP_ACTOR_STAYS, true, "+′+′");
    assert_cast(move, MP_PRINT_INDEXED, MP_ACTOR_TRAVELS, true, "+4-3+4-3");
    assert_cast(move, MP_PRINT_INDEXED, MP_ACTOR_STAYS, true, "+3-4");

    load(f, "(\\[] ^a. ^b) ^c");
    move = ACT(f, "level-step")->arrival;
    assert_cast(move, MP_PRINT_NAMED, MP_ACTOR_SHRINKS, false, "abc");
    assert_cast(move, MP_PRINT_NAMED, MP_ACTOR_GROWS, false, "xx");
}

static void test_lookalikes(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, "(\\[x,y] ^p ^x ^y. ^a y x) (^p ^a ^a)");

    const MpMove *move = ACT(f, "level-step")->arrival;
    const char *const ancestors[] = {"1211", "22", "212"};
    for (guint i = 0; i < 3; i++)
        g_assert_cmpuint(move->before->parts[move->ancestors[2 + i].part].at, ==,
                         place_of(move->before->term, ancestors[i]));
    ACT(f, "back");
    g_assert_true(f->current->arrival->before == f->current->outline);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add("/motion/random", Fixture, NULL, set_up, test_random_moves, tear_down);
    g_test_add("/motion/roles", Fixture, NULL, set_up, test_roles, tear_down);
    g_test_add("/motion/lookalikes", Fixture, NULL, set_up, test_lookalikes, tear_down);
    return run_tests();
}
