#include "cli/mark/reports.h"

#include "claims/claims.h"
#include "cli/cli.h"
#include "cli/mark/columns.h"
#include "homework/exercises.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const MpGrade *grade_of(const GArray *grades, guint i)
{
    return &g_array_index(grades, MpGrade, i);
}

static guint32 earned(const MpGrade *grade)
{
    return grade->holds ? grade->exercise->points : 0;
}

typedef struct {
    guint64 earned, possible;
} Total;

static Total total_of(const GArray *grades)
{
    Total total = {0};

    for (guint i = 0; i < grades->len; i++) {
        total.earned += earned(grade_of(grades, i));
        total.possible += grade_of(grades, i)->exercise->points;
    }
    return total;
}

static void print_points(const char *before, guint64 hundredths)
{
    g_autofree char *points = mp_points_text(hundredths);

    mp_cli_print("%s%s", before, points);
}

static void print_cell(const char *text, guint width)
{
    g_autoptr(GString) cell = g_string_new(NULL);

    mp_append_cell(cell, text, width);
    mp_cli_print("%s", cell->str);
}

char *mp_row_name(const MpSubmission *submission)
{
    g_autofree char *name =
        submission->student && submission->id
            ? g_strdup_printf("%s (%s)", submission->student, submission->id)
            : g_strdup(submission->student ? submission->student : submission->file);

    return mp_without_controls(name);
}

static const char *status_of(const MpMarked *marked)
{
    return marked->is_unread ? "unread" : "marked";
}

static void begin_table(MpGradebook *book)
{
    const GArray *claims = mp_program_named_claims(book->sheet);

    print_cell("", book->name_width);
    for (guint i = 0; i < claims->len; i++)
        mp_cli_print("%s  ", g_array_index(claims, MpNamedClaim, i).name);
    mp_cli_print("%s\n", _("points"));
}

/* Whether every exercise is missed for one reason, as when the file cannot be read. */
static bool fail_alike(const GArray *grades)
{
    for (guint i = 0; i < grades->len; i++)
        if (grade_of(grades, i)->holds ||
            !g_str_equal(grade_of(grades, i)->why, grade_of(grades, 0)->why))
            return false;
    return grades->len > 1;
}

/* The reason for each miss, each after `before`. */
static void append_misses(GString *out, const GArray *grades, const char *before)
{
    bool alike = fail_alike(grades);

    for (guint i = 0; i < (alike ? 1 : grades->len); i++) {
        const MpGrade *grade = grade_of(grades, i);
        g_autofree char *why = mp_without_controls(grade->why);

        if (!grade->holds)
            g_string_append_printf(out, "%s%s%s%s", before, alike ? "" : grade->exercise->name,
                                   alike ? "" : ": ", why);
    }
}

static void add_to_table(MpGradebook *book, const MpMarked *marked)
{
    const GArray *grades = marked->grades;
    g_autofree char *shown = mp_row_name(marked->submission);
    g_autoptr(GString) misses = g_string_new(NULL);
    Total total = total_of(grades);

    print_cell(shown, book->name_width);
    for (guint i = 0; i < grades->len; i++) {
        MpTruth truth = grade_of(grades, i)->holds ? MP_HOLDS : MP_DOES_NOT_HOLD;

        print_cell(mp_truth_sign(marked->is_unread ? MP_NOT_SETTLED : truth),
                   mp_text_width(grade_of(grades, i)->exercise->name));
    }
    if (marked->is_unread) {
        mp_cli_print("%s", _("unread"));
    } else {
        print_points("", total.earned);
        print_points("/", total.possible);
    }
    mp_cli_print("\n");
    append_misses(misses, grades, "\n  ");
    if (misses->len)
        g_string_append_printf(book->footer, "\n%s%s\n", shown, misses->str);
}

static void add_points(MpJsonWriter *json, const char *name, guint64 hundredths)
{
    g_autofree char *points = mp_points_text(hundredths);

    mp_json_add_encoded(json, name, points);
}

