/* Telling the students apart in what a course platform gives for a whole class. */
#pragma once

#include "cli/mark/submission.h"

/* Adds an MpSubmission for each student in a folder or a zip file, which must outlive them. The
 * sheet may lie among them: a file that has its name and its text is no student's. */
bool mp_download_add_submissions(MpEntry *download, const char *sheet_name, const char *sheet,
                                 GPtrArray *submissions, GError **error);
