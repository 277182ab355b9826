/* Opening, saving and closing, none of which may lose work unasked. */
#include "app/dialogs.h"
#include "app/theme.h"
#include "app/window-private.h"
#include "document/input.h"
#include "document/notes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const char *const endings[] = {"ppc", "ppctrace", "lam", "txt", NULL};

char *mp_window_file_stem(MpWindow *self)
{
    const char *path = mp_document_get_path(self->document);
    const char *title = mp_document_get_title(self->document);
    const char *dot = path ? strrchr(path, '.') : NULL;

    if (!path)
        return g_strdelimit(g_strdup(title ? title : _("untitled")), "/:", '-');
    return dot && !strchr(dot, '/') ? g_strndup(path, (gsize)(dot - path)) : g_strdup(path);
}

static void proceed(MpWindow *self)
{
    void (*next)(MpWindow *, const char *) = self->proceed;
    g_autofree char *argument = g_steal_pointer(&self->proceed_argument);

    self->proceed = NULL;
    if (next)
        next(self, argument);
}

static void save_text(MpWindow *self);

/* Before leaving, a changed .ppc file is saved as well as the exploration. */
static void after_saving(gpointer document, gpointer window)
{
    MpWindow *self = window;

    if (self->proceed && mp_document_has_unsaved_text(document) && mp_document_get_path(document))
        save_text(self);
    else
        proceed(self);
}

static void save_to(GtkWindow *window, const char *path)
{
    mp_document_save(MP_WINDOW(window)->document, path, after_saving, window);
}

static void save_as(MpWindow *self, bool exploration)
{
    g_autofree char *stem = mp_window_file_stem(self);
    g_autofree char *suggestion = g_strconcat(stem, exploration ? ".ppctrace" : ".ppc", NULL);

    mp_ask_for_file(GTK_WINDOW(self), exploration ? _("Save Exploration") : _("Save Text"),
                    suggestion, exploration ? (const char *[]){"ppctrace", NULL} : endings,
                    save_to);
}

/* A file that somebody else has changed is replaced only through the chooser, which asks. */
static void save_text(MpWindow *self)
{
    const char *path = mp_document_get_path(self->document);

    if (path && !mp_document_changed_on_disk(self->document))
        save_to(GTK_WINDOW(self), path);
    else
        save_as(self, path && mp_is_trace_name(path));
}

static void take_decision(MpWindow *self, const char *response, GtkWindow *dialog)
{
    const char *path = mp_document_get_path(self->document);

    /* The dialog outlives this call, and the window may not. */
    gtk_window_set_transient_for(dialog, NULL);

    if (g_str_equal(response, "discard"))
        proceed(self);
    else if (!g_str_equal(response, "save"))
        self->proceed = NULL;
    else if (mp_document_has_unsaved_steps(self->document) && !(path && mp_is_trace_name(path)))
        save_as(self, true);
    else
        save_text(self);
}

