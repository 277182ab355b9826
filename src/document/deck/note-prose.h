/* A note as prose, with its formulas as terms. */
#pragma once

#include "syntax/program.h"
#include "tutor/prose.h"

/* `note` lies in the program's text, and may be NULL. Either result is NULL if the note has no such
 * part. */
MpProse *mp_note_heading(const MpProgram *program, const char *note);
MpProse *mp_note_prose(const MpProgram *program, const char *note);
