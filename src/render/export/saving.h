/* Putting an export on the disk, as the file that the user named or as numbered files beside it. */
#pragma once

#include "render/export/export.h"

/* The user has agreed to write `path`, but never saw the names of numbered files. If any of those
 * exist, this gives a sentence that names them; else NULL. */
char *mp_export_files_in_the_way(const MpExport *export, const char *path);

/* Sets `report` to what the user should know of the files and the picture, or to NULL. */
bool mp_export_save(const MpExport *export, const char *path, char **report, GError **error);
