/* A whole deck, press by press, for an export. It is what a presenter shows to somebody who opens
 * the file and only ever presses Page Down. Immutable. */
#pragma once

#include "document/debugger/export-content.h"
#include "document/deck/shown-slide.h"

typedef struct {
    MpShownSlide *slide;
    MpExportContent *picture; /* with its graph or tiling; or NULL */
    guint line;               /* how many lines of the slide come before its last */
    bool ends_slide;
} MpPress;

typedef struct {
    GArray *presses; /* MpPress; the opening of each slide counts as one */
    char *ending;    /* which slides were cut short; or NULL */
} MpLecture;

enum { MP_USUAL_PRESSES = 200 };

/* Of the first `most_slides`. A slide is cut short after `most_presses`; if that is MP_NONE, after
 * the usual number, or sooner if its term seems endless.
 *
 * NULL if there is no slide, if one is not as it was prepared, or if it was cancelled. */
MpLecture *mp_lecture_new(MpProgram *program, MpView view, guint most_slides, guint most_presses,
                          MpWatch *watch, GError **error);
void mp_lecture_free(MpLecture *lecture);

static inline const MpPress *mp_lecture_press(const MpLecture *lecture, guint index)
{
    return &g_array_index(lecture->presses, MpPress, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpLecture, mp_lecture_free)
