/* The libFuzzer target. FUZZED_NAME picks the reader; what reads is stepped, printed and re-read.
 * That takes most of the time, so a .txt file is only read. */
#include "core/calculus/equality.h"
#include "core/engine/explore.h"
#include "document/debugger/current-term.h"
#include "document/debugger/derived-graphs.h"
#include "document/deck/lecture.h"
#include "document/history/running.h"
#include "document/storage/read-input.h"
#include "document/storage/trace-file.h"
#include "homework/marking.h"
#include "notation/print.h"
#include "tutor/narrate.h"

#include <stdint.h>
#include <string.h>

enum { LARGEST_TERM = 3000, MOST_TERMS = 3, MOST_STEPS = 8 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void print_and_reread(const MpLoadedTerm *loaded, const MpTerm *term)
{
    for (guint style = 0; style < 8; style++) {
        g_autofree char *printed = mp_term_text(loaded, term, style, 0);
        g_autofree char *text =
            g_strconcat(loaded->from_zero ? "%use indices-from-0\n" : "", printed, NULL);
        g_autoptr(MpProgram) program = mp_program_read(text);

        if (mp_program_has_errors(program) || mp_program_term_count(program) != 1)
            g_error("“%s” does not read back", text);

        g_autoptr(MpLoadedTerm) again =
            mp_program_load(program, mp_program_term(program, 0), false);
        g_autoptr(MpTerm) same = style & MP_PRINT_INDEXED
                                     ? mp_term_ref(again->term)
                                     : mp_term_renumber(again->term, again->free, loaded->free);
        if (!mp_term_equal(same, term))
            g_error("“%s” reads back as another term", text);
    }
}

/* Among equations the text needs the program's functions, so it is read as one more term of it. */
static void reread_among_equations(const MpProgram *program, const MpHistory *steps)
{
    const char *source = mp_program_text(program);
    MpOutlineOptions options = {.abbreviates = true};

    /* LaTeX may end before the text does, and a line that starts with eval may be a heading. */
    if (!steps->loaded->equations || strpbrk(source, "${") || strstr(source, "eval"))
        return;

    g_autoptr(MpOutline) outline = mp_outline_new(steps->loaded, steps->term, &options);
    g_autofree char *shown = mp_outline_text(outline, MP_PRINT_NAMED);
    g_autofree char *text = g_strconcat(source, "\n;\n", shown, NULL);
    g_autoptr(MpProgram) longer = mp_program_read(text);
    if (mp_program_has_errors(longer))
        g_error("“%s” does not read back", shown);

    g_autoptr(MpLoadedTerm) again =
        mp_program_load(longer, mp_program_term(longer, mp_program_term_count(longer) - 1), false);
    g_autoptr(MpEnumeration) free = mp_enumeration_copy(steps->loaded->free);
    g_autoptr(MpTerm) same = mp_term_renumber(again->term, again->free, free);
    if (!mp_term_equal(same, steps->term))
        g_error("“%s” reads back as another term", shown);
}

static void explain_matches(const MpLoadedTerm *loaded, const MpTerm *term)
{
    g_autoptr(GArray) matches = mp_term_matches(term);

    for (guint i = 0; i < MIN(matches->len, 2); i++) {
        g_autoptr(MpExplanation) explanation = mp_explain(loaded, term, mp_places_get(matches, i));
        g_autoptr(MpProse) prose = mp_narrate(explanation, true, 0);

        g_assert_true(explanation->agree == (explanation->reduct != NULL));
        g_free(mp_prose_text(prose));
    }
}

static guint64 count_symbols(const MpTerm *term)
{
    if (mp_term_is_index(term))
        return 1;
    return (term->binder ? term->binder->arity : 0) + count_symbols(term->child[0]) +
           count_symbols(term->child[1]);
}

static bool is_small(const MpTerm *term)
{
    return term->size <= LARGEST_TERM && count_symbols(term) <= LARGEST_TERM &&
           MAX(term->reach[0], term->reach[1]) <= LARGEST_TERM;
}

static void assert_same(const MpHistory *a, const MpHistory *b)
{
    g_assert_cmpuint(a->graph->node_count, ==, b->graph->node_count);
    g_assert_cmpuint(a->graph->edge_count, ==, b->graph->edge_count);
    g_assert_true(mp_term_equal(a->term, b->term));
}

static void save_and_reopen(const MpHistories *histories, guint index, const MpTermHistory *history)
{
    g_autoptr(GBytes) saved = mp_trace_write(
        &(MpTraceContents){.source = mp_program_text(mp_histories_program(histories)),
                           .term_index = index,
                           .view = MP_DEFAULT_VIEW,
                           .histories = histories},
        NULL);
    g_autoptr(MpInput) input = mp_input_from_bytes(saved, "saved.ppctrace", NULL);

    g_assert_cmpstr(input->damage, ==, NULL);
    assert_same(input->history->steps, history->steps);

    const MpReading *calls = mp_term_history_find_reading(history, &mp_by_calls);
    if (calls)
        assert_same(mp_term_history_read(input->history, &mp_by_calls)->moves, calls->moves);
}

static void exercise(MpHistories *histories, guint index, MpStrategy strategy)
{
    MpTermHistory *history = mp_histories_open(histories, index);
    MpHistory *steps = history->steps;
    const MpLevel *level[] = {&mp_by_steps, &mp_by_calls};
    guint levels = steps->loaded->rules ? 1 : 2;

    for (guint i = 0; i < MOST_STEPS && is_small(steps->term); i++) {
        print_and_reread(steps->loaded, steps->term);
        reread_among_equations(mp_histories_program(histories), steps);
        explain_matches(steps->loaded, steps->term);
        mp_current_term_unref(mp_current_term_new(
            history, (MpView){.level = level[i % levels], .abbreviates = true}, NULL));

        MpView view = {.level = &mp_by_steps,
                       .strategy = steps->term->size < 200 ? strategy : MP_NORMALISING};
        MpRunRequest round = {.view = view, .most_moves = 1, .resumes = true};
        if (mp_term_history_run(history, round, NULL).end != MP_END_STEP_LIMIT)
            break;
    }
    if (!is_small(steps->term))
        return;
    for (guint i = 0; i < levels; i++) {
        if (steps->loaded->term->size < 100)
            mp_reading_explore(mp_term_history_read(history, level[i]), 20, NULL);
        mp_subgraph_unref(mp_subgraph_for_view(
            history, (MpView){.level = level[i], .collapsed_families = 1}, true, 10));
    }
    save_and_reopen(histories, index, history);
}

static void apply_edit(const MpEdit *edit, const char *text)
{
    g_autofree char *mended = mp_edit_apply(edit, text);

    g_assert_true(g_utf8_validate(mended, -1, NULL));
}

/* A submission is marked even if it has errors. */
static void mark_as_submission(const char *text)
{
    g_autoptr(MpProgram) sheet = mp_program_read(
        "I = \\x. x\nclaim a: I (I u) -> ... -> u\neval b: I u => ...\n"
        "question c: match of (\\[x] ^c ^x. x) (^c u) answer: ...\n"
        "f = ...\ng = \\x. f (f x)\nclaim test: f u -> u\nclaim h: g u -> ... <- I u");

    g_array_unref(mp_mark_submission(sheet, text, 1, 0));
}

/* Its questions and their answers, and the text as its own sheet. */
static void mark_as_sheet(MpProgram *program)
{
    enum { LARGEST_MARKED = 2000 };
    const GArray *links = mp_program_links(program);

    for (guint i = 0; i < links->len; i++)
        if (mp_link_largest_term(&g_array_index(links, MpLink, i)) > LARGEST_MARKED)
            return;

    g_autofree char *flaw = mp_program_has_errors(program) ? g_strdup("") : mp_sheet_flaw(program);
    if (!flaw)
        g_array_unref(mp_mark_submission(program, mp_program_text(program), 1, 0));
}

/* Its notes with their formulas, and the paths that its %slide lines prepare. */
static void give_as_lecture(MpProgram *program)
{
    enum { MOST_SLIDES = 6, LARGEST_PRESENTED = 60 };
    const GArray *links = mp_program_links(program);

    for (guint i = 0; i < links->len; i++)
        if (mp_link_largest_term(&g_array_index(links, MpLink, i)) > LARGEST_PRESENTED)
            return;
    for (guint i = 0; i < mp_program_term_count(program); i++)
        if (mp_expression_size(mp_program_term(program, i)) > LARGEST_PRESENTED)
            return;

    G_GNUC_UNUSED g_autoptr(MpLecture) lecture =
        mp_lecture_new(program, MP_DEFAULT_VIEW, MOST_SLIDES, MOST_STEPS, NULL, NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(MpInput) input = mp_input_from_bytes(bytes, FUZZED_NAME, &error);

    if (!input) {
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
        return 0;
    }

    MpProgram *program = input->program;
    const GArray *diagnostics = mp_program_diagnostics(program)->list;
    for (guint i = 0; i < diagnostics->len; i++) {
        g_autofree char *text = mp_diagnostic_format(&g_array_index(diagnostics, MpDiagnostic, i),
                                                     FUZZED_NAME, mp_program_text(program));
        g_assert_true(g_utf8_validate(text, -1, NULL));
        if (g_array_index(diagnostics, MpDiagnostic, i).edit.text)
            apply_edit(&g_array_index(diagnostics, MpDiagnostic, i).edit, mp_program_text(program));
    }
    if (g_str_has_suffix(FUZZED_NAME, ".txt"))
        return 0;
    if (mp_program_named_claims(program)->len) {
        mark_as_submission(mp_program_text(program));
        mark_as_sheet(program);
    }
    if (!mp_program_has_errors(program) && strstr(mp_program_text(program), "--|"))
        give_as_lecture(program);
    if (input->history)
        exercise(input->histories, input->term_index, input->view.strategy);
    for (guint i = 0; !mp_program_has_errors(program) && !input->history &&
                      i < MIN(mp_program_term_count(program), MOST_TERMS);
         i++) {
        MpHistories *histories = mp_histories_new(program);

        g_assert_cmpuint(mp_histories_open(histories, i)->steps->term->size, ==,
                         mp_expression_size(mp_program_term(program, i)));
        exercise(histories, i, size % MP_STRATEGY_COUNT);
        mp_histories_free(histories);
    }
    return 0;
}
