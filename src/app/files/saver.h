/* Saving a window's document, with the questions that go with it. None of them may lose work. */
#pragma once

#include "app/common/dialogs.h"
#include "document/document.h"

#include <gtk/gtk.h>

typedef struct MpSaver MpSaver;

MpFileKind mp_document_kind(void);

/* It borrows both, and adds the actions that save to the window. */
MpSaver *mp_saver_new(GtkApplicationWindow *window, MpDocument *document);
void mp_saver_free(MpSaver *self);

/* Calls `next` at once if nothing is unsaved, else when the user has saved it or let it go. */
typedef void (*MpLeaveFunc)(gpointer data, const char *argument);
void mp_saver_leave(MpSaver *self, MpLeaveFunc next, gpointer data, const char *argument);

/* The path of the document, or a name for it, without an ending. */
char *mp_file_stem(MpDocument *document);
