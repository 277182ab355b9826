#include "app/files/recovery-bar.h"

#include "app/common/theme.h"
#include "base/job-queue.h"
#include "document/storage/recovery.h"

#include <glib/gi18n-lib.h>

enum { MOST_HEIGHT = 150 };

struct _MpRecoveryBar {
    AdwBin parent;
    GtkWidget *rows; /* each holds its MpRecovery as "orphan" */
    MpJobQueue *jobs;
};

G_DEFINE_FINAL_TYPE(MpRecoveryBar, mp_recovery_bar, ADW_TYPE_BIN)

static void settle(MpRecoveryBar *self, GtkWidget *row, bool restores)
{
    if (!row)
        return;

    g_autoptr(MpRecovery) orphan = g_object_steal_data(G_OBJECT(row), "orphan");
    gtk_box_remove(GTK_BOX(self->rows), row);
    gtk_widget_set_visible(GTK_WIDGET(self), gtk_widget_get_first_child(self->rows) != NULL);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-term", NULL);
    if (restores)
        g_signal_emit_by_name(self, "restore", orphan);
    else
        mp_recovery_finish(orphan);
}

static void click_restore(MpRecoveryBar *self, GtkWidget *button)
{
    settle(self, gtk_widget_get_parent(button), true);
}

static void click_discard(MpRecoveryBar *self, GtkWidget *button)
{
    settle(self, gtk_widget_get_parent(button), false);
}

/* The actions are for the newest work, which is in the first row. */
static void act_restore(MP_ACTION_PARAMETERS)
{
    settle(data, gtk_widget_get_first_child(MP_RECOVERY_BAR(data)->rows), true);
}

static void act_discard(MP_ACTION_PARAMETERS)
{
    settle(data, gtk_widget_get_first_child(MP_RECOVERY_BAR(data)->rows), false);
}

static void add_row(MpRecoveryBar *self, MpRecovery *orphan)
{
    g_autoptr(GDateTime) written = mp_recovery_time(orphan);
    /* Translators: a date and a time, in the form of g_date_time_format. */
    /* xgettext:no-c-format */
    g_autofree char *time = written ? g_date_time_format(written, _("%-d %B %Y, %H:%M")) : NULL;
    const char *title = mp_recovery_title(orphan);
    g_autofree char *text =
        g_strdup_printf(_("Matchpoint stopped unexpectedly. Your work on “%s” was kept (%s)."),
                        title ? title : _("untitled"), time ? time : "?");
    GtkBox *row = g_object_new(GTK_TYPE_BOX, "spacing", 6, "css-classes",
                               (const char *[]){"offer", NULL}, NULL);
    GtkWidget *discard = gtk_button_new_with_label(_("Discard"));
    GtkWidget *restore = gtk_button_new_with_label(_("Restore"));

    gtk_box_append(row, g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", true,
                                     "wrap", true, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL));
    gtk_box_append(row, discard);
    gtk_box_append(row, restore);
    gtk_widget_add_css_class(restore, "suggested-action");
    mp_set_accessible_description(discard, text);
    mp_set_accessible_description(restore, text);
    g_signal_connect_swapped(discard, "clicked", G_CALLBACK(click_discard), self);
    g_signal_connect_swapped(restore, "clicked", G_CALLBACK(click_restore), self);
    g_object_set_data_full(G_OBJECT(row), "orphan", mp_recovery_ref(orphan),
                           (GDestroyNotify)mp_recovery_unref);
    gtk_box_append(GTK_BOX(self->rows), GTK_WIDGET(row));
}

static void find_orphans(gpointer orphans, MpWatch *watch G_GNUC_UNUSED)
{
    g_ptr_array_extend_and_steal(orphans, mp_recovery_find_orphans());
}

static void offer(gpointer data, gpointer bar)
{
    const GPtrArray *orphans = data;

    for (guint i = 0; i < orphans->len; i++)
        add_row(bar, orphans->pdata[i]);
    gtk_widget_set_visible(bar, orphans->len > 0);
}

void mp_recovery_bar_attach(MpRecoveryBar *self, GActionMap *map)
{
    static const MpJobClass class = {find_orphans, offer, (GDestroyNotify)g_ptr_array_unref, NULL};
    static const GActionEntry entries[] = {
        {.name = "restore", .activate = act_restore},
        {.name = "discard-recovered", .activate = act_discard},
    };

    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
    mp_job_queue_push(self->jobs, &class,
                      g_ptr_array_new_with_free_func((GDestroyNotify)mp_recovery_unref));
}

static void mp_recovery_bar_dispose(GObject *object)
{
    g_clear_pointer(&MP_RECOVERY_BAR(object)->jobs, mp_job_queue_close);
    G_OBJECT_CLASS(mp_recovery_bar_parent_class)->dispose(object);
}

static void mp_recovery_bar_class_init(MpRecoveryBarClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mp_recovery_bar_dispose;
    g_signal_new("restore", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void mp_recovery_bar_init(MpRecoveryBar *self)
{
    self->jobs = mp_job_queue_new(self);
    self->rows = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->rows,
                                                  "hscrollbar-policy", GTK_POLICY_NEVER,
                                                  "propagate-natural-height", true,
                                                  "max-content-height", MOST_HEIGHT, NULL));
    gtk_widget_set_visible(GTK_WIDGET(self), false);
}
