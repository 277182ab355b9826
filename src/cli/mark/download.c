/* Each entry at the top of a download is a student's, and its name says whose:
 *
 *   Moodle       Ana Ruiz_1234_assignsubmission_file/sheet.ppc
 *                Ana Ruiz_1234_assignsubmission_file_sheet.ppc
 *   Canvas       ruizana_1234_567890_sheet.ppc, or ruizana_LATE_1234_567890_sheet.ppc
 *   Gradescope   submission_567890/sheet.ppc, with the names in submission_metadata.yml
 *   any other    ana.ppc, ana.zip or ana/
 */
#include "cli/mark/download.h"

#include "syntax/diagnostic.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define GRADESCOPE_LIST "submission_metadata.yml"

enum { MOST_WRAPPERS = 4 };

/* A student can have several entries on Moodle and on Canvas. */
static const char platform_pattern[] =
    "(?J)^(?:(?<student>.*)_(?<id>\\d+)_assignsubmission_"
    "|(?<student>[^_]+)_(?:LATE_|late_)?(?<id>\\d+)_(?:\\d{3,}_|text\\.|link\\.))";

static bool holds_entries(const MpEntry *entry)
{
    return mp_entry_is_folder(entry) || mp_entry_is_zip(entry);
}

static bool is_a_students(const MpEntry *entry, const GRegex *platform)
{
    return g_regex_match(platform, mp_entry_name(entry), 0, NULL) ||
           g_str_has_prefix(mp_entry_name(entry), "submission_");
}

/* A download is often packed in one more folder. A folder with one file is rather a class of one.
 */
static const GPtrArray *top_entries(MpEntry *download, const GRegex *platform, GError **error)
{
    const GPtrArray *top = mp_entry_children(download, error);

    for (guint i = 0; top && top->len == 1 && i < MOST_WRAPPERS; i++) {
        MpEntry *only = top->pdata[0];
        const GPtrArray *inner = holds_entries(only) && !is_a_students(only, platform)
                                     ? mp_entry_children(only, NULL)
                                     : NULL;

        if (!inner || !inner->len ||
            (inner->len == 1 && !holds_entries(inner->pdata[0]) &&
             !is_a_students(inner->pdata[0], platform)))
            break;
        top = inner;
    }
    return top;
}

/* Adds the value of a line such as “- :name: 'Ana Ruiz'”, if it has that key. */
static void add_value(char **values, const char *line, const char *key)
{
    line += strspn(line, " -");
    if (!g_str_has_prefix(line, key))
        return;

    g_autoptr(GString) value = g_string_new(line + strlen(key));
    g_autofree char *earlier = *values;
    if (value->len >= 2 && strchr("'\"", value->str[0])) {
        g_string_erase(g_string_truncate(value, value->len - 1), 0, 1);
        g_string_replace(value, "''", "'", 0);
    }
    *values = earlier ? g_strjoin(", ", earlier, value->str, NULL) : g_strdup(value->str);
}

/* Gradescope writes its list always in one shape, so only these lines of it are looked at:
 *
 *   submission_567890:
 *     :submitters:
 *     - :name: Ana Ruiz
 *       :sid: '1234'
 */
static void name_submitters(const MpEntry *list, GHashTable *by_file)
{
    g_autofree char *text = mp_entry_text(list, NULL);
    g_auto(GStrv) lines = g_strsplit_set(text ? text : "", "\n", -1);
    MpSubmission *submission = NULL;
    bool among_submitters = false;

    for (GStrv line = lines; *line; line++) {
        if (g_ascii_isalnum(**line)) {
            submission = g_hash_table_lookup(by_file, g_strchomp(g_strdelimit(*line, ":", ' ')));
        } else if (g_str_has_prefix(*line, "  :")) {
            among_submitters = g_str_equal(*line, "  :submitters:");
        } else if (submission && among_submitters) {
            add_value(&submission->student, *line, ":name: ");
            add_value(&submission->id, *line, ":sid: ");
        }
    }
}

static bool has_text(const MpEntry *file, const char *text)
{
    g_autofree char *own = mp_entry_text(file, NULL);

    return g_strcmp0(own, text) == 0;
}

/* `known` has the submissions so far, by the student and id, or else by the entry's name. */
static void add_entry(MpEntry *entry, const GRegex *platform, GHashTable *known,
                      GPtrArray *submissions)
{
    const char *name = mp_entry_name(entry);
    g_autoptr(GMatchInfo) match = NULL;
    bool tells = g_regex_match(platform, name, 0, &match);
    g_autofree char *student = tells ? g_match_info_fetch_named(match, "student") : NULL;
    g_autofree char *id = tells ? g_match_info_fetch_named(match, "id") : NULL;
    g_autofree char *key = tells ? g_strjoin("/", student, id, NULL) : g_strdup(name);
    MpSubmission *submission = g_hash_table_lookup(known, key);

    if (!submission) {
        submission = mp_submission_new(name);
        submission->student = g_steal_pointer(&student);
        submission->id = g_steal_pointer(&id);
        g_ptr_array_add(submissions, submission);
        g_hash_table_insert(known, g_steal_pointer(&key), submission);
    }
    g_ptr_array_add(submission->entries, entry);
}

bool mp_download_add_submissions(MpEntry *download, const char *sheet_name, const char *sheet,
                                 GPtrArray *submissions, GError **error)
{
    g_autoptr(GRegex) platform = g_regex_new(platform_pattern, 0, 0, NULL);
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    const GPtrArray *top = top_entries(download, platform, error);
    const MpEntry *list = NULL;

    if (!top)
        return false;
    for (guint i = 0; i < top->len; i++) {
        const char *name = mp_entry_name(top->pdata[i]);

        if (g_str_equal(name, GRADESCOPE_LIST))
            list = top->pdata[i];
        else if (!g_str_equal(name, "index.html") &&
                 !(g_str_equal(name, sheet_name) && has_text(top->pdata[i], sheet)))
            add_entry(top->pdata[i], platform, known, submissions);
    }
    if (list)
        name_submitters(list, known);
    if (!g_hash_table_size(known))
        g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("%s holds no submission"),
                    mp_entry_name(download));
    return g_hash_table_size(known);
}
