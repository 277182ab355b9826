#include "cli/mark/submission.h"

#include "homework/marking.h"
#include "syntax/decode.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* The limits of one submission. A zip file says what it unpacks to, so it is refused unread. */
enum { MOST_UNPACKED = MP_MAX_SOURCE, MOST_FILES = 1000, DEEPEST_FOLDER = 16, DEEPEST_ZIP = 3 };

enum { MOST_LISTED = 4 }; /* names in a message */

typedef struct {
    GPtrArray *files; /* MpEntry, other than zip files */
    guint entries;
    guint64 unpacked;
} Contents;

typedef struct {
    guint folders, zips;
} Depth;

MpSubmission *mp_submission_new(const char *file)
{
    MpSubmission *submission = g_new0(MpSubmission, 1);

    submission->file = g_strdup(file);
    submission->entries = g_ptr_array_new();
    return submission;
}

void mp_submission_free(MpSubmission *submission)
{
    g_free(submission->file);
    g_free(submission->student);
    g_free(submission->id);
    g_ptr_array_unref(submission->entries);
    g_free(submission);
}

static bool exceeds(const char *format, int limit, GError **error)
{
    g_set_error(error, MP_ERROR, MP_ERROR_LIMIT, format, limit);
    return false;
}

static bool gather(Contents *contents, MpEntry *entry, Depth depth, GError **error)
{
    bool is_zip = mp_entry_is_zip(entry);

    contents->unpacked += MIN(mp_entry_packed_contents(entry), MOST_UNPACKED + 1);
    depth.folders += mp_entry_is_folder(entry);
    depth.zips += is_zip;
    if (contents->unpacked > MOST_UNPACKED)
        return exceeds(_("it unpacks to more than the limit of %d MB"), MOST_UNPACKED >> 20, error);
    if (++contents->entries > MOST_FILES)
        return exceeds(_("it holds more than the limit of %'d files"), MOST_FILES, error);
    if (depth.folders > DEEPEST_FOLDER)
        return exceeds(_("its folders are nested deeper than the limit of %d"), DEEPEST_FOLDER,
                       error);
    if (depth.zips > DEEPEST_ZIP)
        return exceeds(_("its zip files are nested deeper than the limit of %d"), DEEPEST_ZIP,
                       error);
    if (!is_zip && !mp_entry_is_folder(entry)) {
        g_ptr_array_add(contents->files, entry);
        return true;
    }

    const GPtrArray *children = mp_entry_children(entry, error);
    for (guint i = 0; children && i < children->len; i++)
        if (!gather(contents, children->pdata[i], depth, error))
            return false;
    return children;
}

static GPtrArray *files_ending_in(const GPtrArray *files, const char *const *endings)
{
    GPtrArray *found = g_ptr_array_new();

    for (guint i = 0; i < files->len; i++)
        for (const char *const *ending = endings; *ending; ending++)
            if (mp_entry_has_ending(files->pdata[i], *ending))
                g_ptr_array_add(found, files->pdata[i]);
    return found;
}

/* Notepad saves sheet.ppc as sheet.ppc.txt. But beside a .ppc, a .txt is a note to the marker. */
static GPtrArray *likely_answers(const GPtrArray *files)
{
    g_autoptr(GPtrArray) ours =
        files_ending_in(files, (const char *[]){".ppc", ".ppctrace", ".lc", NULL});

    return ours->len ? g_steal_pointer(&ours)
                     : files_ending_in(files, (const char *[]){".txt", "", NULL});
}

static void refuse_files(const char *format, const GPtrArray *files, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (guint i = 0; i < MIN(files->len, MOST_LISTED); i++)
        g_string_append_printf(names, "%s%s", i ? ", " : "", mp_entry_name(files->pdata[i]));
    if (files->len > MOST_LISTED)
        g_string_append(names, ", …");
    g_set_error(error, MP_ERROR, MP_ERROR_FAILED, format, names->str);
}

/* The limit is on the text, since a saved exploration also holds every step taken. */
static char *text_of(const MpEntry *file, GError **error)
{
    g_autofree char *text = mp_entry_text(file, error);

    if (text && strlen(text) > MP_LONGEST_SUBMISSION) {
        exceeds(_("it is longer than the limit of %d MB"), MP_LONGEST_SUBMISSION >> 20, error);
        return NULL;
    }
    return g_steal_pointer(&text);
}

/* Choosing among different answers is for a person: a wrong guess would pass for a mark. */
static char *only_text(const GPtrArray *files, const char *sheet, GError **error)
{
    g_autofree char *chosen = NULL;

    for (guint i = 0; i < files->len; i++) {
        g_autofree char *text = text_of(files->pdata[i], error);

        if (!text)
            return NULL;
        if (!chosen || g_str_equal(chosen, sheet)) {
            g_free(chosen);
            chosen = g_steal_pointer(&text);
        } else if (!g_str_equal(text, chosen) && !g_str_equal(text, sheet)) {
            refuse_files(_("it has several files of answers (%s); mark the one that is meant"),
                         files, error);
            return NULL;
        }
    }
    return g_steal_pointer(&chosen);
}

static char *find_text(const MpSubmission *submission, const char *sheet, GError **error)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new();
    Contents contents = {.files = files};

    for (guint i = 0; i < submission->entries->len; i++)
        if (!gather(&contents, submission->entries->pdata[i], (Depth){0}, error))
            return NULL;
    if (submission->is_named && contents.entries == 1 && files->len == 1)
        return text_of(files->pdata[0], error);

    g_autoptr(GPtrArray) answers = likely_answers(files);
    if (answers->len)
        return only_text(answers, sheet, error);
    if (files->len)
        refuse_files(_("it has no .ppc, .ppctrace, .lc or .txt file, only %s"), files, error);
    else
        g_set_error_literal(error, MP_ERROR, MP_ERROR_FAILED, _("it holds no file"));
    return NULL;
}

char *mp_submission_text(const MpSubmission *submission, const char *sheet, GError **error)
{
    char *text = find_text(submission, sheet, error);

    for (guint i = 0; i < submission->entries->len; i++)
        mp_entry_close(submission->entries->pdata[i]);
    return text;
}
