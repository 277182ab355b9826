/* What must hold of any term that is laid out as a tree. */
#include "render/terms/arrows.h"
#include "render/terms/edges.h"
#include "render/terms/hit.h"
#include "support.h"
#include "tutor/binder-count.h"

static MpTypeset *tree_of(const MpOutline *outline, guint style)
{
    return mp_typeset_new(outline, (MpTypesetOptions){.style = style,
                                                      .tree = true,
                                                      .arrows = MP_ARROWS_ALL,
                                                      .frames = MP_FRAMES_ALL});
}

static MpTypeset *read_tree(const char *text, guint style)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded(text);
    g_autoptr(MpOutline) outline = mp_outline_new(
        loaded, loaded->term, &(MpOutlineOptions){.abbreviates = true, .folds_above = 0});

    return tree_of(outline, style);
}

/* Its labels, a level to a line. */
static void assert_reads(const char *text, guint style, const char *expected)
{
    g_autoptr(MpTypeset) tree = read_tree(text, style);
    g_autoptr(GString) read = g_string_new(NULL);

    for (guint32 i = 0; i < tree->boxes->len; i++) {
        const MpBox *box = mp_typeset_box(tree, i);

        if (i && box->part != box[-1].part)
            g_string_append(read, box->line == box[-1].line ? " " : "\n");
        g_string_append_printf(read, "%s%s", box->hat ? "^" : "", box->text->text);
    }
    g_assert_cmpstr(read->str, ==, expected);
}

static void test_labels(void)
{
    assert_reads("(\\[x,y] ^x ^y. x) (^a b)", MP_PRINT_NAMED, "@\nλ[x,y] @\n@ x ^a b\n^x ^y");
    assert_reads("\\[x,y] ^x ^y. y", MP_PRINT_INDEXED, "λ2\n@ 12\n^11 ^12");
    assert_reads("\\f x. f x", MP_PRINT_CLASSIC, "λf\nλx\n@\nf x");
    assert_reads("\\f x. f x", MP_PRINT_CLASSIC | MP_PRINT_INDEXED, "λ\nλ\n@\n2 1");
    assert_reads("id = \\x. x\nid ^a", MP_PRINT_NAMED, "@\nid ^a");
    assert_reads("%use equations\n[A, B, (C, D), E]", MP_PRINT_NAMED, "[,]\nA B (,) E\nC D");
    assert_reads("%use equations\n\\x. if x then A else B", MP_PRINT_NAMED,
                 "λx\nifthenelse\nx A B");
}

static void assert_is_tidy(const MpTypeset *tree)
{
    const MpPart *parts = tree->outline->parts;

    for (guint32 i = 1; i < tree->boxes->len; i++) {
        const MpBox *box = mp_typeset_box(tree, i);

        if (box->line == box[-1].line && box->part != box[-1].part)
            g_assert_cmpfloat(tree->nodes[box->part].left, >,
                              tree->nodes[box[-1].part].right + 0.5);
    }
    for (guint32 part = 0; part < tree->outline->count; part++) {
        const MpTreeNode *node = &tree->nodes[part];

        g_assert_cmpfloat(node->left, >, 0);
        g_assert_cmpfloat(node->right, <, tree->width);
        g_assert_cmpuint(node->parent, ==, mp_outline_parent(tree->outline, part));
        if (parts[part].end > part + 1)
            g_assert_cmpfloat_with_epsilon(
                2 * node->x,
                tree->nodes[part + 1].x +
                    tree->nodes[mp_outline_child(tree->outline, part, MP_SECOND)].x,
                1e-3);
    }
}

static void assert_nodes_hit_their_innermost_match(const MpTypeset *tree)
{
    for (guint32 part = 0; part < tree->outline->count; part++) {
        MpPoint middle = mp_typeset_middle(tree, part);
        MpHit hit = mp_typeset_hit(tree, (MpPoint){middle.x, middle.y - 0.2});
        guint32 innermost = part;

        while (innermost != MP_NONE && !tree->outline->parts[innermost].verdict)
            innermost = tree->nodes[innermost].parent;
        g_assert_cmpuint(hit.part, ==, part);
        g_assert_cmpuint(hit.match, ==, innermost);
        g_assert_false(hit.toggles);
    }
    for (guint i = 0; i < tree->tags->len; i++) {
        const MpTag *tag = &g_array_index(tree->tags, MpTag, i);

        g_assert_cmpuint(mp_typeset_hit(tree, mp_rect_centre(tag->rect)).match, ==, tag->part);
    }
}

