#include "app/files/saver.h"

#include "app/common/dialogs.h"
#include "app/common/theme.h"
#include "document/storage/input.h"

#include <glib/gi18n-lib.h>
#include <string.h>

MpFileKind mp_document_kind(void)
{
    static const char *const endings[] = {"ppc", "ppctrace", "lam", "lc", "txt", NULL};

    return (MpFileKind){_("Programs and Explorations"), endings};
}

struct MpSaver {
    GtkWindow *window;
    MpDocument *document;
    char *target; /* of the last save */

    /* What to do once unsaved work has been dealt with. */
    MpLeaveFunc next;
    gpointer next_data;
    char *next_argument;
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

static void proceed(MpSaver *self)
{
    MpLeaveFunc next = self->next;
    g_autofree char *argument = g_steal_pointer(&self->next_argument);

    self->next = NULL;
    if (next)
        next(self->next_data, argument);
}

static void take_result(gpointer saver, const GError *error);

static void save_to(MpSaver *self, const char *path, bool replaces)
{
    char *last = self->target; /* `path` may be that */

    self->target = g_strdup(path);
    mp_document_save(self->document, path, replaces, take_result, self);
    g_free(last);
}

/* The chooser has asked about replacing. */
static void save_to_chosen(gpointer saver, const char *path)
{
    save_to(saver, path, true);
}

static void save_as(MpSaver *self, bool exploration)
{
    g_autofree char *stem = mp_file_stem(self->document);
    g_autofree char *suggestion = g_strconcat(stem, exploration ? ".ppctrace" : ".ppc", NULL);

    mp_ask_for_file(self->window, exploration ? _("Save Exploration") : _("Save Text"), suggestion,
                    exploration
                        ? (MpFileKind){_("Explorations"), (const char *[]){"ppctrace", NULL}}
                        : mp_document_kind(),
                    save_to_chosen, self);
}

static void save(MpSaver *self)
{
    const char *path = mp_document_get_path(self->document);

    if (path)
        save_to(self, path, false);
    else
        save_as(self, false);
}

static void take_answer(AdwMessageDialog *dialog, const char *response, MpSaver *self)
{
    const char *path = mp_document_get_path(self->document);

    /* The dialog outlives this call, and the window may not. */
    gtk_window_set_transient_for(GTK_WINDOW(dialog), NULL);
    if (g_str_equal(response, "discard"))
        proceed(self);
    else if (g_str_equal(response, "replace"))
        save_to(self, self->target, true);
    else if (g_str_equal(response, "save-as"))
        save_as(self, mp_is_trace_name(self->target));
    else if (!g_str_equal(response, "save"))
        self->next = NULL;
    else if (mp_document_has_unsaved_steps(self->document) && !(path && mp_is_trace_name(path)))
        save_as(self, true);
    else
        save(self);
}

typedef struct {
    const char *id, *label;
} Answer;

/* `risky` may have no id. */
static void ask(MpSaver *self, const char *heading, const char *body, Answer risky, Answer safe)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(self->window, heading, body));
    GClosure *answered = g_cclosure_new(G_CALLBACK(take_answer), self, NULL);

    adw_message_dialog_add_response(dialog, "cancel", _("_Cancel"));
    if (risky.id) {
        adw_message_dialog_add_response(dialog, risky.id, risky.label);
        adw_message_dialog_set_response_appearance(dialog, risky.id, ADW_RESPONSE_DESTRUCTIVE);
    }
    adw_message_dialog_add_response(dialog, safe.id, safe.label);
    adw_message_dialog_set_response_appearance(dialog, safe.id, ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, safe.id);
    g_object_watch_closure(G_OBJECT(self->window), answered);
    g_signal_connect_closure(dialog, "response", answered, false);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void take_result(gpointer saver, const GError *error)
{
    MpSaver *self = saver;
    Answer elsewhere = {"save-as", _("Save _As…")};

    if (g_error_matches(error, MP_ERROR, MP_ERROR_CHANGED_ON_DISK))
        ask(self, _("Replace the Changed File?"), error->message,
            (Answer){"replace", _("_Replace")}, elsewhere);
    else if (error)
        ask(self, _("The File Cannot Be Saved"), error->message, (Answer){0}, elsewhere);
    else if (self->next && mp_document_has_unsaved_text(self->document) &&
             mp_document_get_path(self->document))
        save(self); /* before leaving, a changed .ppc file is saved as well as the exploration */
    else
        proceed(self);
}

void mp_saver_leave(MpSaver *self, MpLeaveFunc next, gpointer data, const char *argument)
{
    bool steps = mp_document_has_unsaved_steps(self->document);

    self->next = next;
    self->next_data = data;
    g_free(self->next_argument);
    self->next_argument = g_strdup(argument);
    if (!steps && !mp_document_has_unsaved_text(self->document))
        proceed(self);
    else
        ask(self, _("Save Your Work?"),
            steps ? _("Your steps, and any changes to the text, are not saved. An exploration file "
                      "keeps both.")
                  : _("The changes to the text are not saved."),
            (Answer){"discard", _("_Discard")}, (Answer){"save", _("_Save")});
}

static void act_save(MP_ACTION_PARAMETERS)
{
    MpSaver *self = data;
    const char *name = g_action_get_name(G_ACTION(action));

    self->next = NULL;
    if (g_str_equal(name, "save"))
        save(self);
    else if (g_str_equal(name, "save-to"))
        save_to(self, g_variant_get_string(parameter, NULL), false);
    else
        save_as(self, g_str_equal(name, "save-exploration"));
}

MpSaver *mp_saver_new(GtkApplicationWindow *window, MpDocument *document)
{
    static const GActionEntry entries[] = {
        {.name = "save", .activate = act_save},
        {.name = "save-as", .activate = act_save},
        {.name = "save-exploration", .activate = act_save},
        {.name = "save-to", .activate = act_save, .parameter_type = "s"},
    };
    MpSaver *self = g_new(MpSaver, 1);

    *self = (MpSaver){.window = GTK_WINDOW(window), .document = document};
    g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), self);
    return self;
}

void mp_saver_free(MpSaver *self)
{
    g_free(self->target);
    g_free(self->next_argument);
    g_free(self);
}
