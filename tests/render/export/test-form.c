/* The table of formats, and what the export dialog decides, without a display. */
#include "render/export/form.h"
#include "support.h"

static MpExportContent *content_of(const char *text)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded(text);
    g_autoptr(MpTermHistory) history = mp_term_history_new(loaded);

    mp_reading_fire(mp_term_history_read(history, &mp_by_steps), 0);
    return mp_export_content_new(history, &mp_by_steps,
                                 mp_subgraph_new(history, &mp_by_steps, true, MP_MOST_DRAWN), NULL,
                                 NULL);
}

static MpExportForm form_for(MpExportSubject subject, const char *ending)
{
    return (MpExportForm){.subject = subject,
                          .format = mp_format_of_path(ending),
                          .page = MP_CROPPED_PAGE,
                          .notation = MP_NOTATION_BOTH,
                          .steps = "",
                          .omitted = "",
                          .scale = 1};
}

static void test_each_format_writes_its_subjects_and_refuses_the_rest(void)
{
    g_autoptr(MpExportContent) content = content_of("(\\x. x) ^a");

    for (guint row = 0; mp_format_at(row); row++)
        for (const MpSubjectNames *names = mp_subjects; names->name; names++) {
            MpExportOptions options = MP_DEFAULT_EXPORT;
            g_autoptr(GError) error = NULL;

            options.format = mp_format_at(row);
            options.subject = names->subject;
            if (names->subject == MP_EXPORT_LECTURE)
                continue; /* it is made from a whole file, by mp_export_lecture */

            g_autoptr(MpExport) export = mp_export_new(content, options, NULL, &error);
            if (!(options.format->subjects & names->subject))
                g_assert_cmpstr(error->message, ==, options.format->refusal);
            else if (names->subject == MP_EXPORT_TILING)
                g_assert_true(g_str_has_prefix(error->message, "there is no tiling"));
            else if (names->subject == MP_EXPORT_CALLS)
                g_assert_cmpstr(error->message, ==, "a tree of calls cannot go with --by steps");
            else
                g_assert_cmpuint(g_bytes_get_size(export->files->pdata[0]), >, 0);
        }
}

static void test_stored_settings_name_the_same_formats(void)
{
    static const char *const stored[] = {"svg", "png", "pdf", "tex", "dot", "gif", "html"};

    for (guint row = 0; row < G_N_ELEMENTS(stored); row++)
        g_assert_cmpstr(mp_format_at(row)->ending, ==, stored[row]);
    for (guint row = 1; mp_format_at(row); row++)
        g_assert_true(mp_format_at(row - 1)->title || !mp_format_at(row)->title);
}

static void test_a_hidden_control_has_no_effect(void)
{
    g_autoptr(MpExportContent) content = content_of("(\\x. x) ^a");
    MpExportForm form = form_for(MP_EXPORT_GRAPH, ".dot");
    g_autoptr(GError) error = NULL;
    MpExportOptions options;

    form.slides = form.overlays = form.transparent = form.reasons = true;
    form.steps = "nonsense";
    g_assert_true(mp_form_options(&form, content, &options, NULL));
    g_assert_false(options.slides || options.overlays || options.transparent);
    g_assert_cmpint(options.reasons, ==, MP_REASONS_NEVER);

    form.subject = MP_EXPORT_TRACE;
    form.format = mp_format_of_path("a.TEX");
    g_assert_false(mp_form_options(&form, content, &options, &error));
    g_assert_cmpstr(error->message, ==, "a range of steps is written 3-7, 3- or 3");
    form.steps = "2-3";
    g_assert_true(mp_form_options(&form, content, &options, NULL));
    g_assert_true(options.slides && options.overlays && options.steps.last == 3);

    options = mp_options_for_copying(options, mp_format_of_path(".png"));
    g_assert_false(options.slides || options.overlays);
}

static void test_controls_follow_the_page(void)
{
    g_autoptr(MpExportContent) content = content_of("(\\x. x) ^a");
    MpExportForm form = form_for(MP_EXPORT_TRACE, ".gif");

    g_assert_false(mp_form_controls(&form, content).scale);
    g_assert_false(mp_form_controls(&form, content).width);
    form.page.kind = MP_PAGE_COLUMN;
    g_assert_true(mp_form_controls(&form, content).scale);
    g_assert_true(mp_form_controls(&form, content).width);
    g_assert_false(mp_form_controls(&form, content).height);
    form.format = mp_format_of_path(".dot");
    g_assert_false(mp_form_controls(&form, content).width);
}

static void test_subject_and_format_follow_each_other(void)
{
    MpExportForm form = form_for(MP_EXPORT_TERM, ".html");
    g_autofree char *name = mp_form_file_name(&form, "notes");

    g_assert_cmpstr(name, ==, "notes-term.html");
    g_assert_cmpint(mp_subject_for_format(form.format, form.subject), ==, MP_EXPORT_GRAPH);
    g_assert_cmpstr(mp_form_format_for_subject(&form)->ending, ==, "pdf");
    form = form_for(MP_EXPORT_GRAPH, ".png");
    g_assert_cmpint(mp_subject_for_format(form.format, form.subject), ==, MP_EXPORT_GRAPH);
    g_assert_cmpstr(mp_form_format_for_subject(&form)->ending, ==, "png");
}

static void test_a_preview_that_is_not_the_file_says_so(void)
{
    g_autoptr(MpExportContent) content = content_of("(\\x. x) ^a");
    MpExportOptions options = {.subject = MP_EXPORT_TRACE, .format = mp_format_of_path(".pdf")};
    g_autofree char *of_pdf = mp_preview_caption(content, options, 3);

    options.format = mp_format_of_path(".tex");

    g_autofree char *of_tex = mp_preview_caption(content, options, 3);
    g_assert_cmpstr(of_pdf, ==, "The first of 3 pages");
    g_assert_true(g_str_has_prefix(of_tex, "The first of 3 pages\nThis is only a sketch"));
    for (guint row = 0; mp_format_at(row); row++)
        if (mp_format_at(row)->title && mp_format_at(row)->paging != MP_IN_PAGES)
            g_assert_nonnull(mp_format_at(row)->preview_note);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/formats/subjects", test_each_format_writes_its_subjects_and_refuses_the_rest);
    g_test_add_func("/formats/stored-settings", test_stored_settings_name_the_same_formats);
    g_test_add_func("/form/hidden-controls", test_a_hidden_control_has_no_effect);
    g_test_add_func("/form/page", test_controls_follow_the_page);
    g_test_add_func("/form/subject-and-format", test_subject_and_format_follow_each_other);
    g_test_add_func("/form/preview", test_a_preview_that_is_not_the_file_says_so);
    return run_tests();
}
