/* Keeps a recovery file up to date, without writing one for every keystroke.
 *
 * Signals: due, which the owner answers with mp_backup_store; notice (message). */
#pragma once

#include "document/storage/recovery.h"

#include <glib-object.h>

#define MP_TYPE_BACKUP (mp_backup_get_type())
G_DECLARE_FINAL_TYPE(MpBackup, mp_backup, MP, BACKUP, GObject)

MpBackup *mp_backup_new(void);

/* After any change to what it should hold. */
void mp_backup_soon(MpBackup *self);

/* NULL contents remove the file. */
void mp_backup_store(MpBackup *self, GBytes *contents);

/* Tells the user, once until a store succeeds. */
void mp_backup_fail(MpBackup *self, const GError *error);

/* Removes the file, and goes on in that of `orphan`, if one is given. */
void mp_backup_finish(MpBackup *self, MpRecovery *orphan);
