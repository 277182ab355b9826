/* A save ends some time after it was asked for, and meanwhile the user goes on. So whoever wants to
 * leave is only noted, and go_on_leaving decides afresh, from what is then unsaved, whenever a save
 * has ended. While a question is open, only its answer can lead on. */
#include "document/files/saver.h"

#include "base/signals.h"
#include "document/storage/input.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    MpLeaveFunc next; /* NULL if the user is not leaving */
    gpointer data;
    char *argument;
    bool saves_first; /* the user has answered Save */
} Leaving;

struct MpSaver {
    MpDocument *document;
    const MpSaveDialogs *dialogs;
    gpointer window;

    char *target; /* of the last save */
    guint open_questions;
    Leaving leaving;
};

/* “Success, fail and wait” becomes success-fail-and-wait. */
static char *stem_of_title(const char *title)
{
    GString *stem = g_string_new(NULL);
    bool parted = false;

    for (; *title; title = g_utf8_next_char(title)) {
        gunichar c = g_utf8_get_char(title);

        if (g_unichar_isalnum(c))
            g_string_append_unichar(g_string_append(stem, parted ? "-" : ""), g_unichar_tolower(c));
        parted = !g_unichar_isalnum(c) && stem->len;
    }
    return g_string_free(stem, false);
}

char *mp_file_stem(MpDocument *document)
{
    const char *path = mp_document_get_path(document);
    const char *title = mp_document_get_title(document);
    const char *dot = path ? strrchr(path, '.') : NULL;

    if (!path)
        return stem_of_title(title ? title : _("untitled"));
    return dot && !strchr(dot, G_DIR_SEPARATOR) ? g_strndup(path, (gsize)(dot - path))
                                                : g_strdup(path);
}

static void stay(MpSaver *self)
{
    g_free(self->leaving.argument);
    self->leaving = (Leaving){0};
}

/* This may free the saver. */
static void leave(MpSaver *self)
{
    Leaving leaving = self->leaving;

    self->leaving = (Leaving){0};
    if (leaving.next)
        leaving.next(leaving.data, leaving.argument);
    g_free(leaving.argument);
}

static void ask(MpSaver *self, MpSaveQuestion question)
{
    self->open_questions++;
    self->dialogs->ask(self->window, &question);
}

static void take_result(gpointer saver, const GError *error);

static void save_to(MpSaver *self, const char *path, bool replaces)
{
    char *last = self->target; /* `path` may be that */

    self->target = g_strdup(path);
    mp_document_save(self->document, path, replaces, take_result, self);
    g_free(last);
}

void mp_saver_save_over(MpSaver *self, const char *path)
{
    save_to(self, path, true);
}

static void save_as(MpSaver *self, const char *ending)
{
    g_autofree char *stem = mp_file_stem(self->document);
    g_autofree char *suggestion = g_strconcat(stem, ending, NULL);

    self->dialogs->choose_file(self->window, suggestion);
}

static void save(MpSaver *self)
{
    const char *path = mp_document_get_path(self->document);

    if (path)
        save_to(self, path, false);
    else
        save_as(self, ".ppc");
}

static bool is_exploration(MpDocument *document)
{
    const char *path = mp_document_get_path(document);

    return path && mp_is_trace_name(path);
}

/* A sheet of exercises is handed in, so Save never puts a second file beside it. */
static bool is_sheet(MpDocument *document)
{
    const MpProgram *program = mp_source_get_program(mp_document_get_source(document));

    return program && mp_program_named_claims(program)->len && !is_exploration(document);
}

static void ask_about_leaving(MpSaver *self)
{
    MpSaveQuestion question = {_("Save Your Work?"),
                               _("The changes to the text are not saved."),
                               {MP_ANSWER_DISCARD, _("_Discard")},
                               {MP_ANSWER_SAVE, _("_Save")}};
    bool has_steps = mp_document_has_unsaved_steps(self->document);

    if (has_steps && !is_sheet(self->document)) {
        question.body = _("Your steps, and any changes to the text, are not saved. An exploration "
                          "file keeps both.");
    } else if (has_steps && mp_document_has_unsaved_text(self->document)) {
        question.body = _("The changes to the sheet are not saved. Saving it keeps its text, but "
                          "not the steps that you have clicked and not written into a gap.");
    } else if (has_steps) {
        question.heading = _("Discard Your Steps?");
        question.body =
            _("You have clicked steps that are not in the sheet. To hand them in, write "
              "them into the gap and save. Save Exploration keeps them for yourself.");
        question.safe.label = NULL;
    }
    ask(self, question);
}

