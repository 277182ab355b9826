/* What the slides of a file are, what each press does, and that a window and an export agree. */
#include "document/deck/lecture.h"
#include "document/deck/note-prose.h"
#include "document/slide-keeper.h"
#include "driver.h"
#include "notation/print.h"
#include "support.h"

#include <string.h>

#define DIAMOND "(\\x. ^p x x) ((\\y. y) ^a)"
#define COUNT "rec n = \\[x] ^s ^x. n x | \\z. ^end\n"

/* "2:→^a" for a line with its arrow, "2:✗→^a" once it is judged, "2:oo?" for a tiling's corners. */
static void describe(GString *out, const MpShownSlide *slide, const MpSubgraph *tiling)
{
    const MpBoardLine *line = slide->lines ? mp_board_line(slide->lines, slide->lines->live) : NULL;
    g_autofree char *term = line ? mp_outline_text(line->outline, MP_PRINT_CLASSIC) : NULL;

    g_string_append_printf(out, "%s%u:", out->len ? " | " : "", slide->index + 1);
    if (slide->subject == MP_EXPORT_TILING && tiling)
        for (guint32 i = 0; i < tiling->node_count; i++)
            g_string_append_c(out, tiling->nodes[i].pending ? '?' : 'o');
    else if (line)
        g_string_append_printf(out, "%s%s%s%s", line->judgement == MP_JUDGED_WRONG ? "✗" : "",
                               line->arrow ? line->arrow : "", term,
                               slide->aside ? " and more" : "");
}

static char *export_presses(const char *text)
{
    g_autoptr(MpProgram) program = mp_program_read(text);
    g_autoptr(GError) error = NULL;
    GString *out = g_string_new(NULL);

    g_assert_false(mp_program_has_errors(program));

    g_autoptr(MpLecture) lecture =
        mp_lecture_new(program, MP_DEFAULT_VIEW, G_MAXUINT, MP_NONE, NULL, &error);
    g_assert_no_error(error);
    for (guint i = 0; i < lecture->presses->len; i++) {
        const MpPress *press = mp_lecture_press(lecture, i);

        describe(out, press->slide, press->picture ? press->picture->tiling : NULL);
    }
    return g_string_free(out, false);
}

static MpDocument *open_text(const char *text)
{
    g_autofree char *path = path_of("deck.ppc");

    return open_bytes(path, text, -1);
}

static const MpShownSlide *slide_of(MpDocument *document)
{
    return mp_stepper_get_slide(STEPPER(document));
}

static void present(MpDocument *document)
{
    use(document, "slide(uint32 1)");
    mp_stepper_present(STEPPER(document), true);
    WAIT_UNTIL(slide_of(document));
}

static void note_subgraph(bool *has_come)
{
    *has_come = true;
}

static char *describe_window(MpDocument *document)
{
    GString *out = g_string_new(NULL);
    bool has_come = slide_of(document)->subject != MP_EXPORT_TILING;
    gulong handler = g_signal_connect_swapped(STEPPER(document), "subgraph-changed",
                                              G_CALLBACK(note_subgraph), &has_come);

    WAIT_UNTIL(has_come);
    g_signal_handler_disconnect(STEPPER(document), handler);
    describe(out, slide_of(document), mp_stepper_get_tiling(STEPPER(document)));
    return g_string_free(out, false);
}

/* To the end and back again, which must pass the same states. */
static void assert_window_agrees(const char *text, const char *exported)
{
    g_auto(GStrv) states = g_strsplit(exported, " | ", -1);
    guint count = g_strv_length(states);
    MpDocument *document = open_text(text);

    present(document);
    for (guint i = 0; i < 2 * count - 1; i++) {
        g_autofree char *state = describe_window(document);

        g_assert_cmpstr(state, ==, states[i < count ? i : 2 * count - 2 - i]);
        use(document, i + 1 < count ? "level-advance" : "back");
    }
    g_assert_cmpint(slide_of(document)->leaves_deck, ==, -1);
    g_assert_false(mp_document_has_unsaved_steps(document));
    close_document(document);
}

