/* The forms in which marks are printed. Each is written a submission at a time. */
#pragma once

#include "cli/mark/submission.h"
#include "homework/marking.h"

/* What a format knows of the whole class while it prints. */
typedef struct {
    const MpProgram *sheet;
    bool is_download; /* so that a submission may have a student and an id */
    guint name_width; /* of the longest mp_row_name, in columns */
    GString *footer;  /* printed after the last submission */
} MpGradebook;

typedef struct {
    const MpSubmission *submission;
    GArray *grades; /* MpGrade */
    bool is_unread; /* then each grade says why */
} MpMarked;

typedef struct {
    void (*begin)(MpGradebook *book); /* may be NULL */
    void (*add)(MpGradebook *book, const MpMarked *marked);
} MpReportFormat;

extern const MpReportFormat mp_table_report, mp_json_report, mp_csv_report, mp_gradescope_report;

/* What the table calls a submission. */
char *mp_row_name(const MpSubmission *submission);
