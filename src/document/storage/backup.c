#include "document/storage/backup.h"

#include "base/job-queue.h"
#include "base/signals.h"

#include <glib/gi18n-lib.h>

enum { BACK_UP_AFTER_MS = 400 };

struct _MpBackup {
    GObject parent;
    MpRecovery *recovery;
    MpJobQueue *jobs;
    guint timer;
    bool failed;
};

G_DEFINE_FINAL_TYPE(MpBackup, mp_backup, G_TYPE_OBJECT)

typedef struct {
    MpRecovery *recovery;
    GBytes *contents;
    GError *error;
} Job;

static void fall_due(gpointer backup)
{
    MpBackup *self = backup;

    self->timer = 0;
    if (mp_job_queue_has_live_job(self->jobs))
        mp_backup_soon(self);
    else
        g_signal_emit_by_name(self, "due");
}

void mp_backup_soon(MpBackup *self)
{
    if (!self->timer)
        self->timer = g_timeout_add_once(BACK_UP_AFTER_MS, fall_due, self);
}

void mp_backup_fail(MpBackup *self, const GError *error)
{
    g_autofree char *message =
        g_strdup_printf(_("Unsaved work would not survive a crash: %s"), error->message);

    if (!self->failed)
        g_signal_emit_by_name(self, "notice", message);
    self->failed = true;
}

static void store(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Job *job = data;

    mp_recovery_store(job->recovery, job->contents, &job->error);
}

static void take_result(gpointer data, gpointer backup)
{
    const Job *job = data;

    if (job->error)
        mp_backup_fail(backup, job->error);
    else
        MP_BACKUP(backup)->failed = false;
}

static void free_job(gpointer data)
{
    g_autofree Job *job = data;

    mp_recovery_unref(job->recovery);
    g_clear_pointer(&job->contents, g_bytes_unref);
    g_clear_error(&job->error);
}

void mp_backup_store(MpBackup *self, GBytes *contents)
{
    static const MpJobClass class = {store, take_result, free_job, NULL};
    Job job = {mp_recovery_ref(self->recovery), contents ? g_bytes_ref(contents) : NULL, NULL};

    mp_job_queue_push(self->jobs, &class, g_memdup2(&job, sizeof job));
}

void mp_backup_finish(MpBackup *self, MpRecovery *orphan)
{
    mp_recovery_finish(self->recovery);
    if (orphan)
        MP_SWAP_IN(self->recovery, mp_recovery_ref(orphan), mp_recovery_unref);
}

static void mp_backup_dispose(GObject *object)
{
    MpBackup *self = MP_BACKUP(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->jobs, mp_job_queue_close);
    g_clear_pointer(&self->recovery, mp_recovery_unref);
    G_OBJECT_CLASS(mp_backup_parent_class)->dispose(object);
}

static void mp_backup_class_init(MpBackupClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mp_backup_dispose;
    mp_add_signals(class, (const char *[]){"due", NULL});
    mp_add_notice_signal(class);
}

static void mp_backup_init(MpBackup *self)
{
    self->recovery = mp_recovery_new();
    self->jobs = mp_job_queue_new(self);
}

MpBackup *mp_backup_new(void)
{
    return g_object_new(MP_TYPE_BACKUP, NULL);
}
