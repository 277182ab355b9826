/* What the files of MpDocument share. */
#pragma once

#include "document/document.h"
#include "document/input.h"
#include "document/lane.h"

struct _MpDocument {
    GObject parent;

    MpEngine *engine;
    MpLane *engine_lane;
    MpView view;
    MpMoment *moment;
    MpScene *scene;
    guint scene_timer;
    guint commands; /* sent and not yet answered */
    MpVerb work;
    MpWatch *watch; /* of that work; reference-counted */
    bool animating;
    guint pace, pace_timer;

    char *text; /* a GRefString, as is `saved_text` */
    MpLane *reading_lane, *ruling_lane;
    MpProgram *program, *sound_program;
    GArray *rulings;
    guint term_index; /* G_MAXUINT for the last, whichever that is */
    guint reading_timer;

    char *path, *title;
    MpEncoding encoding;
    bool is_example, changed_on_disk;
    char *saved_text;       /* NULL if nothing on disk holds any */
    guint32 saved_revision; /* MP_NONE if no file holds the steps */
    GBytes *on_disk;
    GFileMonitor *monitor;
    MpLane *opening_lane, *writing_lane;
    MpRecovery *recovery;
    guint recovery_timer;
    bool recovery_failed;
};

void mp_document_emit(MpDocument *self, const char *signal);

typedef enum { MP_LOAD_EDIT, MP_LOAD_FRESH, MP_LOAD_SAVED } MpLoad;

/* Has the engine show the chosen term, if the program has one. But for an edit, it first forgets
 * its histories and takes over `history`, which may be NULL; MP_LOAD_SAVED says that is on disk. */
void mp_document_load(MpDocument *self, MpLoad kind, MpHistory *history);

/* Takes over a GRefString, and forgets any reading of the old text that is under way. */
void mp_document_set_text(MpDocument *self, char *text);

/* Takes a newly read program for the current text. */
void mp_document_take_program(MpDocument *self, MpProgram *program, MpLoad kind,
                              MpHistory *history);
void mp_document_read_soon(MpDocument *self);

/* Makes `path`, which may be NULL, the document's file, known to hold `contents`, which may be too.
 */
void mp_document_set_file(MpDocument *self, const char *path, GBytes *contents);

void mp_document_back_up_soon(MpDocument *self);
