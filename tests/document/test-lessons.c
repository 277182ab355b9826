/* Each lesson's note is followed in a document, and what the user is then told is checked. */
#include "driver.h"
#include "support.h"
#include "tutor/binder-count.h"
#include "tutor/narrate-call.h"
#include "tutor/narrate.h"

#include <string.h>

enum { MOST_MOVES = 6 };

/* After the actions, the user points at the position, if one is given. */
typedef struct {
    const char *actions, *pointed, *told;
} Move;

typedef struct {
    const char *name;
    Move moves[MOST_MOVES];
} Lesson;

static const Lesson lessons[] = {
    {"welcome",
     {{"fire(uint32 1); fire(uint32 1); fire(uint32 1); fire(uint32 1)", NULL, "Term: ^a\n"}}},
    {"01-binding", {{"fire(uint32 1)", "root", "in the pattern, is not yet a matchable form"}}},
    {"02-indices",
     {{"", "1121", "does not count: the index is in its pattern"},
      {"", "1122", "It is symbol 2 of that binder: y"}}},
    {"03-success-fail-wait",
     {{"", "112", "The match succeeds"},
      {"", "12", "A failed match gives the identity"},
      {"", "2", "v, in the argument, is not yet"}}},
    {"04-matchable-forms",
     {{"", "root", "Redex 1 could unblock it"},
      {"run", NULL, "Term: ^b\n"},
      {"rules::split-any; explore", NULL, "2 normal forms"}}},
    {"05-domain-check", {{"fire(uint32 1)", "root", "The domain check: the binder lists x"}}},
    {"06-capture-variables",
     {{"", "1", "The binder y is renamed y'"}, {"", "1", "its free variables go up"}}},
    {"07-capture-matchables", {{"", "1", "The binder y is renamed y'"}, {"", "1", "⇑"}}},
    {"08-secondary-indices", {{"step", NULL, "\\_2 ^1_2 ^1_1. 1_1"}}},
    {"09-confluence",
     {{"fire(uint32 1); back; fire(uint32 2); join((uint32 1, uint32 2))", NULL,
       "The two terms meet here"},
      {"explore", NULL, "there is one normal form"}}},
    {"10-loops",
     {{"compare", NULL,
       "Leftmost-outermost\n  Normal form after 1 step.\nLI · Leftmost-innermost\n  A cycle"},
      {"", NULL,
       "Parallel-outermost\n  Normal form after 1 step.\nFD · Full development\n  Normal form "
       "after 2 steps in 1 round."},
      {"term(uint32 1); run", NULL, "nesting limit"}}},
    {"11-not-sequential",
     {{"compare", NULL,
       "(S)\n  Normal form after 3 steps in 2 rounds.\nLO · Leftmost-outermost\n  A cycle"},
      {"", NULL,
       "Parallel-outermost\n  Normal form after 3 steps in 2 rounds.\nFD · Full development\n  "
       "Normal form after 4 steps in 2 rounds."}}},
    {"12-cases",
     {{"", "root", "It waits for not"},
      {"step-into; step-into", NULL, "(\\[x] ^x. x) "},
      {"step-out; level-step", NULL, "Term: ^false\n"}}},
    {"13-path-size",
     {{"level-run", NULL, "Normal form after 6 calls"},
      {"seek(uint32 0); call-order::arguments-first; level-step; level-step; level-step", NULL,
       "Term: count (^pair ^a) (^s ^z)\n"},
      {"level-run", NULL, "Term: ^s (^s (^s ^z))\n"}}},
    {"14-path-update",
     {{"breakpoint::upd:1; level-run", NULL, "Breakpoint at upd, case 1"},
      {"continue; continue", NULL, "Normal form after 9 calls"},
      {"level-explore", NULL, "there is one normal form"}}},
    {"15-generic-equality",
     {{"", "root", "Case 1 fails"},
      {"step-into", NULL, "\\[] ^c ^a. ^true"},
      {"level-run", NULL, "Term: ^false\n"}}},
    {"17-generic-query",
     {{"level-step", "2", "Case 2"},
      {"step-over", NULL, "Stepped over 12 calls"},
      {"", NULL, "Term: ^cons ^red (^cons ^ada ^nil)\n"}}},
    {"18-generic-map",
     {{"breakpoint::not; level-run", NULL, "Term: ^fork (^val (not ^true)) (map not"},
      {"continue; continue", NULL, "Term: ^fork (^val ^false) (^leaf (^val ^true))\n"}}},
    {"19-computed-pattern",
     {{"level-step; level-step", NULL, "\\[y] ^box (wrap (^s ^z) ^y). y"},
      {"level-run", NULL, "Term: ^box ^a\n"}}},
    {"20-find-the-bug",
     {{"level-run", NULL, "Term: [0, 2, 1]\n"},
      {"seek(uint32 0); breakpoint::leq:3; level-run; step-out", NULL, "leq 2 1 returned True."}}},
    {"21-families", {{"explore", NULL, "there is one normal form"}}},
    {"22-split-any", {{"explore", NULL, "by the real rules, this match waits"}}},
    {"23-never-wait", {{"explore", NULL, "Rule 5, broken"}}},
    {"24-non-linear", {{"explore", NULL, "by the real rules, this match fails"}}},
    {"25-trees",
     {{"trees", "1211", "λ[y] does not count: the index is in its pattern"},
      {"", "1222", "λ[x] counts as 2: the index is in its body"},
      {"fire(uint32 1)", NULL, "\\_1 ^2_1 ^1_1. 1_1 ^1_1"}}},
    {"26-equations",
     {{"", "root", "tail (x : xs) = xs"},
      {"level-step", NULL, "Term: [B]\n"},
      {"back; step-into; step-into; step-into", NULL, "Term: [B]\n"},
      {"seek(uint32 0); names", NULL, "(\\_2 ^3_1 ^1_1 ^1_2. \\_1 ^1_1. 2_2) 1_1"}}},
    {"16-lambda-calculus",
     {{"classic", NULL, "(\\\\2 (2 1)) (\\\\2 (2 1))"},
      {"explore", NULL, "there is one normal form"}}},
};

