/* What one student handed in, and finding the answers in it. */
#pragma once

#include "cli/mark/entry.h"

typedef struct {
    char *file;         /* as it was named to us, or as the download names it */
    char *student, *id; /* in a download, as far as it tells; else NULL */
    GPtrArray *entries; /* MpEntry, borrowed */
    bool is_named;      /* on the command line, so that a file counts whatever its ending */
} MpSubmission;

/* It has no entries yet. */
MpSubmission *mp_submission_new(const char *file);
void mp_submission_free(MpSubmission *submission);

/* The text of its one file of answers. Copies of that are no second file, and nor is `sheet`, the
 * text of the sheet as it was handed out. The error's message follows “…is not marked: ”. */
char *mp_submission_text(const MpSubmission *submission, const char *sheet, GError **error);
