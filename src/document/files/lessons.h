/* The lessons that come with the program, numbered from 1 in teaching order. 0 is the welcome. */
#pragma once

#include "document/document.h"

/* Of its file, borrowed; NULL past the last. */
const char *mp_lesson_name(guint number);
char *mp_lesson_title(guint number);

/* The name of the lesson `distance` after the one that is open, or NULL if there is none. */
const char *mp_lesson_beside(MpDocument *document, int distance);

void mp_open_lesson(MpDocument *document, guint number);

/* The name of the sheet of exercises, which is an example but no lesson. */
#define MP_FIRST_SHEET "first-sheet.ppc"

/* Opens the lesson or the sheet of that name, if there is one. */
void mp_open_example(MpDocument *document, const char *name);
