#include "cli/mark/reports.h"
#include "cli/terms.h"
#include "document/storage/read-input.h"
#include "system/system.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static gint64 max_terms = MP_DEFAULT_TERMS;
static gboolean csv, gradescope;
static char *rules_name;

static char *read_submission(const char *path, GError **error)
{
    /* Opening a pipe that nobody writes to would wait for ever. */
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        g_set_error_literal(error, MP_ERROR, MP_ERROR_FAILED, _("it is not an ordinary file"));
        return NULL;
    }

    /* The limit is on the text, since a saved exploration also holds every step taken. */
    g_autofree char *text = mp_input_text(path, error);
    if (text && strlen(text) > MP_LONGEST_SUBMISSION) {
        g_set_error(error, MP_ERROR, MP_ERROR_LIMIT, _("it is longer than the limit of %d MB"),
                    MP_LONGEST_SUBMISSION >> 20);
        return NULL;
    }
    return g_steal_pointer(&text);
}

static GArray *mark_file(const MpCli *cli, MpProgram *sheet, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = read_submission(path, &error);

    if (text)
        return mp_mark_submission(sheet, text, (guint32)max_terms,
                                  cli->classic ? MP_RULING_CLASSIC : 0);

    g_autofree char *why = g_strdup_printf(_("The submission is not marked: %s."), error->message);
    return mp_mark_unreadable(sheet, why);
}

static MpExit mark_all(MpCli *cli, MpProgram *sheet, const MpReportFormat *format)
{
    g_autoptr(GString) footer = g_string_new(NULL);
    MpGradebook book = {sheet, 0, footer};
    MpExit status = MP_EXIT_DONE;

    for (guint i = 1; i < cli->operands->len; i++) {
        g_autofree char *name = g_filename_display_name(cli->operands->pdata[i]);

        book.file_width = MAX(book.file_width, mp_text_width(name));
    }
    if (format->begin)
        format->begin(&book);
    for (guint i = 1; i < cli->operands->len; i++) {
        g_autofree char *name = g_filename_display_name(cli->operands->pdata[i]);
        g_autoptr(GArray) grades = mark_file(cli, sheet, cli->operands->pdata[i]);

        format->add(&book, name, grades);
        for (guint j = 0; j < grades->len; j++)
            if (!g_array_index(grades, MpGrade, j).holds)
                status = MP_EXIT_NO;
    }
    mp_cli_print("%s", footer->str);
    return status;
}

static const MpReportFormat *chosen_format(const MpCli *cli)
{
    if (cli->json)
        return &mp_json_report;
    if (csv)
        return &mp_csv_report;
    return gradescope ? &mp_gradescope_report : &mp_table_report;
}

static void expand_wildcards(MpCli *cli)
{
    g_autoptr(GPtrArray) given = cli->operands;

    cli->operands = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < given->len; i++)
        mp_system_expand_wildcards(given->pdata[i], cli->operands);
}

static MpExit run(MpCli *cli)
{
    g_auto(MpCliSource) sheet = {.uses = cli->uses};

    expand_wildcards(cli);
    if (cli->operands->len < 2)
        return mp_cli_fail(_("`mark` needs a sheet and at least one submission"));
    if (cli->json + csv + gradescope > 1)
        return mp_cli_fail(_("give only one of --json, --csv and --gradescope"));
    if (gradescope && cli->operands->len > 2)
        return mp_cli_fail(_("--gradescope reports on one submission, so give only one"));
    if (!mp_cli_check_limit("--max-terms", max_terms, 1) ||
        !mp_cli_open_file(cli->operands->pdata[0], &sheet) ||
        (rules_name && !mp_cli_choose_rules(rules_name, sheet.input)))
        return MP_EXIT_BAD_INPUT;

    g_autofree char *flaw = mp_sheet_flaw(sheet.input->program);
    return flaw ? mp_cli_fail("%s", flaw) : mark_all(cli, sheet.input->program, chosen_format(cli));
}

static const GOptionEntry options[] = {
    {"csv", 0, 0, G_OPTION_ARG_NONE, &csv, N_("Print CSV, with a row for each submission"), NULL},
    {"gradescope", 0, 0, G_OPTION_ARG_NONE, &gradescope,
     N_("Print Gradescope’s results.json for one submission"), NULL},
    {"rules", 0, 0, G_OPTION_ARG_FILENAME, &rules_name,
     N_("Break a rule: split-any, never-wait or non-linear; or ppc for none"), N_("NAME")},
    {"max-terms", 0, 0, G_OPTION_ARG_INT64, &max_terms,
     N_("Search at most N terms for each link (200000)"), "N"},
    {0},
};

const MpCliCommand mp_mark_command = {"mark",
                                      N_("SHEET SUBMISSION…"),
                                      N_("Mark submissions against a sheet of exercises"),
                                      options,
                                      false,
                                      run};
