/* What must hold of any typeset term, at any width. */
#include "core/engine/run.h"
#include "render/terms/arrows.h"
#include "render/terms/hit.h"
#include "support.h"

static void assert_boxes_are_in_order(const MpTypeset *typeset)
{
    for (guint32 i = 0; i < typeset->boxes->len; i++) {
        const MpBox *box = mp_typeset_box(typeset, i);
        const MpBox *before = i ? box - 1 : NULL;

        g_assert_cmpfloat(box->x + box->width, <=, typeset->width + 1e-3);
        if (before && before->line == box->line)
            g_assert_cmpfloat(box->x, >=, before->x + before->width - 1e-3);
        if (!box->attached)
            g_assert_cmpfloat(box->x + box->width, <=, typeset->options.width + 1.01);
    }
}

static void assert_every_match_has_a_handle(const MpTypeset *typeset)
{
    g_autoptr(GArray) matches = mp_term_matches(typeset->outline->term);

    g_assert_cmpuint(typeset->tags->len, ==, matches->len);
    for (guint i = 0; i < matches->len; i++) {
        MpHit hit =
            mp_typeset_hit(typeset, mp_rect_centre(g_array_index(typeset->tags, MpTag, i).rect));
        g_assert_cmpuint(typeset->outline->parts[hit.match].at, ==, mp_places_get(matches, i));
    }
}

static void assert_symbols_hit_their_innermost_match(const MpTypeset *typeset)
{
    for (guint32 part = 0; part < typeset->outline->count; part++) {
        const MpBox *box = mp_typeset_box(typeset, typeset->settings[part].core);
        guint32 innermost = part;

        if (typeset->outline->parts[part].kind != MP_PART_INDEX)
            continue;
        while (innermost != MP_NONE && !typeset->outline->parts[innermost].term->verdict)
            innermost = mp_outline_parent(typeset->outline, innermost);

        MpHit hit =
            mp_typeset_hit(typeset, (MpPoint){box->x + box->width / 2,
                                              mp_typeset_line(typeset, box->line)->baseline - 0.2});
        g_assert_cmpuint(hit.part, ==, part);
        g_assert_cmpuint(hit.match, ==, innermost);
    }
}

/* Returns how many arrows went from one line to another. */
static guint assert_arrows_cross_no_symbol(const MpTypeset *typeset)
{
    guint crossing_lines = 0;
    MpArrow arrow;

    for (guint32 part = 0; part < typeset->outline->count; part++) {
        if (!mp_arrow_to(typeset, part, &arrow) || arrow.curved)
            continue;
        crossing_lines++;
        for (guint p = 1; p < arrow.count; p++) {
            MpPoint a = arrow.points[p - 1];
            MpPoint b = arrow.points[p];
            MpRect segment = {MIN(a.x, b.x), MIN(a.y, b.y), ABS(a.x - b.x), ABS(a.y - b.y)};

            g_assert_cmpfloat(segment.x, >=, 0);
            for (guint32 i = 0; i < typeset->boxes->len; i++) {
                const MpBox *box = mp_typeset_box(typeset, i);
                g_assert_false(mp_rects_meet(
                    segment,
                    (MpRect){box->x, mp_typeset_line(typeset, box->line)->baseline - MP_ASCENT,
                             box->width, MP_ASCENT + 0.1}));
            }
        }
    }
    return crossing_lines;
}

static void test_random_terms(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(31);
    guint crossing_lines = 0;

    for (guint i = 0; i < 400; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        g_autoptr(MpOutline) outline = mp_outline_new(loaded, loaded->term, NULL);
        MpTypesetOptions options = {.style = i % 2,
                                    .width = g_rand_int_range(random, 10, 40),
                                    .arrows = MP_ARROWS_ALL,
                                    .frames = MP_FRAMES_ALL};
        g_autoptr(MpTypeset) typeset = mp_typeset_new(outline, options);

        assert_boxes_are_in_order(typeset);
        assert_every_match_has_a_handle(typeset);
        assert_symbols_hit_their_innermost_match(typeset);
        crossing_lines += assert_arrows_cross_no_symbol(typeset);
    }
    g_assert_cmpuint(crossing_lines, >, 100);
}

/* A pane of a 1366×768 window holds about this many ems at its smallest size. */
static void test_the_update_fits_one_screen(void)
{
    g_autofree char *text = NULL;

    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "../data/lessons/14-path-update.ppc", NULL), &text, NULL,
        NULL));
    g_autoptr(MpLoadedTerm) loaded = read_loaded(text);
    g_autoptr(MpRun) run = mp_run_new(loaded->term, MP_NORMALISING, NULL);
    do {
        g_autoptr(MpTerm) term = mp_run_term(run);
        g_autoptr(MpOutline) outline = mp_outline_new(
            loaded, term, &(MpOutlineOptions){.abbreviates = true, .folds_above = MP_SMALL_TERM});

        for (guint style = MP_PRINT_NAMED; style <= MP_PRINT_INDEXED; style++) {
            g_autoptr(MpTypeset) typeset =
                mp_typeset_new(outline, (MpTypesetOptions){.style = style,
                                                           .width = 37,
                                                           .arrows = MP_ARROWS_UNLESS_CROWDED,
                                                           .frames = MP_FRAMES_ALL});
            g_assert_cmpfloat(typeset->height, <, 11.6);
        }
    } while (mp_run_advance(run) == MP_GOES_ON);
    g_assert_cmpuint(mp_run_count(run).moves, ==, 70);
}

static void test_huge_terms_are_elided_and_open(void)
{
    const char *const pieces[][3] = {{"^c", " ((\\x. x) ^a)", ""}, {"", "\\x. ", "x"}};

    for (gsize kind = 0; kind < G_N_ELEMENTS(pieces); kind++) {
        g_autoptr(GString) text = g_string_new(pieces[kind][0]);
        for (guint i = 0; i < 10000; i++)
            g_string_append(text, pieces[kind][1]);

        g_autoptr(MpLoadedTerm) loaded = read_loaded(g_string_append(text, pieces[kind][2])->str);
        g_autoptr(GHashTable) toggles = g_hash_table_new(NULL, NULL);
        MpOutlineOptions options = {.budget = 500, .toggles = toggles};
        g_autoptr(MpOutline) closed = mp_outline_new(loaded, loaded->term, &options);
        guint32 gap = 0;

        g_assert_cmpuint(closed->count, <=, 600);
        g_assert_cmpuint(closed->count, >, 150);
        while (closed->parts[gap].kind < MP_PART_ELIDED)
            gap++;
        g_hash_table_insert(toggles, mp_toggle_key(MP_TOGGLE_ELISION, closed->parts[gap].at),
                            GUINT_TO_POINTER(1));

        g_autoptr(MpOutline) opened = mp_outline_new(loaded, loaded->term, &options);
        g_assert_cmpuint(opened->count, >, closed->count + 100);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/typeset/random-terms", test_random_terms);
    g_test_add_func("/typeset/the-update-fits-one-screen", test_the_update_fits_one_screen);
    g_test_add_func("/typeset/huge-terms-are-elided-and-open", test_huge_terms_are_elided_and_open);
    return run_tests();
}
