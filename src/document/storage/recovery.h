/* The file from which unsaved work comes back after a crash. While its document lives, a lock
 * beside it tells other instances to leave it alone; the system drops the lock with the process. */
#pragma once

#include "base/bounds.h"

typedef struct MpRecovery MpRecovery;

MpRecovery *mp_recovery_new(void);

/* Claims the files that no living document owns, newest first. It reads them, which takes a while.
 */
GPtrArray *mp_recovery_find_orphans(void);

/* Of an orphan: the name of its document, or NULL, and when it was last written. */
const char *mp_recovery_title(const MpRecovery *recovery);
GDateTime *mp_recovery_time(const MpRecovery *recovery);

MpRecovery *mp_recovery_ref(MpRecovery *recovery);

/* Releasing it leaves the file for a later start. */
void mp_recovery_unref(MpRecovery *recovery);

const char *mp_recovery_path(const MpRecovery *recovery);

/* From any thread. NULL contents remove the file. */
bool mp_recovery_store(MpRecovery *recovery, GBytes *contents, GError **error);

/* Removes the file, and ignores stores that are still on their way. */
void mp_recovery_finish(MpRecovery *recovery);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpRecovery, mp_recovery_unref)
