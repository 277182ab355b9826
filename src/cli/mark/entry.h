/* Files, folders and zip files as one tree, whether they lie on the disk or in a zip file. Nothing
 * is unpacked to the disk, so a name such as ../../x can do no harm. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct MpEntry MpEntry;

/* The root of a tree. There need be no file at `path`; reading it then fails. */
MpEntry *mp_entry_new(const char *path);
void mp_entry_free(MpEntry *entry);

/* In UTF-8. That of a root is its whole path. */
const char *mp_entry_name(const MpEntry *entry);

bool mp_entry_is_folder(const MpEntry *entry);
/* By its name. */
bool mp_entry_is_zip(const MpEntry *entry);
/* In any case of letters. */
bool mp_entry_has_ending(const MpEntry *entry, const char *ending);

/* What the zip file that holds this file says it unpacks to; 0 for any other entry. */
guint64 mp_entry_packed_contents(const MpEntry *entry);

/* The MpEntry in a folder, or else in the file taken as a zip file, sorted by name. Hidden files,
 * and those that macOS and Windows add, are left out. They last until the entry is closed. */
const GPtrArray *mp_entry_children(MpEntry *entry, GError **error);
void mp_entry_close(MpEntry *entry);

/* As mp_input_text gives it. No more than MP_MAX_SOURCE bytes are read or unpacked. */
char *mp_entry_text(const MpEntry *entry, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpEntry, mp_entry_free)
