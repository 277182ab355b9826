/* What a user has open: a source, a stepper that follows it, and the file and the backup that keep
 * them. It lives on the UI thread, never blocks it, and knows of no widget.
 *
 * Signals:
 *   changed   its name, its file, or what is unsaved
 *   opened    another text has taken its place
 *   failed    (heading, message) a file could not be opened, or only a part of it
 *   notice    (message) something worth a passing word */
#pragma once

#include "document/source.h"
#include "document/stepper.h"
#include "document/storage/disk-file.h"
#include "document/storage/recovery.h"

#define MP_TYPE_DOCUMENT (mp_document_get_type())
G_DECLARE_FINAL_TYPE(MpDocument, mp_document, MP, DOCUMENT, GObject)

MpDocument *mp_document_new(void);

/* Results are borrowed. The path and the title are NULL until there is one. */
MpSource *mp_document_get_source(MpDocument *self);
MpStepper *mp_document_get_stepper(MpDocument *self);
const char *mp_document_get_path(MpDocument *self);
const char *mp_document_get_title(MpDocument *self);
/* The number that it was opened with as an example, or MP_NONE. */
guint mp_document_get_lesson(MpDocument *self);
/* How often it has begun to read a text. */
guint mp_document_count_openings(MpDocument *self);

void mp_document_open(MpDocument *self, const char *path);
void mp_document_open_example(MpDocument *self, GBytes *text, const char *title, guint lesson);
void mp_document_restore(MpDocument *self, MpRecovery *orphan);
void mp_document_reload(MpDocument *self);

bool mp_document_changed_on_disk(MpDocument *self);
void mp_document_ignore_disk_change(MpDocument *self);

/* Writes the text or, to a .ppctrace, the exploration. Unless it `replaces`, it does not write over
 * another program's change to the document's file. `done` is not called once the document is gone.
 */
void mp_document_save(MpDocument *self, const char *path, bool replaces, MpWrittenFunc done,
                      gpointer data);
/* While it is, no other text is opened: that waits, and is given up if the save fails. */
bool mp_document_is_saving(MpDocument *self);
bool mp_document_has_unsaved_text(MpDocument *self);
bool mp_document_has_unsaved_steps(MpDocument *self);

/* The user is done with this work, so it is not to be offered back. */
void mp_document_close(MpDocument *self);