static void assert_frames_hold_their_subtrees(const MpTypeset *tree, cairo_t *cr)
{
    for (guint32 part = 0; part < tree->outline->count; part++) {
        if (!tree->settings[part].framed)
            continue;
        cairo_new_path(cr);
        mp_trace_part(cr, tree, part, (MpRect){0, 0, tree->width, tree->height}, true);
        for (guint32 other = 0; other < tree->outline->count; other++) {
            MpPoint middle = mp_typeset_middle(tree, other);

            g_assert_cmpint(cairo_in_fill(cr, middle.x, middle.y - 0.3), ==,
                            other >= part && other < tree->outline->parts[part].end);
        }
    }
}

/* The point of the picture: an index is the number of edges of its own kind up to its binder. */
static guint assert_indices_count_edges(const MpTypeset *tree)
{
    guint bound = 0;

    for (guint32 index = 0; index < tree->outline->count; index++) {
        const MpPart *leaf = &tree->outline->parts[index];
        MpTreeEdgeKind counted = leaf->term->kind == MP_VARIABLE ? MP_BODY_EDGE : MP_PATTERN_EDGE;
        guint32 count = 0;
        MpArrow arrow;

        if (!mp_arrow_to(tree, index, &arrow))
            continue;
        for (guint32 part = index; part != leaf->binder; part = tree->nodes[part].parent)
            count += mp_edge_kind(tree, part) == counted;

        g_autoptr(GArray) passed = mp_count_binders(tree->outline, index);
        g_assert_cmpuint(count, ==, leaf->primary);
        g_assert_cmpuint(count, ==, g_array_index(passed, MpPassed, passed->len - 1).count);
        g_assert_cmpuint(mp_typeset_box(tree, arrow.from)->part, ==, leaf->binder);
        g_assert_cmpfloat_with_epsilon(arrow.points[3].x, tree->nodes[index].x,
                                       tree->nodes[index].half_width + 0.2);
        bound++;
    }
    return bound;
}

static void test_random_terms(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(47);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    guint bound = 0;

    for (guint i = 0; i < 200; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        g_autoptr(MpOutline) outline = mp_outline_new(loaded, loaded->term, NULL);
        g_autoptr(MpTypeset) tree = tree_of(outline, i % 2);

        assert_is_tidy(tree);
        assert_nodes_hit_their_innermost_match(tree);
        assert_frames_hold_their_subtrees(tree, cr);
        bound += assert_indices_count_edges(tree);
    }
    g_assert_cmpuint(bound, >, 500);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

static void test_a_name_unfolds(void)
{
    g_autoptr(MpTypeset) tree = read_tree("id = \\x. x\n^a id", MP_PRINT_NAMED);
    MpHit hit = mp_typeset_hit(tree, mp_typeset_middle(tree, 2));

    g_assert_true(hit.toggles);
    g_assert_cmpint(hit.toggle, ==, MP_TOGGLE_NAME);
    g_assert_cmpuint(hit.part, ==, 2);
}

static void test_a_deep_tree(void)
{
    enum { DEPTH = 20000 };
    g_autoptr(GString) text = g_string_new("^c");

    for (guint i = 0; i < DEPTH; i++)
        g_string_append(text, " ^a");

    g_autoptr(MpTypeset) tree = read_tree(text->str, MP_PRINT_NAMED);
    g_assert_cmpuint(tree->lines->len, ==, DEPTH + 1);
    g_assert_cmpuint(mp_typeset_hit(tree, mp_typeset_middle(tree, DEPTH)).part, ==, DEPTH);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/trees/labels", test_labels);
    g_test_add_func("/trees/random-terms", test_random_terms);
    g_test_add_func("/trees/a-name-unfolds", test_a_name_unfolds);
    g_test_add_func("/trees/a-deep-tree", test_a_deep_tree);
    return run_tests();
}
