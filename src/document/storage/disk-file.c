#include "document/storage/disk-file.h"

#include "base/job-queue.h"
#include "base/signals.h"
#include "document/storage/files.h"
#include "syntax/decode.h"
#include "system/system.h"

#include <glib/gi18n-lib.h>

struct _MpDiskFile {
    GObject parent;
    char *path, *checksum;
    char *seen; /* the checksum at the last look, if that was another; empty for no file */
    GFileMonitor *monitors[2]; /* of the path, and of where its links end */
    MpJobQueue *jobs;          /* looks go behind our own writes, and so know of them */
};

G_DEFINE_FINAL_TYPE(MpDiskFile, mp_disk_file, G_TYPE_OBJECT)

typedef struct {
    char *own_path, *known; /* as they stand when its turn comes */
    char *found;

    /* The rest is for a write. */
    char *path;
    GBytes *contents;
    guint flags;
    GError *error;
    MpWrittenFunc written;
    gpointer data;
    GDestroyNotify free_data;
} Job;

char *mp_checksum(GBytes *contents)
{
    return g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, contents);
}

static void free_job(gpointer data)
{
    g_autofree Job *job = data;

    g_free(job->own_path);
    g_free(job->known);
    g_free(job->found);
    g_free(job->path);
    g_clear_pointer(&job->contents, g_bytes_unref);
    g_clear_error(&job->error);
    if (job->free_data)
        job->free_data(job->data);
}

static void prepare(gpointer data, gpointer file)
{
    Job *job = data;

    job->own_path = g_strdup(MP_DISK_FILE(file)->path);
    job->known = g_strdup(MP_DISK_FILE(file)->checksum);
}

static char *checksum_on_disk(const char *path)
{
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return g_strdup("");

    g_autoptr(GBytes) contents = mp_file_read(path, MP_MAX_SOURCE, NULL);
    return contents ? mp_checksum(contents) : g_strdup("unreadable");
}

static void look(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Job *job = data;

    job->found = job->own_path ? checksum_on_disk(job->own_path) : NULL;
}

static void note_seen(MpDiskFile *self, const char *checksum)
{
    g_free(self->seen);
    self->seen = g_strcmp0(checksum, self->checksum) == 0 ? NULL : g_strdup(checksum);
    g_signal_emit_by_name(self, "changed");
}

static void take_look(gpointer data, gpointer file)
{
    const Job *job = data;
    MpDiskFile *self = file;

    if (job->known && g_strcmp0(job->own_path, self->path) == 0 &&
        g_strcmp0(job->known, self->checksum) == 0)
        note_seen(self, job->found);
}

static void look_soon(MpDiskFile *self)
{
    static const MpJobClass class = {look, take_look, free_job, prepare};

    mp_job_queue_push(self->jobs, &class, g_new0(Job, 1));
}

static void notice_event(MpDiskFile *self, GFile *file G_GNUC_UNUSED, GFile *other G_GNUC_UNUSED,
                         GFileMonitorEvent event)
{
    if (event == G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT || event == G_FILE_MONITOR_EVENT_DELETED)
        look_soon(self);
}

static void stop_monitoring(MpDiskFile *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(self->monitors); i++) {
        if (self->monitors[i])
            g_file_monitor_cancel(self->monitors[i]);
        g_clear_object(&self->monitors[i]);
    }
}

static void start_monitoring(MpDiskFile *self)
{
    g_autofree char *target = mp_follow_links(self->path);

    for (guint i = 0; i < (g_str_equal(target, self->path) ? 1 : 2); i++) {
        g_autoptr(GFile) file = g_file_new_for_path(i ? target : self->path);

        self->monitors[i] = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
        if (self->monitors[i])
            g_signal_connect_object(self->monitors[i], "changed", G_CALLBACK(notice_event), self,
                                    G_CONNECT_SWAPPED);
    }
    look_soon(self);
}

void mp_disk_file_set(MpDiskFile *self, const char *path, const char *checksum)
{
    g_free(self->checksum);
    self->checksum = g_strdup(checksum);
    if (g_strcmp0(path, self->path) != 0) {
        stop_monitoring(self);
        g_free(self->path);
        self->path = g_strdup(path);
        if (path)
            start_monitoring(self);
    }
    note_seen(self, checksum);
}

/* A monitor misses much: other links, network folders, and all that happened before a restore. */
static void write_unless_changed(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Job *job = data;
    bool guarded = !(job->flags & MP_WRITE_REPLACES) && job->own_path &&
                   mp_system_is_same_file(job->path, job->own_path);
    g_autofree char *there = guarded ? checksum_on_disk(job->path) : NULL;
    g_autofree char *name = g_filename_display_basename(job->path);

    job->found = mp_checksum(job->contents);
    if (there && *there && g_strcmp0(there, job->known) != 0 && !g_str_equal(there, job->found))
        g_set_error(&job->error, MP_ERROR, MP_ERROR_CHANGED_ON_DISK,
                    job->known ? _("Another program has changed %s since it was read.")
                               : _("Another program may have changed %s since it was read."),
                    name);
    else
        mp_file_write(job->path, job->contents, &job->error);
}

static void take_write(gpointer data, gpointer file)
{
    const Job *job = data;
    MpDiskFile *self = file;

    if (job->error)
        look_soon(self);
    else if (!(job->flags & MP_WRITE_COPY))
        mp_disk_file_set(self, job->path, job->found);
    job->written(job->data, job->error);
}

void mp_disk_file_write(MpDiskFile *self, const char *path, GBytes *contents, guint flags,
                        MpWrittenFunc written, gpointer data, GDestroyNotify free_data)
{
    static const MpJobClass class = {write_unless_changed, take_write, free_job, prepare};
    Job job = {.path = g_strdup(path),
               .contents = g_bytes_ref(contents),
               .flags = flags,
               .written = written,
               .data = data,
               .free_data = free_data};

    mp_job_queue_push(self->jobs, &class, g_memdup2(&job, sizeof job));
}

const char *mp_disk_file_get_path(MpDiskFile *self)
{
    return self->path;
}

const char *mp_disk_file_get_checksum(MpDiskFile *self)
{
    return self->checksum;
}

bool mp_disk_file_has_changed(MpDiskFile *self)
{
    return self->seen != NULL;
}

void mp_disk_file_accept_change(MpDiskFile *self)
{
    g_autofree char *seen = g_steal_pointer(&self->seen);

    if (seen)
        mp_disk_file_set(self, self->path, seen);
}

static void mp_disk_file_dispose(GObject *object)
{
    MpDiskFile *self = MP_DISK_FILE(object);

    stop_monitoring(self);
    g_clear_pointer(&self->jobs, mp_job_queue_close);
    g_clear_pointer(&self->path, g_free);
    g_clear_pointer(&self->checksum, g_free);
    g_clear_pointer(&self->seen, g_free);
    G_OBJECT_CLASS(mp_disk_file_parent_class)->dispose(object);
}

static void mp_disk_file_class_init(MpDiskFileClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mp_disk_file_dispose;
    mp_add_signals(class, (const char *[]){"changed", NULL});
}

static void mp_disk_file_init(MpDiskFile *self)
{
    self->jobs = mp_job_queue_new(self);
}

MpDiskFile *mp_disk_file_new(void)
{
    return g_object_new(MP_TYPE_DISK_FILE, NULL);
}
