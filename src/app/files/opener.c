#include "app/files/opener.h"

#include "app/common/dialogs.h"
#include "app/common/theme.h"
#include "document/files/lessons.h"
#include "document/storage/input.h"

#include <glib/gi18n-lib.h>

struct MpOpener {
    GtkWidget *window;
    MpDocument *document;
    MpSaver *saver;
};

static void open_lesson(gpointer opener, const char *name)
{
    MpOpener *self = opener;

    mp_open_example(self->document, name);
    gtk_widget_activate_action(self->window, "win.focus-term", NULL);
}

static void open_path(gpointer opener, const char *path)
{
    MpOpener *self = opener;

    mp_document_open(self->document, path);
    gtk_widget_activate_action(self->window, "win.focus-term", NULL);
}

static void open_blank(gpointer opener, const char *argument G_GNUC_UNUSED)
{
    MpOpener *self = opener;
    g_autoptr(GBytes) nothing = g_bytes_new(NULL, 0);

    mp_document_open_example(self->document, nothing, _("untitled"), MP_NONE);
}

static void reload(gpointer opener, const char *argument G_GNUC_UNUSED)
{
    mp_document_reload(((MpOpener *)opener)->document);
}

static void leave_for(MpOpener *self, MpLeaveFunc next, const char *argument)
{
    mp_saver_leave(self->saver, next, self, argument);
}

static void open_chosen(gpointer opener, const char *path)
{
    leave_for(opener, open_path, path);
}

static void act_new(MP_ACTION_PARAMETERS)
{
    leave_for(data, open_blank, NULL);
}

static void act_open(MP_ACTION_PARAMETERS)
{
    mp_ask_for_file(GTK_WINDOW(((MpOpener *)data)->window), _("Open"), NULL, mp_document_kind(),
                    open_chosen, data);
}

static void act_open_file(MP_ACTION_PARAMETERS)
{
    g_autoptr(GFile) file = g_file_new_for_commandline_arg(g_variant_get_string(parameter, NULL));

    if (g_file_peek_path(file))
        open_chosen(data, g_file_peek_path(file));
}

static void act_open_example(MP_ACTION_PARAMETERS)
{
    leave_for(data, open_lesson, g_variant_get_string(parameter, NULL));
}

static void turn_lessons(MpOpener *self, int distance)
{
    const char *name = mp_lesson_beside(self->document, distance);

    if (name)
        leave_for(self, open_lesson, name);
}

static void act_next_lesson(MP_ACTION_PARAMETERS)
{
    turn_lessons(data, 1);
}

static void act_previous_lesson(MP_ACTION_PARAMETERS)
{
    turn_lessons(data, -1);
}

static void allow_turning(MpOpener *self, const char *action, int distance)
{
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->window), action)),
        mp_lesson_beside(self->document, distance) != NULL);
}

static void allow_lessons(MpOpener *self)
{
    allow_turning(self, "next-lesson", 1);
    allow_turning(self, "previous-lesson", -1);
}

static void act_reload(MP_ACTION_PARAMETERS)
{
    MpOpener *self = data;
    const char *path = mp_document_get_path(self->document);

    /* Reloading a text keeps the steps, so they are no reason to ask. */
    if (mp_document_has_unsaved_text(self->document) || (path && mp_is_trace_name(path)))
        leave_for(self, reload, NULL);
    else
        reload(self, NULL);
}

static void act_keep_mine(MP_ACTION_PARAMETERS)
{
    mp_document_ignore_disk_change(((MpOpener *)data)->document);
}

static gboolean drop_file(MpOpener *self, const GValue *value)
{
    const char *path = g_file_peek_path(g_value_get_object(value));

    if (path)
        open_chosen(self, path);
    return path != NULL;
}

MpOpener *mp_opener_new(GtkApplicationWindow *window, MpDocument *document, MpSaver *saver)
{
    static const GActionEntry entries[] = {
        {.name = "new", .activate = act_new},
        {.name = "open", .activate = act_open},
        {.name = "open-file", .activate = act_open_file, .parameter_type = "s"},
        {.name = "open-example", .activate = act_open_example, .parameter_type = "s"},
        {.name = "next-lesson", .activate = act_next_lesson},
        {.name = "previous-lesson", .activate = act_previous_lesson},
        {.name = "reload", .activate = act_reload},
        {.name = "keep-mine", .activate = act_keep_mine},
    };
    MpOpener *self = g_memdup2(&(MpOpener){GTK_WIDGET(window), document, saver}, sizeof *self);
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);

    g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), self);
    g_signal_connect_swapped(document, "opened", G_CALLBACK(allow_lessons), self);

    /* Captured, or the editor would take the file's name as text. */
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(target), GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(drop_file), self);
    gtk_widget_add_controller(self->window, GTK_EVENT_CONTROLLER(target));
    return self;
}

void mp_opener_free(MpOpener *self)
{
    g_free(self);
}
