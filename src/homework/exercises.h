/* How far a student is with the exercises of a text, as the window lists them. */
#pragma once

#include "homework/marking.h"

typedef enum {
    MP_EXERCISE_DONE,       /* `mark` would accept it */
    MP_EXERCISE_UNVERIFIED, /* it holds, but what the sheet asked is not known */
    MP_EXERCISE_UNFINISHED, /* nothing in it is wrong, and there is more to write */
    MP_EXERCISE_WRONG,
    MP_EXERCISE_UNRULED, /* it has not been judged yet */
} MpProgress;

typedef struct {
    MpSymbol name;
    guint32 points;
    MpProgress progress;
    char *why;       /* NULL if it holds or is unruled */
    bool counts;     /* it does not if a later claim has its name */
    bool is_missing; /* the sheet has it, and the text does not */
    bool departs;    /* the text no longer asks what the sheet does */
} MpExercise;

/* An MpExercise for each named claim, and then for each that is missing. `sheet` is the original
 * of the program's text, or NULL. `rulings` has an MpRuling for each of the program's first links.
 * If it is NULL nothing is judged, and this is quick. */
GArray *mp_exercises(MpProgram *program, MpProgram *sheet, const GArray *rulings,
                     const MpWatch *watch);

/* An MpRuling for each of the program's first links, for an editor. One in a statement with an
 * error has no `why`. */
GArray *mp_rule_on_links(MpProgram *program, MpWatch *watch);

/* Whether the program could be the original of a sheet: it has no flaw, and an open exercise. */
bool mp_could_be_sheet(MpProgram *program);

/* "2" or "2.5", with a full stop in any locale. */
char *mp_points_text(guint64 hundredths);

/* ✓, (✓), ○, ✗ or … */
const char *mp_progress_sign(MpProgress progress);