static void go_on_leaving(MpSaver *self)
{
    MpDocument *document = self->document;
    bool saves_first = self->leaving.saves_first;
    bool has_text = mp_document_has_unsaved_text(document);
    /* The question has said that saving a sheet leaves its steps out. */
    bool has_steps =
        mp_document_has_unsaved_steps(document) && !(saves_first && is_sheet(document));

    if (!self->leaving.next || self->open_questions)
        return;
    if (!has_text && !has_steps)
        leave(self);
    else if (!saves_first)
        ask_about_leaving(self);
    else if (has_steps && !is_exploration(document))
        save_as(self, ".ppctrace");
    else
        save(self);
}

static void take_result(gpointer saver, const GError *error)
{
    MpSaver *self = saver;

    if (!error) {
        if (!mp_document_is_saving(self->document))
            go_on_leaving(self);
        return;
    }

    MpSaveQuestion question = {.heading = _("The File Cannot Be Saved"),
                               .body = error->message,
                               .safe = {MP_ANSWER_SAVE_AS, _("Save _As…")}};
    if (g_error_matches(error, MP_ERROR, MP_ERROR_CHANGED_ON_DISK)) {
        question.heading = _("Replace the Changed File?");
        question.risky.answer = MP_ANSWER_REPLACE;
        question.risky.label = _("_Replace");
    }
    ask(self, question);
}

void mp_saver_answer(MpSaver *self, MpAnswer answer)
{
    self->open_questions--;
    switch (answer) {
    case MP_ANSWER_CANCEL:
        stay(self);
        break;
    case MP_ANSWER_DISCARD:
        leave(self);
        break;
    case MP_ANSWER_SAVE:
        self->leaving.saves_first = true;
        go_on_leaving(self);
        break;
    case MP_ANSWER_SAVE_AS:
        save_as(self, mp_is_trace_name(self->target) ? ".ppctrace" : ".ppc");
        break;
    case MP_ANSWER_REPLACE:
        save_to(self, self->target, true);
        break;
    }
}

/* A save that is under way is waited for. It may never end on a share that has gone away, so a
 * user who asks a second time does not wait. */
void mp_saver_leave(MpSaver *self, MpLeaveFunc next, gpointer data, const char *argument)
{
    bool waits = mp_document_is_saving(self->document) && !self->leaving.next;

    stay(self);
    self->leaving = (Leaving){next, data, g_strdup(argument), false};
    if (!waits)
        go_on_leaving(self);
}

/* Closing the chooser of files gives no answer, so the next save must forget that the user was
 * leaving. */
static MpSaver *afresh(MpSaver *self)
{
    if (!self->open_questions)
        stay(self);
    return self;
}

static void act_save(MP_ACTION_PARAMETERS)
{
    save(afresh(data));
}

static void act_save_as(MP_ACTION_PARAMETERS)
{
    save_as(afresh(data), ".ppc");
}

static void act_save_exploration(MP_ACTION_PARAMETERS)
{
    save_as(afresh(data), ".ppctrace");
}

static void act_save_to(MP_ACTION_PARAMETERS)
{
    save_to(afresh(data), g_variant_get_string(parameter, NULL), false);
}

void mp_saver_add_actions(MpSaver *self, GActionMap *map)
{
    static const GActionEntry entries[] = {
        {.name = "save", .activate = act_save},
        {.name = "save-as", .activate = act_save_as},
        {.name = "save-exploration", .activate = act_save_exploration},
        {.name = "save-to", .activate = act_save_to, .parameter_type = "s"},
    };

    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
}

MpSaver *mp_saver_new(MpDocument *document, const MpSaveDialogs *dialogs, gpointer window)
{
    MpSaver *self = g_new(MpSaver, 1);

    *self = (MpSaver){.document = document, .dialogs = dialogs, .window = window};
    return self;
}

void mp_saver_free(MpSaver *self)
{
    stay(self);
    g_free(self->target);
    g_free(self);
}