static void add_to_json(MpGradebook *book, const MpMarked *marked)
{
    for (guint i = 0; i < marked->grades->len; i++) {
        const MpGrade *grade = grade_of(marked->grades, i);
        MpJsonWriter *json = mp_cli_begin_json();

        mp_json_add_text(json, "file", marked->submission->file);
        mp_json_add_text(json, "name", grade->exercise->name);
        mp_json_add_flag(json, "holds", grade->holds);
        mp_json_add_text(json, "why", grade->why);
        add_points(json, "points", earned(grade));
        add_points(json, "max_points", grade->exercise->points);
        mp_json_add_text(json, "status", status_of(marked));
        if (grade->slip.slip)
            mp_json_add_text(json, "slip", grade->slip.slip->name);
        if (book->is_download) {
            mp_json_add_text(json, "student", marked->submission->student);
            mp_json_add_text(json, "id", marked->submission->id);
        }
        mp_json_end_object(json);
    }
}

/* A spreadsheet runs a cell that starts like a formula, quoted or not; an apostrophe makes it text.
 * One that splits rows at semicolons would start a cell after each of those too. */
static void print_csv_text(const char *before, const char *text)
{
    g_autofree char *shown = mp_without_controls(text);
    g_autoptr(GString) cell = g_string_new(NULL);
    bool starts_cell = true;

    for (const char *p = shown; *p; p++) {
        if (starts_cell && strchr("=+-@", *p))
            g_string_append_c(cell, '\'');
        if (*p == '"')
            g_string_append_c(cell, '"');
        g_string_append_c(cell, *p);
        starts_cell = *p == ';' || (starts_cell && (*p == ' ' || *p == '"'));
    }
    mp_cli_print("%s\"%s\"", before, cell->str);
}

/* Without the byte-order mark, Excel does not take it for UTF-8. */
static void begin_csv(MpGradebook *book)
{
    const GArray *claims = mp_program_named_claims(book->sheet);

    mp_cli_print("\xef\xbb\xbf%s%s", book->is_download ? "student,id," : "",
                 "file,points,max_points");
    for (guint i = 0; i < claims->len; i++)
        print_csv_text(",", g_array_index(claims, MpNamedClaim, i).name);
    mp_cli_print(",why,status\r\n");
}

/* The cell of an unread submission is blank, so that it is not taken for a 0. */
static void print_earned(const MpMarked *marked, guint64 hundredths)
{
    if (marked->is_unread)
        mp_cli_print(",");
    else
        print_points(",", hundredths);
}

static void add_to_csv(MpGradebook *book, const MpMarked *marked)
{
    const MpSubmission *submission = marked->submission;
    const GArray *grades = marked->grades;
    g_autoptr(GString) misses = g_string_new(NULL);
    Total total = total_of(grades);

    if (book->is_download) {
        print_csv_text("", submission->student ? submission->student : "");
        print_csv_text(",", submission->id ? submission->id : "");
    }
    print_csv_text(book->is_download ? "," : "", submission->file);
    print_earned(marked, total.earned);
    print_points(",", total.possible);
    for (guint i = 0; i < grades->len; i++)
        print_earned(marked, earned(grade_of(grades, i)));
    append_misses(misses, grades, " ");
    print_csv_text(",", g_strchug(misses->str));
    mp_cli_print(",%s\r\n", status_of(marked));
}

static void add_to_gradescope(MpGradebook *book G_GNUC_UNUSED, const MpMarked *marked)
{
    const GArray *grades = marked->grades;
    MpJsonWriter *json = mp_cli_begin_json();

    add_points(json, "score", total_of(grades).earned);
    mp_json_begin_list(json, "tests");
    for (guint i = 0; i < grades->len; i++) {
        const MpGrade *grade = grade_of(grades, i);

        mp_json_new_indented_line(json);
        mp_json_begin_object(json, NULL);
        mp_json_add_text(json, "name", grade->exercise->name);
        add_points(json, "score", earned(grade));
        add_points(json, "max_score", grade->exercise->points);
        mp_json_add_text(json, "status", grade->holds ? "passed" : "failed");
        mp_json_add_text(json, "output_format", "text");
        mp_json_add_text(json, "output", grade->why);
        mp_json_end_object(json);
    }
    mp_json_new_line(json);
    mp_json_end_list(json);
    mp_json_end_object(json);
}

const MpReportFormat mp_table_report = {begin_table, add_to_table};
const MpReportFormat mp_json_report = {NULL, add_to_json};
const MpReportFormat mp_csv_report = {begin_csv, add_to_csv};
const MpReportFormat mp_gradescope_report = {NULL, add_to_gradescope};
