/* The judge of exercises, for `mark`, the window and Practice alike. Nothing that a submission
 * holds can change the questions, or take more than a bounded amount of work. */
#pragma once

#include "claims/claims.h"

enum { MP_LONGEST_SUBMISSION = 1 << 20 };

typedef struct {
    const MpNamedClaim *exercise; /* the sheet's */
    bool holds;
    bool is_unfinished; /* it does not hold yet, but nothing in it is wrong */
    bool is_untouched;  /* its answer is missing, or is still only the sheet's gap */
    bool departs;       /* the text no longer asks what the sheet does */
    char *why;
    MpSpan underlined; /* what `why` means in the submission; empty if nothing */
    MpFinding slip;    /* as in MpRuling */
} MpGrade;

void mp_grade_clear(MpGrade *grade);

/* Why a program without errors cannot serve as a sheet, or NULL. */
char *mp_sheet_flaw(MpProgram *sheet);

/* Whether the claim leaves something to write: it has a gap, or uses a definition that is one. */
bool mp_exercise_is_open(MpProgram *sheet, const MpNamedClaim *exercise);

/* An MpGrade for each named claim of the sheet. `max_terms` and `style` are as for
 * mp_check_link. */
GArray *mp_mark_submission(MpProgram *sheet, const char *text, guint32 max_terms, guint style);

/* The same, but the list stops short if `watch` is cancelled. */
GArray *mp_mark_watched(MpProgram *sheet, const char *text, guint32 max_terms, guint style,
                        const MpWatch *watch);

/* The same for one that could not be read. */
GArray *mp_mark_unreadable(const MpProgram *sheet, const char *why);

/* The grade that the exercise gets with `typed` in place of its first gap. Its reason names no
 * line, and its underline counts from the start of `typed`. */
MpGrade mp_mark_typed(MpProgram *sheet, const MpNamedClaim *exercise, const char *typed,
                      guint style);

/* As far as a claim can be judged without its sheet. `rulings` has an MpRuling for each of the
 * program's links, up to the claim's last. */
MpGrade mp_mark_alone(MpProgram *program, const MpNamedClaim *claim, const GArray *rulings);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpGrade, mp_grade_clear)
