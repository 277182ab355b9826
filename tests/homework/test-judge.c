/* The window, Practice, `check` and `mark` give one verdict on an exercise. */
#include "homework/exercises.h"
#include "support.h"

#include <string.h>

#define TWICE "(\\x. x) ((\\y. y) a)"

static char *shipped(const char *name)
{
    g_autofree char *path =
        g_test_build_filename(G_TEST_DIST, "..", "data", "homework", name, NULL);
    char *text = NULL;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

/* As the window lists them. `sheet` may be NULL. */
static GArray *listed(const char *text, MpProgram *sheet)
{
    g_autoptr(MpProgram) program = mp_program_read(text);
    g_autoptr(GArray) rulings = mp_rule_on_links(program, NULL);

    return mp_exercises(program, sheet, rulings, NULL);
}

static const MpExercise *counted(const GArray *exercises, MpSymbol name)
{
    for (guint i = 0; i < exercises->len; i++) {
        const MpExercise *exercise = &g_array_index(exercises, MpExercise, i);

        if (exercise->name == name && exercise->counts)
            return exercise;
    }
    g_assert_not_reached();
}

static void test_progress(void)
{
    static const struct {
        const char *sheet, *text;
        const char *signs[2]; /* with the sheet, and without */
    } cases[] = {
        {"claim a: " TWICE " -> ... -> a", "claim a: " TWICE " -> (\\y. y) a -> a", {"✓", "(✓)"}},
        {"claim a: " TWICE " -> ... -> a", "claim a: " TWICE " ->* a", {"✗", "(✓)"}},
        {"claim a: " TWICE " -> ... -> a", "claim a: " TWICE " -> (\\y. y) a", {"○", "(✓)"}},
        {"claim a: " TWICE " -> ... -> a", "claim a: " TWICE " -> a", {"○", "○"}},
        {"claim a: " TWICE " -> ... -> a", "claim a: " TWICE " -> ... -> a -> b", {"✗", "✗"}},
        {"eval a: " TWICE " -> ...", "eval a: " TWICE " -> (\\y. y) a", {"○", "○"}},
        {"eval a: " TWICE " -> ...", "claim a: " TWICE " -> (\\y. y) a", {"○", "(✓)"}},
        {"eval a: " TWICE " -> ...", "eval a: " TWICE " -> b", {"✗", "✗"}},
        {"claim a: " TWICE " -> ...", "claim a: " TWICE, {"○", "○"}},
        {"claim a: (\\x. x) b -> ...", "claim z: (\nclaim a: (\\x. x) b -> b", {"✓", "(✓)"}},
        {"f = \\x. x\nclaim a: f b -> ...", "f = \\x. c\nclaim a: f b -> c", {"✗", "(✓)"}},
        {"f = ...\nclaim a: f b -> b", "f = ...\nclaim a: f b -> b", {"○", "○"}},
        {"f = ...\nclaim a: f b -> b", "f = \\x. c\nclaim a: f b -> c", {"✗", "(✓)"}},
        {"claim a: b == b\nclaim z: b -> ...", "claim a: b == b", {"(✓)", "(✓)"}},
        {"eval a : (\\x -> x) b\n -- here\n =d> b",
         "eval a : (\\x -> x) b\n -- here\n =d> b",
         {"○", "○"}},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(MpProgram) sheet = mp_program_read(cases[i].sheet);

        g_assert_true(mp_could_be_sheet(sheet));
        for (guint alone = 0; alone < 2; alone++) {
            g_autoptr(GArray) exercises = listed(cases[i].text, alone ? NULL : sheet);

            g_test_message("%s", cases[i].text);
            g_assert_cmpstr(mp_progress_sign(counted(exercises, mp_symbol("a"))->progress), ==,
                            cases[i].signs[alone]);
        }
    }
}

/* A slip of the hand: a line is lost or doubled, an arrow is weakened, or a character changes. */
static char *damaged(const char *text, GRand *random)
{
    GString *copy = g_string_new(text);
    const char *at = g_utf8_offset_to_pointer(
        text, g_rand_int_range(random, 0, (gint32)g_utf8_strlen(text, -1)));
    const char *line = strchr(at, '\n');
    const char *end = line ? strchr(line + 1, '\n') : NULL;
    const char *arrow = strstr(at, "-> ");
    gint32 kind = g_rand_int_range(random, 0, 4);

    if (kind == 0 && end)
        g_string_erase(copy, line - text, end - line);
    else if (kind == 1 && end)
        g_string_insert_len(copy, line - text, line, end - line);
    else if (kind == 2 && arrow)
        g_string_insert_c(copy, arrow + 2 - text, '*');
    else
        g_string_insert_c(copy, at - text, "(x2^"[g_rand_int_range(random, 0, 4)]);
    return g_string_free(copy, false);
}

static void test_the_window_says_done_of_just_what_mark_accepts(void)
{
    static const char *const files[][2] = {{"first-sheet.ppc", "first-sheet-solution.ppc"},
                                           {"second-sheet.ppc", "second-sheet-solution.ppc"}};
    g_autoptr(GRand) random = g_rand_new_with_seed(27);
    guint misses = 0;

    for (guint i = 0; i < 120; i++) {
        g_autofree char *original = shipped(files[i % 2][0]);
        g_autofree char *solution = shipped(files[i % 2][1]);
        g_autofree char *text = damaged(solution, random);
        g_autoptr(MpProgram) sheet = mp_program_read(original);
        g_autoptr(GArray) grades = mp_mark_submission(sheet, text, MP_DEFAULT_TERMS, 0);
        g_autoptr(GArray) exercises = listed(text, sheet);
        g_autoptr(GArray) alone = listed(text, NULL);

        for (guint j = 0; j < grades->len; j++) {
            const MpGrade *grade = &g_array_index(grades, MpGrade, j);

            g_assert_cmpint(counted(exercises, grade->exercise->name)->progress == MP_EXERCISE_DONE,
                            ==, grade->holds);
            misses += !grade->holds;
        }
        for (guint j = 0; j < alone->len; j++)
            g_assert_cmpint(g_array_index(alone, MpExercise, j).progress, !=, MP_EXERCISE_DONE);
    }
    g_assert_cmpuint(misses, >, 60);
}

static void test_every_way_of_asking_gets_one_verdict(void)
{
    static const char *const cases[][3] = {
        {"free a\nquestion q: indices of \\x. a\n answer: ...", "\\ 2", "\\ 3"},
        {"question q: names of \\ 1\n answer: ...", "\\x. x", "\\ 1"},
        {"question q: variables of a ^b\n answer: ...", "a", "a, b"},
        {"question q: match of (\\x. x) a\n answer: ...", "x := a", "wait"},
        {"question q: down 0 of 2_1\n answer: ...", "1_1", "1_2"},
        {"question q: substitute x := y in \\y. x\n answer: ...", "\\z. y", "\\y. y"},
        {"eval q: " TWICE " -> ...", "(\\y. y) a -> a", "(\\y. y) a"},
        {"claim q: (\\x. x) a -> ... <- (\\x. a) b", "a", "b"},
        {"free a\neval q (with indices): (\\x. x) a -> ...", "1_1", "a"},
        {"t = ...\nclaim q: t a -> a", "\\x. x", "\\x. b"},
    };

    for (gsize i = 0; i < 2 * G_N_ELEMENTS(cases); i++) {
        bool is_right = i % 2 == 0;
        const char *typed = cases[i / 2][is_right ? 1 : 2];
        g_autoptr(MpProgram) sheet = mp_program_read(cases[i / 2][0]);
        g_autoptr(GString) text = g_string_new(cases[i / 2][0]);

        g_string_replace(text, "...", typed, 1);

        g_autoptr(MpProgram) program = mp_program_read(text->str);
        g_autoptr(GArray) marked = mp_mark_submission(sheet, text->str, MP_DEFAULT_TERMS, 0);
        g_autoptr(GArray) exercises = listed(text->str, sheet);
        g_auto(MpGrade) practised =
            mp_mark_typed(sheet, mp_program_find_claim(sheet, mp_symbol("q")), typed, 0);
        const GArray *links = mp_program_links(program);
        bool checks = true;

        for (guint j = 0; j < links->len; j++) {
            g_auto(MpRuling) ruling =
                mp_check_link(program, &g_array_index(links, MpLink, j), MP_DEFAULT_TERMS, 0, NULL);

            checks &= ruling.truth == MP_HOLDS;
        }
        g_test_message("%s", text->str);
        g_assert_cmpint(g_array_index(marked, MpGrade, 0).holds, ==, is_right);
        g_assert_cmpint(counted(exercises, mp_symbol("q"))->progress == MP_EXERCISE_DONE, ==,
                        is_right);
        g_assert_cmpint(practised.holds, ==, is_right);
        g_assert_cmpint(checks, ==, is_right);
        g_assert_true(is_right ||
                      g_str_has_suffix(g_array_index(marked, MpGrade, 0).why, practised.why));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/judge/progress", test_progress);
    g_test_add_func("/judge/the-window-says-done-of-just-what-mark-accepts",
                    test_the_window_says_done_of_just_what_mark_accepts);
    g_test_add_func("/judge/one-verdict", test_every_way_of_asking_gets_one_verdict);
    return run_tests();
}
