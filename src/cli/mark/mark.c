#include "cli/mark/columns.h"
#include "cli/mark/download.h"
#include "cli/mark/reports.h"
#include "cli/mark/summary.h"
#include "cli/terms.h"
#include "system/system.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

static gint64 max_terms = MP_DEFAULT_TERMS;
static gboolean csv, gradescope;
static char *rules_name;
static GStrv downloads;

static MpMarked mark_one(const MpCli *cli, MpProgram *sheet, const MpSubmission *submission)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = mp_submission_text(submission, mp_program_text(sheet), &error);

    if (text)
        return (MpMarked){submission,
                          mp_mark_submission(sheet, text, (guint32)max_terms,
                                             cli->classic ? MP_RULING_CLASSIC : 0),
                          false};

    g_autofree char *why = g_strdup_printf(_("The submission is not marked: %s."), error->message);
    return (MpMarked){submission, mp_mark_unreadable(sheet, why), true};
}

/* Only the table has room for it; beside the other formats, it goes to the terminal. */
static void print_summary(const MpSummary *summary, const MpReportFormat *format, guint count)
{
    g_autofree char *text = mp_summary_text(summary);

    if (format == &mp_table_report && (downloads || count > 1)) {
        mp_cli_print("\n%s", text);
    } else if (downloads) {
        (void)fflush(stdout);
        g_printerr("%s", text);
    }
}

static MpExit mark_all(MpCli *cli, MpProgram *sheet, const GPtrArray *submissions,
                       const MpReportFormat *format)
{
    g_autoptr(GString) footer = g_string_new(NULL);
    g_autoptr(MpSummary) summary = mp_summary_new();
    MpGradebook book = {.sheet = sheet, .is_download = downloads != NULL, .footer = footer};
    MpExit status = MP_EXIT_DONE;

    for (guint i = 0; i < submissions->len; i++) {
        g_autofree char *name = mp_row_name(submissions->pdata[i]);

        book.name_width = MAX(book.name_width, mp_text_width(name));
    }
    if (format->begin)
        format->begin(&book);
    for (guint i = 0; i < submissions->len; i++) {
        MpMarked marked = mark_one(cli, sheet, submissions->pdata[i]);
        g_autoptr(GArray) grades = marked.grades;

        format->add(&book, &marked);
        mp_summary_add(summary, grades, marked.is_unread);
        for (guint j = 0; j < grades->len; j++)
            if (!g_array_index(grades, MpGrade, j).holds)
                status = MP_EXIT_NO;
    }
    mp_cli_print("%s", footer->str);
    print_summary(summary, format, submissions->len);
    return status;
}

/* Those of the downloads, and then those that are named. `roots` keeps their MpEntry. */
static bool find_submissions(const MpCli *cli, const MpProgram *sheet, GPtrArray *roots,
                             GPtrArray *submissions, GError **error)
{
    g_autofree char *sheet_name = g_filename_display_basename(cli->operands->pdata[0]);

    for (GStrv path = downloads; path && *path; path++) {
        MpEntry *download = mp_entry_new(*path);

        g_ptr_array_add(roots, download);
        if (!mp_download_add_submissions(download, sheet_name, mp_program_text(sheet), submissions,
                                         error))
            return false;
    }
    for (guint i = 1; i < cli->operands->len; i++) {
        MpEntry *entry = mp_entry_new(cli->operands->pdata[i]);
        MpSubmission *submission = mp_submission_new(mp_entry_name(entry));

        submission->is_named = true;
        g_ptr_array_add(submission->entries, entry);
        g_ptr_array_add(roots, entry);
        g_ptr_array_add(submissions, submission);
    }
    return true;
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
    if (cli->operands->len < (downloads ? 1 : 2))
        return mp_cli_fail(
            _("`mark` needs a sheet and at least one submission, or --class DOWNLOAD"));
    if (cli->json + csv + gradescope > 1)
        return mp_cli_fail(_("give only one of --json, --csv and --gradescope"));
    if (gradescope && (downloads || cli->operands->len > 2))
        return mp_cli_fail(_("--gradescope reports on one submission, so give only one"));
    if (!mp_cli_check_limit("--max-terms", max_terms, 1) ||
        !mp_cli_open_file(cli->operands->pdata[0], &sheet) ||
        (rules_name && !mp_cli_choose_rules(rules_name, sheet.input)))
        return MP_EXIT_BAD_INPUT;

    g_autofree char *flaw = mp_sheet_flaw(sheet.input->program);
    if (flaw)
        return mp_cli_fail("%s", flaw);

    g_autoptr(GPtrArray) roots = g_ptr_array_new_with_free_func((GDestroyNotify)mp_entry_free);
    g_autoptr(GPtrArray) submissions =
        g_ptr_array_new_with_free_func((GDestroyNotify)mp_submission_free);
    g_autoptr(GError) error = NULL;
    return find_submissions(cli, sheet.input->program, roots, submissions, &error)
               ? mark_all(cli, sheet.input->program, submissions, chosen_format(cli))
               : mp_cli_report(error);
}

static const GOptionEntry options[] = {
    {"class", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &downloads,
     N_("Mark a folder or a zip file that has a submission for each student"), N_("DOWNLOAD")},
    {"csv", 0, 0, G_OPTION_ARG_NONE, &csv, N_("Print CSV, with a row for each submission"), NULL},
    {"gradescope", 0, 0, G_OPTION_ARG_NONE, &gradescope,
     N_("Print Gradescope’s results.json for one submission"), NULL},
    {"rules", 0, 0, G_OPTION_ARG_FILENAME, &rules_name,
     N_("Break a rule: split-any, never-wait or non-linear; or ppc for none"), N_("NAME")},
    {"max-terms", 0, 0, G_OPTION_ARG_INT64, &max_terms,
     N_("Search at most N terms for each link (200000)"), "N"},
    {0},
};

const MpCliCommand mp_mark_command = {
    "mark", N_("SHEET SUBMISSION…"), MP_MARK_SUMMARY, options, false, run};