static void test_presses(void)
{
    static const char *const cases[][2] = {
        {"--| Title\n\n--| Words\n\n--| Term\n(\\x. x) ^a\n--| The end",
         "1: | 2: | 3:(\\[x] ^x. x) ^a | 3:→^a | 4:"},
        {"(\\x. x) ^a -> ^b == ^b\n^c", "1:(\\[x] ^x. x) ^a | 1:→^b | 1:✗→^b | 1:=^b | 2:^c"},
        {"%slide --what tiling --left root --right 2\n" DIAMOND,
         "1:o??? | 1:o?o? | 1:ooo? | 1:oooo"},
        {"%slide --left root 2 --right 2\n" DIAMOND,
         "1:o????? | 1:o?o??? | 1:o?o?o? | 1:ooo?o? | 1:ooooo? | 1:oooooo"},
        {"%slide --at 2\n^k ((\\x. x) ^a) ((\\x. x) ^b)",
         "1:^k ((\\[x] ^x. x) ^a) ((\\[x] ^x. x) ^b) | 1:→^k ((\\[x] ^x. x) ^a) ^b"},
        {COUNT "%slide --steps 2-4 --omit 3-4\nn (^s (^s (^s (^s ^z))))",
         "1:n (^s (^s (^s ^z))) | 1:⇒n (^s (^s ^z)) | 1:⇒*n ^z"},
        {COUNT "n ^z\n(\\x y. x) ^a ^b\n%slide --what term\nn ^z",
         "1:n ^z | 1:⇒^end | 2:(\\[x] ^x. \\[y] ^y. x) ^a ^b | 2:→(\\[y] ^y. ^a) ^b | 2:→^a | 3:n "
         "^z"},
        {"%slide --rules never-wait\n(\\[] ^a. ^ok) v\n(\\[] ^a. ^ok) v",
         "1:(\\[] ^a. ^ok) v | 1:→\\x. x | 2:(\\[] ^a. ^ok) v"},
        {"%slide --what explanation\n(\\x. x) ^a", "1:(\\[x] ^x. x) ^a | 1:→^a and more"},
        {COUNT "%slide --what calls\nn ^z", "1:n ^z and more | 1:⇒^end and more"},
        {OMEGA "\n^c", "1:(\\x. x x) (\\x. x x) | 1:→(\\x. x x) (\\x. x x) | 2:^c"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *exported = export_presses(cases[i][0]);

        g_assert_cmpstr(exported, ==, cases[i][1]);
        assert_window_agrees(cases[i][0], exported);
    }
}

static void test_shipped_lecture(void)
{
    g_autofree char *path =
        g_test_build_filename(G_TEST_DIST, "../data/lectures/patterns-without-names.ppc", NULL);
    g_autofree char *text = NULL;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));

    g_autoptr(MpProgram) program = mp_program_read(text);
    g_autofree char *exported = export_presses(text);
    g_assert_cmpuint(mp_program_diagnostics(program)->list->len, ==, 0);
    assert_window_agrees(text, exported);
}

/* The loop comes back within the first round, where nobody sees it. */
static void test_loop_inside_a_round(void)
{
    g_autofree char *exported =
        export_presses("(\\[] ^c ^a ^b. ^ok) (^c ((\\x. x) ^d) (" OMEGA "))\n"
                       "(\\[] ^c ^a ^b. ^ok) (^c (" OMEGA ") ((\\x. x) ^d))");

    g_assert_nonnull(strstr(exported, "1:→\\x. x"));
    g_assert_true(g_str_has_suffix(exported, "2:→\\x. x"));
}

static void assert_prose(MpProse *owned, const char *expected)
{
    g_autoptr(MpProse) prose = owned;
    g_autofree char *text = prose ? mp_prose_text(prose) : NULL;

    g_assert_cmpstr(text, ==, expected);
}

