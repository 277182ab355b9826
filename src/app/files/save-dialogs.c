#include "app/files/save-dialogs.h"

#include "document/storage/input.h"

#include <glib/gi18n-lib.h>

MpFileKind mp_document_kind(void)
{
    static const char *const endings[] = {"ppc", "ppctrace", "lam", "lc", "txt", NULL};

    return (MpFileKind){_("Programs and Explorations"), endings};
}

static MpSaver *saver_of(gpointer window)
{
    return g_object_get_data(window, "saver");
}

/* The dialog keeps each answer under the name of its response. */
static void take_answer(AdwMessageDialog *dialog, const char *response, gpointer window)
{
    gpointer answer = g_object_get_data(G_OBJECT(dialog), response);

    /* The dialog outlives this call, and the window may not. */
    gtk_window_set_transient_for(GTK_WINDOW(dialog), NULL);
    mp_saver_answer(saver_of(window), (MpAnswer)GPOINTER_TO_INT(answer));
}

static void offer(AdwMessageDialog *dialog, const char *response, MpAnswer answer,
                  const char *label, AdwResponseAppearance appearance)
{
    if (!label)
        return;
    adw_message_dialog_add_response(dialog, response, label);
    adw_message_dialog_set_response_appearance(dialog, response, appearance);
    g_object_set_data(G_OBJECT(dialog), response, GINT_TO_POINTER(answer));
}

static void ask(gpointer window, const MpSaveQuestion *question)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(window, question->heading, question->body));

    offer(dialog, "cancel", MP_ANSWER_CANCEL, _("_Cancel"), ADW_RESPONSE_DEFAULT);
    offer(dialog, "risky", question->risky.answer, question->risky.label, ADW_RESPONSE_DESTRUCTIVE);
    offer(dialog, "safe", question->safe.answer, question->safe.label, ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_close_response(dialog, "cancel");
    adw_message_dialog_set_default_response(dialog, question->safe.label ? "safe" : "cancel");
    g_signal_connect_object(dialog, "response", G_CALLBACK(take_answer), window, G_CONNECT_DEFAULT);
    gtk_window_present(GTK_WINDOW(dialog));
}

/* The chooser has asked about replacing. */
static void take_path(gpointer window, const char *path)
{
    mp_saver_save_over(saver_of(window), path);
}

static void choose_file(gpointer window, const char *suggestion)
{
    MpFileKind explorations = {_("Explorations"), (const char *[]){"ppctrace", NULL}};

    if (mp_is_trace_name(suggestion))
        mp_ask_for_file(window, _("Save Exploration"), suggestion, explorations, take_path, window);
    else
        mp_ask_for_file(window, _("Save Text"), suggestion, mp_document_kind(), take_path, window);
}

MpSaver *mp_saver_new_for_window(GtkApplicationWindow *window, MpDocument *document)
{
    static const MpSaveDialogs dialogs = {ask, choose_file};
    MpSaver *saver = mp_saver_new(document, &dialogs, window);

    g_object_set_data(G_OBJECT(window), "saver", saver);
    mp_saver_add_actions(saver, G_ACTION_MAP(window));
    return saver;
}
