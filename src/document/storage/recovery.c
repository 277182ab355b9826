#include "document/storage/recovery.h"

#include "document/storage/files.h"
#include "document/storage/trace-file.h"
#include "system/system.h"

#include <glib/gstdio.h>
#include <unistd.h>

struct MpRecovery {
    GMutex mutex;
    char *path, *lock_path;
    int lock; /* a descriptor, or −1 until the first store */
    bool finished;
    char *title;
    gint64 written; /* in seconds since 1970 */
};

static char *recovery_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "matchpoint", "recovery", NULL);
}

static MpRecovery *new_named(const char *name)
{
    g_autofree char *folder = recovery_folder();
    MpRecovery *recovery = g_atomic_rc_box_new0(MpRecovery);

    g_mutex_init(&recovery->mutex);
    recovery->path = g_build_filename(folder, name, NULL);
    recovery->lock_path = g_strconcat(recovery->path, ".lock", NULL);
    recovery->lock = -1;
    return recovery;
}

MpRecovery *mp_recovery_new(void)
{
    g_autofree char *name =
        g_strdup_printf("%" G_GINT64_FORMAT "-%08x.ppctrace", g_get_real_time(), g_random_int());

    return new_named(name);
}

static bool take_lock(MpRecovery *recovery)
{
    if (recovery->lock < 0)
        recovery->lock = mp_system_lock(recovery->lock_path);
    return recovery->lock >= 0;
}

/* False if it has gone meanwhile. */
static bool read_label(MpRecovery *recovery)
{
    g_autofree char *text = NULL;
    GStatBuf status;

    if (g_stat(recovery->path, &status) != 0 ||
        !g_file_get_contents(recovery->path, &text, NULL, NULL))
        return false;

    g_autofree char *origin = mp_trace_peek(text, "origin");
    recovery->title = origin ? g_filename_display_basename(origin) : mp_trace_peek(text, "title");
    recovery->written = status.st_mtime;
    return true;
}

static gint newest_first(gconstpointer first, gconstpointer second)
{
    const MpRecovery *a = *(MpRecovery *const *)first;
    const MpRecovery *b = *(MpRecovery *const *)second;

    if (a->written != b->written)
        return a->written > b->written ? -1 : 1;
    return g_strcmp0(b->path, a->path);
}

GPtrArray *mp_recovery_find_orphans(void)
{
    g_autofree char *folder = recovery_folder();
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    GPtrArray *orphans = g_ptr_array_new_with_free_func((GDestroyNotify)mp_recovery_unref);

    for (const char *name = NULL; entries && (name = g_dir_read_name(entries));) {
        g_autoptr(MpRecovery) found = mp_is_trace_name(name) ? new_named(name) : NULL;

        if (found && take_lock(found) && read_label(found))
            g_ptr_array_add(orphans, g_steal_pointer(&found));
    }
    g_ptr_array_sort(orphans, newest_first);
    return orphans;
}

const char *mp_recovery_title(const MpRecovery *recovery)
{
    return recovery->title;
}

GDateTime *mp_recovery_time(const MpRecovery *recovery)
{
    return g_date_time_new_from_unix_local(recovery->written);
}

MpRecovery *mp_recovery_ref(MpRecovery *recovery)
{
    return g_atomic_rc_box_acquire(recovery);
}

static void clear(gpointer data)
{
    MpRecovery *recovery = data;

    if (recovery->lock >= 0)
        close(recovery->lock);
    g_free(recovery->path);
    g_free(recovery->lock_path);
    g_free(recovery->title);
    g_mutex_clear(&recovery->mutex);
}

void mp_recovery_unref(MpRecovery *recovery)
{
    g_atomic_rc_box_release_full(recovery, clear);
}

const char *mp_recovery_path(const MpRecovery *recovery)
{
    return recovery->path;
}

bool mp_recovery_store(MpRecovery *recovery, GBytes *contents, GError **error)
{
    g_autofree char *folder = recovery_folder();
    bool stored = true;

    g_mutex_lock(&recovery->mutex);
    if (recovery->finished || !contents) {
        g_unlink(recovery->path);
    } else {
        g_mkdir_with_parents(folder, 0700);
        take_lock(recovery);
        stored = mp_file_write(recovery->path, contents, error);
    }
    g_mutex_unlock(&recovery->mutex);
    return stored;
}

void mp_recovery_finish(MpRecovery *recovery)
{
    g_mutex_lock(&recovery->mutex);
    recovery->finished = true;
    g_unlink(recovery->path);
    g_unlink(recovery->lock_path);
    g_mutex_unlock(&recovery->mutex);
}