static void test_notes(void)
{
    g_autoptr(MpProgram) program =
        mp_program_read("--| First\n^a\n--| On $\\x. x$\n--| $5 or $6\n--| and $((x$.\n--|\n"
                        "--| - $d -> ^d$\n--| $1_2$\nd = ^d\n\n^b --| no\n^c");
    const char *note = mp_slide_at(program, 1)->note;

    g_assert_cmpuint(mp_slide_count(program), ==, 3);
    assert_prose(mp_note_heading(program, mp_slide_at(program, 0)->note), "First\n");
    assert_prose(mp_note_heading(program, note), "On λx. x\n");
    assert_prose(mp_note_prose(program, note), "$5 or $6 and $((x$.\n  •  d → d̂\n    1₂\n");
    g_assert_null(mp_slide_at(program, 2)->note);
    g_assert_cmpuint(mp_program_diagnostics(program)->counts[MP_SEVERITY_WARNING], ==, 1);
}

static void test_bad_lines(void)
{
    static const char *const cases[][2] = {
        {"%slide --wat\n^a", "--wat"},
        {"%slide --what lecture\n^a",
         "choose from: term, trace, graph, tiling, calls, explanation"},
        {"%slide ^a\n^a", "is no option"},
        {"%slide --what tiling\n^a", "--left"},
        {"%slide --rules split-any --by calls\n^a", "broken rule"},
        {"%slide --at root\n^a == ^a", "a claim has its own lines"},
        {"%slide\n%slide\n^a", "already"},
        {"^a\n%slide", "no term follows"},
        {"%slide --at root root -- a comment\n(\\x. x) ^a", "no redex at position root"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(MpProgram) program = mp_program_read(cases[i][0]);
        const GArray *list = mp_program_diagnostics(program)->list;

        g_assert_cmpuint(list->len, ==, 1);
        g_assert_nonnull(strstr(g_array_index(list, MpDiagnostic, 0).message, cases[i][1]));
    }
}

#define DOUBLE "%use equations\ndouble 0 = 0\ndouble (S n) = S (S (double n))\n"

static void test_typed_equations_go_by_calls(void)
{
    MpDocument *document = open_text("^a");

    edit(document, DOUBLE "double 2");
    g_assert_true(current_of(document)->level == &mp_by_calls);
    use(document, "level::steps");
    edit(document, DOUBLE "double 3");
    g_assert_true(current_of(document)->level == &mp_by_steps);
    close_document(document);
}

static void test_equations_are_presented_with_names(void)
{
    static const struct {
        const char *options;
        MpNotation notation;
    } cases[] = {{"", MP_NOTATION_NAMED},
                 {"%slide --by steps\n", MP_NOTATION_BOTH},
                 {"%slide --notation both\n", MP_NOTATION_BOTH}};

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strconcat(DOUBLE, cases[i].options, "double 1", NULL);
        g_autoptr(MpProgram) program = mp_program_read(text);
        g_autoptr(MpLecture) lecture = mp_lecture_new(program, MP_DEFAULT_VIEW, 1, 2, NULL, NULL);

        g_assert_cmpint(mp_lecture_press(lecture, 0)->slide->notation, ==, cases[i].notation);
    }
}

static void test_levels(void)
{
    MpDocument *document = open_text("--| Plain\n(\\x y. x) ^a ^b\n" COUNT "--| Calls\nn ^z\n");

    g_assert_cmpuint(current_of(document)->term_index, ==, 0);
    g_assert_true(current_of(document)->level == &mp_by_steps);
    g_assert_true(use(document, "term(uint32 2)")->level == &mp_by_calls);
    close_document(document);

    document = open_text("^a");
    edit(document, COUNT "n ^z\n");
    present(document);
    g_assert_true(current_of(document)->level == &mp_by_calls);
    use(document, "level::steps; level-advance");
    g_assert_cmpuint(current_of(document)->position, ==, 1);
    close_document(document);
}