static MpProse *explain_pointed(const MpCurrentTerm *current, const char *position)
{
    MpPlace at = place_of(current->term, position);

    if (mp_term_is_index(mp_term_at(current->term, at)))
        return mp_narrate_binder_count(current->outline, mp_outline_find(current->outline, at));

    if (current->outline->by_calls)
        return mp_narrate_call(current->loaded, current->term, at, false, 0, &(MpExplained){0});

    g_autoptr(MpExplanation) explanation = mp_explain(current->loaded, current->term, at);
    return mp_narrate(explanation, true, 0);
}

/* The panes, the status line and the inspector. */
static char *all_that_is_told(MpDocument *document, const char *pointed)
{
    const MpCurrentTerm *current = current_of(document);
    guint style = mp_stepper_get_view(STEPPER(document)).classic ? MP_PRINT_CLASSIC : 0;
    g_autofree char *named = mp_outline_text(current->outline, style);
    g_autofree char *indexed = mp_outline_text(current->outline, style | MP_PRINT_INDEXED);
    g_autoptr(MpProse) explanation = pointed ? explain_pointed(current, pointed) : NULL;
    const MpProse *prose = explanation ? explanation : current->report.detail;
    g_autofree char *inspector = prose ? mp_prose_text(prose) : g_strdup("");

    return g_strdup_printf("Term: %s\n%s\n%s\n%s", named, indexed,
                           current->report.message ? current->report.message : "", inspector);
}

static void test_lesson(gconstpointer data)
{
    const Lesson *lesson = data;
    g_autofree char *name = g_strconcat(lesson->name, ".ppc", NULL);
    MpDocument *document =
        open_document(g_test_get_filename(G_TEST_DIST, "..", "data", "lessons", name, NULL));

    for (const Move *move = lesson->moves; move->told; move++) {
        use(document, move->actions);

        g_autofree char *told = all_that_is_told(document, move->pointed);
        assert_contains(told, move->told);
    }
    close_document(document);
}

static void test_none_is_left_out(void)
{
    g_autoptr(GDir) folder =
        g_dir_open(g_test_get_filename(G_TEST_DIST, "..", "data", "lessons", NULL), 0, NULL);
    gsize count = 0;

    while (g_dir_read_name(folder))
        count++;
    g_assert_cmpuint(count, ==, G_N_ELEMENTS(lessons));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(lessons); i++) {
        g_autofree char *path = g_strconcat("/lessons/", lessons[i].name, NULL);

        g_test_add_data_func(path, &lessons[i], test_lesson);
    }
    g_test_add_func("/lessons/none-is-left-out", test_none_is_left_out);
    return g_test_run();
}
