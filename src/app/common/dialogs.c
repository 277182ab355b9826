#include "app/common/dialogs.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    GtkFileChooserNative *chooser;
    MpPathFunc chosen;
    gpointer data;
    GStrv endings;
    char *added_ending; /* NULL when opening */
} Question;

static void free_question(gpointer data)
{
    g_autofree Question *question = data;

    gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(question->chooser));
    g_object_unref(question->chooser);
    g_strfreev(question->endings);
    g_free(question->added_ending);
}

static void take_answer(Question *question, int response)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(question->chooser))
                                : NULL;
    const char *path = file ? g_file_peek_path(file) : NULL;

    if (!path)
        return;

    const char *dot = strrchr(path, '.');
    bool complete = !question->added_ending ||
                    (dot && g_strv_contains((const char *const *)question->endings, dot + 1));
    g_autofree char *completed = g_strconcat(path, complete ? NULL : question->added_ending, NULL);

    /* The chooser has asked about replacing the name that was typed, but not about this one. */
    question->chosen(question->data,
                     complete || !g_file_test(completed, G_FILE_TEST_EXISTS) ? completed : path);
}

static void suggest(GtkFileChooser *chooser, const char *suggestion)
{
    g_autofree char *name = g_filename_display_basename(suggestion);
    g_autofree char *folder =
        g_path_is_absolute(suggestion) ? g_path_get_dirname(suggestion) : g_get_current_dir();
    g_autoptr(GFile) place = g_file_new_for_path(folder);

    gtk_file_chooser_set_current_folder(chooser, place, NULL);
    gtk_file_chooser_set_current_name(chooser, name);
}

static void add_filters(GtkFileChooser *chooser, MpFileKind kind)
{
    g_autoptr(GtkFileFilter) ours = gtk_file_filter_new();
    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    g_autofree char *listed = g_strjoinv(", *.", (GStrv)kind.endings);
    g_autofree char *name = g_strdup_printf("%s (*.%s)", kind.name, listed);

    for (const char *const *ending = kind.endings; *ending; ending++)
        gtk_file_filter_add_suffix(ours, *ending);
    gtk_file_filter_set_name(ours, name);
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_filter_set_name(all, _("All Files"));
    gtk_file_chooser_add_filter(chooser, ours);
    gtk_file_chooser_add_filter(chooser, all);
}

void mp_ask_for_file(GtkWindow *window, const char *title, const char *suggestion, MpFileKind kind,
                     MpPathFunc chosen, gpointer data)
{
    Question *question = g_new(Question, 1);

    *question = (Question){
        gtk_file_chooser_native_new(
            title, window, suggestion ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
            NULL, NULL),
        chosen,
        data,
        g_strdupv((GStrv)kind.endings),
        suggestion ? g_strdup(strrchr(suggestion, '.')) : NULL,
    };
    add_filters(GTK_FILE_CHOOSER(question->chooser), kind);
    if (suggestion)
        suggest(GTK_FILE_CHOOSER(question->chooser), suggestion);

    /* GTK does not keep a native dialog alive, so the window does, until the next one. */
    g_object_set_data_full(G_OBJECT(window), "file-question", question, free_question);
    g_signal_connect_swapped(question->chooser, "response", G_CALLBACK(take_answer), question);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(question->chooser), true);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(question->chooser));
}

void mp_show_failure(GtkWindow *window, const char *heading, const char *message)
{
    GtkWidget *dialog = adw_message_dialog_new(window, heading, message);

    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    gtk_window_present(GTK_WINDOW(dialog));
}

void mp_drop_file_question(GtkWindow *window)
{
    g_object_set_data(G_OBJECT(window), "file-question", NULL);
}

AdwToast *mp_show_notice(gpointer widget, const char *message)
{
    AdwToastOverlay *overlay =
        ADW_TOAST_OVERLAY(gtk_widget_get_ancestor(widget, ADW_TYPE_TOAST_OVERLAY));
    g_autoptr(AdwToast) last = g_object_steal_data(G_OBJECT(overlay), "toast");
    AdwToast *toast = adw_toast_new("");
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", message, "wrap", true, "max-width-chars", 90,
                     "margin-top", 6, "margin-bottom", 6, NULL);
    if (last)
        adw_toast_dismiss(last);
    /* On a busy machine, a test may take longer to look than a notice usually stays. */
    if (g_getenv("MATCHPOINT_KEEP_NOTICES"))
        adw_toast_set_timeout(toast, 0);
    adw_toast_set_custom_title(toast, label);
    g_object_set_data_full(G_OBJECT(overlay), "toast", g_object_ref(toast), g_object_unref);
    adw_toast_overlay_add_toast(overlay, toast);
    return toast;
}
