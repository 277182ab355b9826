/* The forms in which marks are printed. Each is written a submission at a time. */
#pragma once

#include "homework/marking.h"

typedef struct {
    const MpProgram *sheet;
    guint file_width; /* of the longest name, in columns */
    GString *footer;  /* printed after the last submission */
} MpReport;

typedef struct {
    void (*begin)(MpReport *report); /* may be NULL */
    void (*add)(MpReport *report, const char *file, const GArray *grades);
} MpReportFormat;

extern const MpReportFormat mp_table_report, mp_json_report, mp_csv_report, mp_gradescope_report;

/* In the columns of a terminal. */
guint mp_text_width(const char *text);