/* Presses that are sent before the first is answered still find each slide at its own level. */
static void test_quick_presses(void)
{
    MpDocument *document = open_text("^a\n" COUNT "n ^z\n(\\x y. x) ^a ^b\n");

    present(document);
    for (guint i = 0; i < 4; i++)
        mp_stepper_do(STEPPER(document), (MpCommand){.verb = mp_verb("level-advance")});
    WAIT_UNTIL(slide_of(document)->index == 2 && current_of(document)->position);
    g_assert_cmpuint(current_of(document)->position, ==, 1);
    close_document(document);
}

static void test_detour(void)
{
    MpDocument *document = open_text("%slide --at 2 root\n" DIAMOND);

    present(document);
    use(document, "fire(uint32 1); back; level-advance");
    g_assert_cmpstr(current_of(document)->texts[0], ==, "(\\[x] ^x. ^p x x) ^a");
    close_document(document);
}

static void test_keeping(void)
{
    static const struct {
        const char *text, *actions;
        MpExportSubject subject;
        const char *kept;
    } cases[] = {
        {DIAMOND, "fire(uint32 2); fire(uint32 1)", MP_EXPORT_TRACE,
         "%slide --by steps --at 2 root\n" DIAMOND},
        {"%slide --at 2 -- mine\n" DIAMOND, "follow(uint32 2); step", MP_EXPORT_TRACE,
         "%slide --by steps --steps 1-1 --follow 2 -- mine\n" DIAMOND},
        {DIAMOND, "strategy::leftmost-innermost; run; trees", MP_EXPORT_GRAPH,
         "%slide --what graph --by steps --trees --at 2 root\n" DIAMOND},
        {DIAMOND, "fire(uint32 1); back; fire(uint32 2); tile((uint32 1, uint32 2))",
         MP_EXPORT_TILING, "%slide --what tiling --left root --right 2\n" DIAMOND},
        {COUNT "^k (n ^z) (n ^z)", "level-fire(uint32 2)", MP_EXPORT_TRACE,
         COUNT "%slide --by calls --at 2\n^k (n ^z) (n ^z)"},
        {"%rules never-wait\n^a; ^b", "strategy::head", MP_EXPORT_TRACE,
         "^a; \n%slide --rules never-wait --by steps --strategy head\n^b"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        MpDocument *document = open_text(cases[i].text);
        g_autofree char *shown = g_strdup(use(document, cases[i].actions)->texts[0]);

        mp_document_keep_slide(document, cases[i].subject, MP_NOTATION_BOTH);
        WAIT_UNTIL(mp_document_has_unsaved_text(document));
        g_assert_cmpstr(mp_source_get_text(SOURCE(document)), ==, cases[i].kept);
        close_document(document);

        /* The kept slide ends in the term that was on show. */
        document = open_text(cases[i].kept);
        present(document);
        while (!slide_of(document)->leaves_deck)
            use(document, "level-advance");
        if (cases[i].subject != MP_EXPORT_TILING)
            g_assert_cmpstr(current_of(document)->texts[0], ==, shown);
        close_document(document);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/deck/presses", test_presses);
    g_test_add_func("/deck/shipped-lecture", test_shipped_lecture);
    g_test_add_func("/deck/loop-inside-a-round", test_loop_inside_a_round);
    g_test_add_func("/deck/typed-equations", test_typed_equations_go_by_calls);
    g_test_add_func("/deck/equations-with-names", test_equations_are_presented_with_names);
    g_test_add_func("/deck/notes", test_notes);
    g_test_add_func("/deck/bad-lines", test_bad_lines);
    g_test_add_func("/deck/levels", test_levels);
    g_test_add_func("/deck/quick-presses", test_quick_presses);
    g_test_add_func("/deck/detour", test_detour);
    g_test_add_func("/deck/keeping", test_keeping);
    return run_tests();
}
