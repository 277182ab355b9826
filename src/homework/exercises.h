/* How far a student is with the named claims of a file, by its own text. Whether that is still the
 * sheet's question is for marking.h to say. */
#pragma once

#include "claims/claims.h"

typedef enum {
    MP_EXERCISE_DONE,
    MP_EXERCISE_UNFILLED, /* all that is written holds, and a gap is left or was only deleted */
    MP_EXERCISE_WRONG,    /* a link does not hold, or could not be settled */
    MP_EXERCISE_UNRULED,  /* a link has no ruling yet */
} MpProgress;

/* All of it is borrowed from the program and the rulings. */
typedef struct {
    const MpNamedClaim *claim; /* name, points and span */
    MpProgress progress;
    const MpLink *link; /* that keeps it from being done, or NULL */
    const char *why;    /* NULL if it is done or unruled */
    const MpLink *gap;  /* the first, or NULL */
    bool can_click;     /* it has a gap, which mp_fill_gap may fill */
} MpExercise;

/* An MpExercise for each named claim. `rulings` has an MpRuling for each of the program's first
 * links, or is NULL. */
GArray *mp_exercises(const MpProgram *program, const GArray *rulings);

/* "2" or "2.5", with a full stop in any locale. */
char *mp_points_text(guint64 hundredths);

/* ✓, ○, ✗ or … */
const char *mp_progress_sign(MpProgress progress);
