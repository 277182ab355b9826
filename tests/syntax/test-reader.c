/* The edits that diagnostics offer, and printing and reading under each `%use`. */
#include "core/calculus/equality.h"
#include "support.h"

#include <string.h>

enum { TRIALS = 600 };

static const GArray *diagnostics_of(const MpProgram *program)
{
    return mp_program_diagnostics(program)->list;
}

static void test_edits_mend(void)
{
    static const char *const cases[][2] = {
        {"(λp.pq) r", "(λp.p q) r"},
        {"λa. aa", "λa. a a"},
        {"\\xy. x", "\\x y. x"},
        {"K = λp q.p\nI = λp.p\nKI u v", "K = λp q.p\nI = λp.p\nK I u v"},
        {"K = λp q.p\nKuv", "K = λp q.p\nK u v"},
        {"SKK", "S K K"},
        {"λ11", "λ1 1"},
        {"%use indices-from-0\nλλ10", "%use indices-from-0\nλλ1 0"},
        {"--| Title\nid = λk. k\nid 2", "--| Title\n%use numerals\nid = λk. k\nid 2"},
        {"plus 2 3", "%use numerals\nplus 2 3"},
        {"λ.0", "%use indices-from-0\nλ.0"},
        {"I ≡ λp.p\nI u", "I = λp.p\nI u"},
        {"(\\Box v w -> v) (^Box ^k)", "(\\[v,w] ^Box ^v ^w -> v) (^Box ^k)"},
        {"let go = \\k. k go\ngo", "let rec go = \\k. k go\ngo"},
        {";; the identity\nλp.p", "-- the identity\nλp.p"},
        {"swap = \\p q. q p\nswpa u v", "swap = \\p q. q p\nswap u v"},
        {"^cons ^a Nil", "^cons ^a ^Nil"},
        {"(λp.p) v ---> w", "(λp.p) v -> w"},
        {"\\x => x", "\\x -> x"},
        {"$(\\lambda p.\\,pq)\\;r$", "$(\\lambda p.\\,p q)\\;r$"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(MpProgram) program = mp_program_read(cases[i][0]);

        g_test_message("%s", cases[i][0]);
        g_assert_cmpuint(diagnostics_of(program)->len, ==, 1);

        const MpEdit *edit = &g_array_index(diagnostics_of(program), MpDiagnostic, 0).edit;
        g_assert_nonnull(edit->text);

        g_autofree char *mended = mp_edit_apply(edit, cases[i][0]);
        g_autoptr(MpProgram) again = mp_program_read(mended);
        g_assert_cmpstr(mended, ==, cases[i][1]);
        g_assert_cmpuint(diagnostics_of(again)->len, ==, 0);
    }
}

static void test_no_edit_where_in_doubt(void)
{
    static const char *const cases[] = {"fold = ^a\nhold = ^b\nbold", "(\\x. x",
                                        "let go = \\k. go in go",
                                        "\\lambda p.\\,p_{1}\\;\\mathit{N\\'{e}e}"};

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(MpProgram) program = mp_program_read(cases[i]);

        g_assert_cmpuint(diagnostics_of(program)->len, ==, 1);
        g_assert_null(g_array_index(diagnostics_of(program), MpDiagnostic, 0).edit.text);
    }
}

static void assert_reads_as(const char *text, const MpLoadedTerm *loaded, const MpTerm *term,
                            bool by_name)
{
    g_autoptr(MpLoadedTerm) again = read_loaded(text);
    g_autoptr(MpTerm) same = by_name ? mp_term_renumber(again->term, again->free, loaded->free)
                                     : mp_term_ref(again->term);

    if (!mp_term_equal(same, term))
        g_error("“%s” reads as another term", text);
}

static MpTerm *numeral(int number)
{
    MpTerm *body = mp_index(MP_VARIABLE, 1, 1);

    while (number--)
        body = mp_application(mp_index(MP_VARIABLE, 2, 1), body);
    return mp_lambda(mp_binder_single("s"), mp_lambda(mp_binder_single("z"), body));
}

/* Closed, with numerals among its leaves. */
static MpTerm *random_lambda(GRand *random, guint depth, guint32 binders)
{
    gint choice = g_rand_int_range(random, 0, depth ? 7 : 2);

    if (choice == 0 || (choice == 1 && !binders))
        return numeral(g_rand_int_range(random, 0, 13));
    if (choice == 1)
        return mp_index(MP_VARIABLE, (guint32)g_rand_int_range(random, 1, (gint)binders + 1), 1);
    if (choice < 5)
        return mp_lambda(mp_binder_single(choice == 2 ? "x" : "y"),
                         random_lambda(random, depth - 1, binders + 1));

    MpTerm *function = random_lambda(random, depth - 1, binders);
    return mp_application(function, random_lambda(random, depth - 1, binders));
}

