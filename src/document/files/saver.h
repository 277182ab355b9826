/* Saving a document, and leaving it for another or for good. This decides what to save and what to
 * ask; the window only shows the questions. None of them may lose work. */
#pragma once

#include "document/document.h"

typedef struct MpSaver MpSaver;

typedef enum {
    MP_ANSWER_CANCEL,
    MP_ANSWER_DISCARD,
    MP_ANSWER_SAVE,
    MP_ANSWER_SAVE_AS,
    MP_ANSWER_REPLACE,
} MpAnswer;

/* Every question can be cancelled too. A choice without a label is not offered. */
typedef struct {
    const char *heading, *body;
    struct {
        MpAnswer answer;
        const char *label;
    } risky, safe;
} MpSaveQuestion;

typedef struct {
    /* To be followed by one call of mp_saver_answer. */
    void (*ask)(gpointer window, const MpSaveQuestion *question);
    /* Asks where to save. Unless the user gives up, mp_saver_save_over follows. */
    void (*choose_file)(gpointer window, const char *suggestion);
} MpSaveDialogs;

/* It borrows all three, and must last until the document is disposed of. */
MpSaver *mp_saver_new(MpDocument *document, const MpSaveDialogs *dialogs, gpointer window);
void mp_saver_free(MpSaver *self);

/* Adds the actions save, save-as, save-exploration and save-to. */
void mp_saver_add_actions(MpSaver *self, GActionMap *map);

/* Calls `next` once nothing is unsaved, or the user has let it go. It is never called if the user
 * cancels. */
typedef void (*MpLeaveFunc)(gpointer data, const char *argument);
void mp_saver_leave(MpSaver *self, MpLeaveFunc next, gpointer data, const char *argument);

void mp_saver_answer(MpSaver *self, MpAnswer answer);

/* The user has chosen this path, and agreed to lose whatever is there. */
void mp_saver_save_over(MpSaver *self, const char *path);

/* The path of the document, or a name for it, without an ending. */
char *mp_file_stem(MpDocument *document);
