/* The forms in which marks are printed. Each is written a submission at a time. */
#pragma once

#include "homework/marking.h"

/* What a format knows of the whole class while it prints. */
typedef struct {
    const MpProgram *sheet;
    guint file_width; /* of the longest name, in columns */
    GString *footer;  /* printed after the last submission */
} MpGradebook;

typedef struct {
    void (*begin)(MpGradebook *book); /* may be NULL */
    void (*add)(MpGradebook *book, const char *file, const GArray *grades);
} MpReportFormat;

extern const MpReportFormat mp_table_report, mp_json_report, mp_csv_report, mp_gradescope_report;

/* In the columns of a terminal. */
guint mp_text_width(const char *text);
