/* Marking a submission against a sheet. Nothing that it holds can change the questions, or take
 * more than a bounded amount of work. */
#pragma once

#include "claims/claims.h"

enum { MP_LONGEST_SUBMISSION = 1 << 20 };

typedef struct {
    const MpNamedClaim *exercise; /* the sheet's */
    bool holds;
    char *why;
} MpGrade;

/* Why a program without errors cannot serve as a sheet, or NULL. */
char *mp_sheet_flaw(const MpProgram *sheet);

/* An MpGrade for each named claim of the sheet. `max_terms` and `style` are as for
 * mp_check_link. */
GArray *mp_mark_submission(MpProgram *sheet, const char *text, guint32 max_terms, guint style);

/* The same for one that could not be read. */
GArray *mp_mark_unreadable(const MpProgram *sheet, const char *why);
