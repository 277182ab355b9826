/* The board: what its lines say, and that it is whole and steady on every screen. */
#include "document/deck/lecture.h"
#include "driver.h"
#include "render/board/board.h"
#include "render/board/slide.h"
#include "support.h"

static const MpPoint screens[] = {{1024, 730}, {1920, 1040}, {3840, 2120}};
#define FULL_HD screens[1]

static MpDocument *present(const char *text)
{
    g_autofree char *path = path_of("board.ppc");
    MpDocument *document = open_bytes(path, text, -1);

    mp_stepper_present(STEPPER(document), true);
    WAIT_UNTIL(current_of(document)->board);
    return document;
}

static MpBoardContent content_of(MpDocument *document)
{
    return (MpBoardContent){
        .lines = current_of(document)->board, .notation = MP_NOTATION_BOTH, .is_clickable = true};
}

static MpProse *prose_of(const char *words, MpLineKind kind)
{
    MpProse *prose = mp_prose_new(NULL);

    mp_line_add(mp_prose_line(prose, kind, 0), mp_piece_words("%s", words));
    return prose;
}

static void assert_reason(MpDocument *document, MpNotation notation, const char *expected)
{
    MpBoardContent content = content_of(document);

    content.notation = notation;

    g_autofree char *reason = mp_prose_sentence(
        mp_board_reason(&content, mp_board_line(content.lines, content.lines->live)));
    g_assert_cmpstr(reason, ==, expected);
}

