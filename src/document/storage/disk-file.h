/* A document's file: where it is, what it is known to hold, and whether somebody else has changed
 * it. All reading and writing is done off the UI thread.
 *
 * Signal: changed, when any of that has. */
#pragma once

#include "base/bounds.h"

#include <gio/gio.h>

#define MP_TYPE_DISK_FILE (mp_disk_file_get_type())
G_DECLARE_FINAL_TYPE(MpDiskFile, mp_disk_file, MP, DISK_FILE, GObject)

char *mp_checksum(GBytes *contents);

MpDiskFile *mp_disk_file_new(void);

/* `path` is NULL for no file, and `checksum` if it is not known what the file holds. */
void mp_disk_file_set(MpDiskFile *self, const char *path, const char *checksum);
const char *mp_disk_file_get_path(MpDiskFile *self);
const char *mp_disk_file_get_checksum(MpDiskFile *self);

/* Whether the file was seen to hold something else. */
bool mp_disk_file_has_changed(MpDiskFile *self);

/* Lets the change that was seen be written over, but no later one. */
void mp_disk_file_accept_change(MpDiskFile *self);

typedef enum {
    MP_WRITE_REPLACES = 1 << 0, /* the user has agreed to lose whatever is there */
    MP_WRITE_COPY = 1 << 1,     /* the path does not become the file's own */
} MpWriteFlags;

/* `error` is NULL after success. */
typedef void (*MpWrittenFunc)(gpointer data, const GError *error);

/* If `path` is the file and holds what was not known, fails with MP_ERROR_CHANGED_ON_DISK. `data`
 * is freed, on any thread, whether or not `written` is called before the object is disposed of. */
void mp_disk_file_write(MpDiskFile *self, const char *path, GBytes *contents, guint flags,
                        MpWrittenFunc written, gpointer data, GDestroyNotify free_data);