static void test_print_then_read_under_uses(void)
{
    static const char *const directives[] = {
        "%use numerals\n", "%use indices-from-0\n", "%use letters, numerals\n",
        "%use letters, indices-from-0\n", "%use prelude, numerals, indices-from-0\n"};
    g_autoptr(GRand) random = g_rand_new_with_seed(17);

    for (guint i = 0; i < TRIALS; i++) {
        const char *directive = directives[i % G_N_ELEMENTS(directives)];
        g_autofree char *source = g_strconcat(directive, "λx.x", NULL);
        g_autoptr(MpLoadedTerm) loaded = read_loaded(source);
        g_autoptr(MpTerm) term = random_lambda(random, 4, 0);
        g_autoptr(MpOutline) outline =
            mp_outline_new(loaded, term, &(MpOutlineOptions){.abbreviates = true});
        g_autofree char *printed = mp_outline_text(outline, i % 8);
        g_autofree char *text = g_strconcat(directive, printed, NULL);

        assert_reads_as(text, loaded, term, true);
    }
}

static void test_letters_need_no_spaces(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(18);
    g_autoptr(MpLoadedTerm) loaded = read_loaded("λx.x");

    for (guint i = 0; i < TRIALS; i++) {
        g_autoptr(MpTerm) term = random_lambda(random, 4, 0);
        g_autofree char *printed = mp_term_text(loaded, term, MP_PRINT_CLASSIC | i % 4, 0);
        g_autoptr(GString) text = g_string_new(printed);

        g_string_replace(text, " ", "", 0);
        g_string_prepend(text, "%use letters\n");
        assert_reads_as(text->str, loaded, term, true);
    }
}

/* Spells canonical ASCII as an author would in LaTeX, with random decorations. */
static char *in_latex(const char *plain, GRand *random)
{
    static const char *const spaces[] = {"\\,", "\\;",           "\\ ", "~", " \\allowbreak ",
                                         "\n",  "\\\\\n&\\quad "};
    static const char *const wrappers[] = {"", "\\mathit", "\\underline",
                                           "\\textcolor[HTML]{0069A8}"};
    GString *out = g_string_new("\\begin{aligned}");

    for (const char *p = plain; *p; p++) {
        const char *wrapper = wrappers[g_rand_int_range(random, 0, G_N_ELEMENTS(wrappers))];
        int list = (int)strcspn(p, "]") + 1;

        if (*p == ' ') {
            g_string_append(out, spaces[g_rand_int_range(random, 0, G_N_ELEMENTS(spaces))]);
        } else if (*p == '[') {
            g_string_append_printf(out, "_{%.*s}", list, p);
            p += list - 1;
        } else if (*p == '_' || *p == '^') {
            g_string_append_printf(out, *p == '_' ? "_{%c}" : "\\widehat{%c}", p[1]);
            p++;
        } else if (g_ascii_isalpha(*p)) {
            g_string_append_printf(out, "%s{%c}", wrapper, *p);
        } else if (*p == '\\') {
            g_string_append(out, "\\lambda");
        } else {
            g_string_append_c(out, *p);
        }
    }
    g_string_append(out, "\\end{aligned}");
    return g_string_free(out, false);
}

static void test_latex_reads_back(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(19);

    for (guint i = 0; i < TRIALS; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        g_autofree char *plain = mp_term_text(loaded, loaded->term, i % 2, 0);
        g_autofree char *text = in_latex(plain, random);

        assert_reads_as(text, loaded, loaded->term, i % 2 == MP_PRINT_NAMED);
    }
}

static void test_numerals_are_shown_as_numbers(void)
{
    g_autoptr(MpLoadedTerm) loaded =
        read_loaded("%use numerals, prelude\npair (\\f x. f (f x)) false 0");
    g_autoptr(MpOutline) outline =
        mp_outline_new(loaded, loaded->term, &(MpOutlineOptions){.abbreviates = true});
    g_autofree char *named = mp_outline_text(outline, MP_PRINT_NAMED);
    g_autofree char *indexed = mp_outline_text(outline, MP_PRINT_INDEXED);

    g_assert_cmpstr(named, ==, "pair 2 false 0");
    g_assert_cmpstr(indexed, ==, "pair ⌜2⌝ false ⌜0⌝");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reader/edits-mend", test_edits_mend);
    g_test_add_func("/reader/no-edit-where-in-doubt", test_no_edit_where_in_doubt);
    g_test_add_func("/reader/print-then-read-under-uses", test_print_then_read_under_uses);
    g_test_add_func("/reader/letters-need-no-spaces", test_letters_need_no_spaces);
    g_test_add_func("/reader/latex-reads-back", test_latex_reads_back);
    g_test_add_func("/reader/numerals-are-shown-as-numbers", test_numerals_are_shown_as_numbers);
    return run_tests();
}