static void test_reasons(void)
{
    static const struct {
        const char *text, *actions, *both, *named, *indexed;
    } cases[] = {
        {"(\\x. \\y. x y) y ^a", "step", "y is renamed y'; the free 1 becomes 2", "y is renamed y'",
         "the free 1 becomes 2"},
        {"(\\x. \\y. x y) y z", "step; step", "y' takes z", "y' takes z", "the free 2 becomes 1"},
        {"\\v. (\\x. \\y. x) v", "step", "x takes v; 1 becomes 2", "x takes v", "1 becomes 2"},
        {"(\\x. \\[y] x ^y. y) ^y", "step", "y is renamed y'; the free 1̂ becomes 2̂",
         "y is renamed y'", "the free 1̂ becomes 2̂"},
        {"(\\x. \\y. y) z", "step", "x takes z, and drops it", "x takes z, and drops it", "β"},
        {"(\\[x,y] ^c ^x ^y. x y) (^c u v)", "step", "x takes u, y takes v", "x takes u, y takes v",
         "match"},
        {"(\\[] ^c. \\x. x) ^d", "step", "no match, as ĉ clashes with d̂; that gives the identity",
         NULL, "no match, as two constructors differ; that gives the identity"},
        {"(\\[x] ^c ^x ^x. x) (^c u u)", "step",
         "no match, as x is bound twice; that gives the identity", NULL,
         "no match, as an index is bound twice; that gives the identity"},
        {"(\\[x] ^c. x) ^c", "step", "no match, as x gets no value; that gives the identity", NULL,
         "no match, as an index gets no value; that gives the identity"},
        {"(\\[] ^c. ^c) (\\x. x)", "step",
         "no match, as ĉ meets an abstraction; that gives the identity", NULL,
         "no match, as an abstraction is not data; that gives the identity"},
        {UPDATE, "level-step", "upd, case 2", NULL, "upd, case 2"},
        {UPDATE, "step-into", "unrolling upd", NULL, "unrolling upd"},
        {"f = \\[] ^c. ^c | \\[] ^g. ^c\nf ^d", "level::calls; level-step",
         "f: no match, as ĝ clashes with d̂; that gives the identity", NULL,
         "f: no match, as two constructors differ; that gives the identity"},
        {"^p ((\\x. x) u) ((\\[] ^c. u) ^d)", "strategy::parallel-outermost; step",
         "2 steps: no match, as ĉ clashes with d̂; that gives the identity", NULL,
         "2 steps: no match, as two constructors differ; that gives the identity"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        MpDocument *document = present(cases[i].text);

        use(document, cases[i].actions);
        assert_reason(document, MP_NOTATION_BOTH, cases[i].both);
        assert_reason(document, MP_NOTATION_NAMED, cases[i].named ? cases[i].named : cases[i].both);
        assert_reason(document, MP_NOTATION_INDEXED, cases[i].indexed);
        close_document(document);
    }
}

static bool lies_within(MpRect inner, MpRect outer)
{
    outer = mp_rect_grow(outer, 2);
    return mp_rect_holds(outer, (MpPoint){inner.x, inner.y}) &&
           mp_rect_holds(outer, (MpPoint){inner.x + inner.width, inner.y + inner.height});
}

static void assert_whole(const MpBoard *board)
{
    cairo_surface_t *recording = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    cairo_t *cr = cairo_create(recording);
    double top = board->area.y;
    MpRect ink;

    mp_board_paint(cr, board, mp_palette(false, false));
    cairo_recording_surface_ink_extents(recording, &ink.x, &ink.y, &ink.width, &ink.height);
    cairo_destroy(cr);
    cairo_surface_destroy(recording);
    g_assert_cmpfloat(ink.width, >, 0);
    g_assert_true(lies_within(ink, (MpRect){0, 0, board->room.x, board->room.y}));
    for (guint i = 0; i < board->rows->len; i++) {
        const MpBoardRow *row = mp_board_row(board, i);

        g_assert_cmpfloat(row->top, >=, top);
        g_assert_false(row->is_too_wide);
        for (guint column = 0; column < mp_board_columns(&board->content); column++)
            g_assert_true(lies_within(mp_placed_term_rect(row->terms[column]), board->area));
        top = board->fit.lanes > 1 ? top : row->bottom;
    }
}

static void test_whole_on_every_screen(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(25);
    g_autoptr(MpProse) title = prose_of("A title", MP_LINE_HEADING);

    for (guint i = 0; i < 12; i++) {
        g_autofree char *text = random_program(random);
        MpDocument *document = present(text);
        g_autoptr(MpBoard) board = NULL;

        for (guint press = 0; press < 4 && (!press || current_of(document)->picks->len); press++) {
            if (press)
                use(document, "level-step");

            MpBoardContent content = content_of(document);
            content.title = title;
            content.legend = current_of(document)->legend;
            content.notation = i % 4 == 3 ? MP_NOTATION_INDEXED : MP_NOTATION_BOTH;
            content.trees = i % 5 == 4 ? MP_BOTH_TREES : 0;
            content.has_picture = i % 7 == 6;

            g_autoptr(MpBoard) previous = board;
            board = mp_board_new(&content, screens[i % G_N_ELEMENTS(screens)], previous);
            g_assert_true(mp_board_live_row(board)->line->outline == current_of(document)->outline);
            assert_whole(board);
        }
        close_document(document);
    }
}

static void test_long_words_are_whole(void)
{
    g_autofree char *word = g_strnfill(300, 'w');
    g_autofree char *text = g_strdup_printf("(\\%s. %s) ^%s", word, word, word);
    g_autoptr(GString) speech = g_string_new(word);
    MpDocument *document = present(text);

    for (guint i = 0; i < 600; i++)
        g_string_append(speech, " and so on");
    use(document, "step");

    g_autoptr(MpProse) note = prose_of(speech->str, MP_LINE_NOTE);
    MpBoardContent content = content_of(document);
    content.note = content.title = note;
    content.legend = word;

    g_autoptr(MpBoard) board = mp_board_new(&content, screens[0], NULL);
    assert_whole(board);
    content.lines = NULL;

    g_autoptr(MpBoard) text_only = mp_board_new(&content, screens[0], NULL);
    assert_whole(text_only);
    close_document(document);
}

/* Without the board before, as an export may ask for any one press. */
static void test_size_holds_through_a_slide(void)
{
    MpDocument *document = present(UPDATE);
    double size = 0;

    for (guint calls = 0; calls <= 9; calls++) {
        MpBoardContent content = content_of(document);
        g_autoptr(MpBoard) board = mp_board_new(&content, FULL_HD, NULL);

        size = calls ? size : board->fit.size;
        g_assert_cmpfloat(board->fit.size, ==, size);
        g_assert_cmpuint(board->rows->len, >=, MIN(calls + 1, 4));
        g_assert_nonnull(board->aside.flow);
        if (calls < 9)
            use(document, "level-step");
    }
    g_assert_cmpfloat(size, >, 32);
    close_document(document);
}

static void test_size_follows_the_screen_and_the_zoom(void)
{
    MpDocument *document = present("(\\x. \\y. x y) y ^a");
    MpBoardContent content = content_of(document);
    g_autoptr(MpBoard) usual = mp_board_new(&content, FULL_HD, NULL);
    g_autoptr(MpBoard) twice =
        mp_board_new(&content, (MpPoint){2 * FULL_HD.x, 2 * FULL_HD.y}, NULL);

    g_assert_cmpfloat_with_epsilon(twice->fit.size, 2 * usual->fit.size, 0.01);
    content.zoom = 0.5;

    g_autoptr(MpBoard) small = mp_board_new(&content, FULL_HD, usual);
    g_assert_cmpfloat_with_epsilon(small->fit.size, usual->fit.size / 2, 0.01);
    content.zoom = 40;

    g_autoptr(MpBoard) large = mp_board_new(&content, FULL_HD, usual);
    g_assert_cmpfloat(large->fit.size, >, 1.5 * usual->fit.size);
    assert_whole(large);
    close_document(document);
}

static void test_an_objection_moves_nothing(void)
{
    g_autoptr(MpProgram) program =
        mp_program_read("(\\p. \\q. p q) q ^c -> (\\q. q q) ^c -> ^c ^c");
    g_autoptr(MpLecture) lecture = mp_lecture_new(program, MP_DEFAULT_VIEW, 1, 9, NULL, NULL);
    MpBoardFit first = {0};

    g_assert_cmpuint(lecture->presses->len, ==, 4);
    for (guint i = 0; i < lecture->presses->len; i++) {
        MpBoardContent content =
            mp_board_content_of(mp_lecture_press(lecture, i)->slide, MP_NOTATION_BOTH, false);
        g_autoptr(MpBoard) board = mp_board_new(&content, FULL_HD, NULL);

        first = i ? first : board->fit;
        g_assert_cmpfloat(board->fit.size, ==, first.size);
        g_assert_cmpfloat(board->fit.term_x[0], ==, first.term_x[0]);
        assert_whole(board);
    }
}

static void test_trees_follow_from_left_to_right(void)
{
    MpDocument *document = present("(\\x. \\y. x y) y ^a");

    use(document, "step; step");

    MpBoardContent content = content_of(document);
    g_autoptr(MpBoard) text = mp_board_new(&content, FULL_HD, NULL);
    g_assert_false(text->fit.stacks || text->fit.reasons_above);
    g_assert_cmpuint(text->rows->len, ==, 3);
    content.trees = MP_BOTH_TREES;

    g_autoptr(MpBoard) trees = mp_board_new(&content, FULL_HD, text);
    g_assert_cmpuint(trees->rows->len, >=, 2);
    g_assert_cmpfloat(trees->fit.size, >, 40);
    for (guint i = 1; i < trees->rows->len; i++) {
        MpRect before = mp_placed_term_rect(mp_board_row(trees, i - 1)->terms[1]);

        g_assert_cmpfloat(mp_board_row(trees, i)->terms[0].corner.x, >, before.x + before.width);
    }
    assert_whole(trees);
    close_document(document);
}

static void test_lines_leave_at_the_top(void)
{
    MpDocument *document = present(OMEGA);

    for (guint i = 0; i < 40; i++)
        use(document, "step");

    MpBoardContent content = content_of(document);
    g_autoptr(MpBoard) board = mp_board_new(&content, FULL_HD, NULL);
    const MpBoardRow *live = mp_board_live_row(board);

    g_assert_cmpuint(content.lines->lines->len, <, 20);
    g_assert_cmpuint(live->line->position, ==, 40);
    g_assert_cmpuint(live[-1].line->position, ==, 39);
    g_assert_cmpuint(live[-1].line->fired, ==, 0);

    /* One more would not have had room. */
    g_assert_cmpuint(board->first, >, 0);
    g_assert_cmpfloat(live->bottom + (live->top - live[-1].top), >,
                      board->area.y + board->area.height);
    assert_whole(board);
    close_document(document);
}

/* The lines that a board foresees are those that the presses then bring. */
static void test_foresight(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    guint compared = 0;

    for (guint i = 0; i < 20; i++) {
        g_autofree char *text = random_program(random);
        MpDocument *document = present(text);

        use(document,
            i % 2 ? "level::steps; strategy::parallel-outermost" : "strategy::parallel-outermost");

        g_autoptr(MpBoardLines) foreseen = mp_board_lines_ref(current_of(document)->board);
        for (guint line = 1; line < MIN(foreseen->lines->len, 5); line++, compared++) {
            const MpCurrentTerm *current = use(document, "level-step");
            g_autofree char *expected = mp_outline_text(mp_board_line(foreseen, line)->outline, 0);
            g_autofree char *shown = mp_outline_text(current->outline, 0);

            g_assert_cmpstr(shown, ==, expected);
            g_assert_cmpstr(mp_board_line(current->board, current->board->live)->arrow, ==,
                            mp_board_line(foreseen, line)->arrow);
        }
        close_document(document);
    }
    g_assert_cmpuint(compared, >, 15);
}

static void test_a_call_that_is_entered(void)
{
    MpDocument *document = present(UPDATE);
    const MpBoardLines *lines = use(document, "level-step; step-into; step-into")->board;

    g_assert_cmpuint(lines->live, ==, 3);
    g_assert_cmpstr(mp_board_line(lines, 1)->arrow, ==, "⇒");
    g_assert_cmpstr(mp_board_line(lines, 2)->arrow, ==, "→");
    g_assert_cmpstr(mp_board_line(lines, 3)->arrow, ==, "→");
    lines = use(document, "step-out")->board;
    g_assert_cmpuint(lines->live, ==, 2);
    g_assert_cmpstr(mp_board_line(lines, 2)->arrow, ==, "⇒");
    close_document(document);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/board/reasons", test_reasons);
    g_test_add_func("/board/whole-on-every-screen", test_whole_on_every_screen);
    g_test_add_func("/board/long-words-are-whole", test_long_words_are_whole);
    g_test_add_func("/board/size-holds", test_size_holds_through_a_slide);
    g_test_add_func("/board/objection", test_an_objection_moves_nothing);
    g_test_add_func("/board/size-follows", test_size_follows_the_screen_and_the_zoom);
    g_test_add_func("/board/lines-leave-at-the-top", test_lines_leave_at_the_top);
    g_test_add_func("/board/trees", test_trees_follow_from_left_to_right);
    g_test_add_func("/board/foresight", test_foresight);
    g_test_add_func("/board/entered-call", test_a_call_that_is_entered);
    return run_tests();
}
