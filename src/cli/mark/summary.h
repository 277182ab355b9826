/* How a class did on each exercise, and its commonest slips. */
#pragma once

#include "homework/marking.h"

typedef struct MpSummary MpSummary;

MpSummary *mp_summary_new(void);
void mp_summary_free(MpSummary *summary);

/* The MpGrade of one submission. */
void mp_summary_add(MpSummary *summary, const GArray *grades, bool is_unread);

/* Whole lines. */
char *mp_summary_text(const MpSummary *summary);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpSummary, mp_summary_free)