/* Calls `next` at once if nothing is unsaved, else when the user has saved it or let it go. */
static void leave_document(MpWindow *self, void (*next)(MpWindow *, const char *),
                           const char *argument)
{
    bool steps = mp_document_has_unsaved_steps(self->document);

    self->proceed = next;
    g_free(self->proceed_argument);
    self->proceed_argument = g_strdup(argument);
    if (!steps && !mp_document_has_unsaved_text(self->document)) {
        proceed(self);
        return;
    }

    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(self), _("Save Your Work?"),
                               steps ? _("Your steps, and any changes to the text, are not saved. "
                                         "An exploration file keeps both.")
                                     : _("The changes to the text are not saved.")));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    g_signal_connect_object(dialog, "response", G_CALLBACK(take_decision), self, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void open_path(MpWindow *self, const char *path)
{
    mp_document_open(self->document, path);
    gtk_widget_grab_focus(GTK_WIDGET(self->named_pane));
}

void mp_window_open_example(MpWindow *self, const char *name)
{
    g_autofree char *path = g_strconcat(MP_RESOURCES "lessons/", name, NULL);
    g_autoptr(GBytes) text = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_autofree char *title = text ? mp_note_title(g_bytes_get_data(text, NULL)) : NULL;

    if (text)
        mp_document_open_example(self->document, text, title);
    gtk_widget_grab_focus(GTK_WIDGET(self->named_pane));
}

static void open_blank(MpWindow *self, const char *argument G_GNUC_UNUSED)
{
    g_autoptr(GBytes) nothing = g_bytes_new(NULL, 0);

    mp_document_open_example(self->document, nothing, _("untitled"));
    mp_editor_focus(self->editor);
}

static void restore_orphan(MpWindow *self, const char *argument G_GNUC_UNUSED)
{
    g_autoptr(MpRecovery) orphan = g_steal_pointer(&self->orphan);

    gtk_widget_set_visible(self->recovery_bar, false);
    if (orphan)
        mp_document_restore(self->document, orphan);
    gtk_widget_grab_focus(GTK_WIDGET(self->named_pane));
}

static void reload_file(MpWindow *self, const char *argument G_GNUC_UNUSED)
{
    mp_document_reload(self->document);
}

static void destroy_window(MpWindow *self, const char *argument G_GNUC_UNUSED)
{
    mp_window_remember(self);
    mp_document_close(self->document);
    gtk_window_destroy(GTK_WINDOW(self));
}

gboolean mp_window_close_request(GtkWindow *window)
{
    leave_document(MP_WINDOW(window), destroy_window, NULL);
    return GDK_EVENT_STOP;
}

static void open_chosen(GtkWindow *window, const char *path)
{
    leave_document(MP_WINDOW(window), open_path, path);
}

static void offer_orphan(MpWindow *self)
{
    self->orphan = mp_recovery_find_orphan();
    gtk_widget_set_visible(self->recovery_bar, self->orphan != NULL);
}

static void act_new(MP_ACTION_PARAMETERS)
{
    leave_document(window, open_blank, NULL);
}

static void act_open(MP_ACTION_PARAMETERS)
{
    mp_ask_for_file(window, _("Open"), NULL, endings, open_chosen);
}

static void act_open_file(MP_ACTION_PARAMETERS)
{
    g_autoptr(GFile) file = g_file_new_for_commandline_arg(g_variant_get_string(parameter, NULL));

    if (g_file_peek_path(file))
        open_chosen(window, g_file_peek_path(file));
}

static void act_open_example(MP_ACTION_PARAMETERS)
{
    leave_document(window, mp_window_open_example, g_variant_get_string(parameter, NULL));
}

static void act_save(MP_ACTION_PARAMETERS)
{
    const char *name = g_action_get_name(G_ACTION(action));

    MP_WINDOW(window)->proceed = NULL;
    if (g_str_equal(name, "save"))
        save_text(window);
    else if (g_str_equal(name, "save-to"))
        save_to(window, g_variant_get_string(parameter, NULL));
    else
        save_as(window, g_str_equal(name, "save-exploration"));
}

static void act_restore(MP_ACTION_PARAMETERS)
{
    leave_document(window, restore_orphan, NULL);
}

static void act_discard_recovered(MP_ACTION_PARAMETERS)
{
    g_autoptr(MpRecovery) orphan = g_steal_pointer(&MP_WINDOW(window)->orphan);

    if (orphan)
        mp_recovery_finish(orphan);
    offer_orphan(window);
}

static void act_reload(MP_ACTION_PARAMETERS)
{
    MpDocument *document = MP_WINDOW(window)->document;
    const char *path = mp_document_get_path(document);

    /* Reloading a text keeps the steps, so they are no reason to ask. */
    if (mp_document_has_unsaved_text(document) || (path && mp_is_trace_name(path)))
        leave_document(window, reload_file, NULL);
    else
        reload_file(window, NULL);
}

static void act_keep_mine(MP_ACTION_PARAMETERS)
{
    mp_document_ignore_disk_change(MP_WINDOW(window)->document);
}

static gboolean drop_file(MpWindow *self, const GValue *value)
{
    const char *path = g_file_peek_path(g_value_get_object(value));

    if (path)
        open_chosen(GTK_WINDOW(self), path);
    return path != NULL;
}

void mp_window_init_files(MpWindow *self)
{
    static const GActionEntry entries[] = {
        {.name = "new", .activate = act_new},
        {.name = "open", .activate = act_open},
        {.name = "open-file", .activate = act_open_file, .parameter_type = "s"},
        {.name = "open-example", .activate = act_open_example, .parameter_type = "s"},
        {.name = "save", .activate = act_save},
        {.name = "save-as", .activate = act_save},
        {.name = "save-exploration", .activate = act_save},
        {.name = "save-to", .activate = act_save, .parameter_type = "s"},
        {.name = "restore", .activate = act_restore},
        {.name = "discard-recovered", .activate = act_discard_recovered},
        {.name = "reload", .activate = act_reload},
        {.name = "keep-mine", .activate = act_keep_mine},
    };
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);

    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);

    /* Captured, or the editor would take the file's name as text. */
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(target), GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(drop_file), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
    offer_orphan(self);
}
