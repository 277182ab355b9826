/* The marks of the panes: numbers, hues and the legend. */
#include "claims/claims.h"
#include "fixture.h"
#include "syntax/lookup.h"

#include <string.h>

#define HIDING                                                                                     \
    "big = \\u. (\\x. x) ((\\x. x) ((\\x. x) ((\\x. x) ((\\x. x) u))))\n^c big ((\\y. y) ^a) big " \
    "((\\y. y) ^b)"

static void test_numbers(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_assert_cmpuint(load(f, HIDING)->outline->numbered, ==, 2);
    g_assert_cmpuint(f->current->choices, ==, 12);
    g_assert_true(g_str_has_suffix(ACT(f, "level-fire", .number = 2)->texts[0], ") ^b"));
    g_assert_cmpuint(f->current->move->before->parts[f->current->move->redex].number, ==, 2);

    g_autofree char *by_shown = g_strdup(f->current->texts[0]);
    ACT(f, "back");
    g_assert_cmpstr(ACT(f, "fire", .number = 12)->texts[0], ==, by_shown);
}

static void test_legend(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_assert_cmpstr(load(f, "(\\x. \\[] ^k. v) ^gone w")->legend, ==,
                    "1 = k, 2 = v, 3 = gone, 4 = w");
    g_assert_cmpstr(ACT(f, "level-step")->legend, ==, "1 = k, 2 = v, 4 = w");
    g_assert_cmpstr(f->current->free_names, ==, "k, v, w");
}

static void test_binders_alike_differ_in_hue(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    const MpPart *parts = load(f, "(\\ 1) (\\ 1)")->outline->parts;
    guint8 second = parts[4].hue;

    g_assert_cmpuint(parts[1].hue, !=, second);
    g_assert_cmpuint(ACT(f, "level-step")->outline->parts[0].hue, ==, second);
}

static void assert_spans(const MpProgram *program, MpSpan span, const char *expected)
{
    g_autofree char *text = g_strndup(mp_program_text(program) + span.start, span.end - span.start);

    g_assert_cmpstr(text, ==, expected);
}

static void test_underlining(void)
{
    g_autoptr(MpProgram) program = mp_program_read("^c ((\\x. x) (f ^a)) ^b -> ^c (f ^z) ^b");
    MpRuling ruling = mp_check_link(program, &g_array_index(mp_program_links(program), MpLink, 0),
                                    100, true, NULL);

    assert_spans(program, ruling.underlined[MP_FIRST], "(\\x. x) (f ^a)");
    assert_spans(program, ruling.underlined[MP_SECOND], "^z");
    g_assert_null(strstr(ruling.why, "position"));
    g_free(ruling.why);
}

static void test_lookup(void)
{
    g_autoptr(MpProgram) program = mp_program_read("id = \\x. x\nid (\\id. id) ^nil");
    g_auto(GStrv) names = mp_program_vocabulary(program);

    g_assert_cmpstrv(names, ((const char *[]){"^nil", "id", NULL}));
    g_assert_cmpuint(mp_locate_definition(program, 12).start, ==, 0);
    g_assert_cmpuint(mp_locate_definition(program, 21).start, ==, 16);
    g_assert_cmpuint(mp_locate_definition(program, 26).end, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add("/showing/numbers", Fixture, NULL, set_up, test_numbers, tear_down);
    g_test_add("/showing/legend", Fixture, NULL, set_up, test_legend, tear_down);
    g_test_add("/showing/hues", Fixture, NULL, set_up, test_binders_alike_differ_in_hue, tear_down);
    g_test_add_func("/showing/underlining", test_underlining);
    g_test_add_func("/showing/lookup", test_lookup);
    return run_tests();
}
