/* The lessons that come with the program, numbered from 1 in teaching order. 0 is the welcome. */
#pragma once

#include "document/document.h"

/* Of its file, borrowed; NULL past the last. */
const char *mp_lesson_name(guint number);
char *mp_lesson_title(guint number);

/* MP_NONE if there is none of that name. */
guint mp_lesson_named(const char *name);

void mp_open_lesson(MpDocument *document, guint number);

/* The name of the sheet of exercises, which is an example but no lesson. */
#define MP_FIRST_SHEET "first-sheet.ppc"

void mp_open_first_sheet(MpDocument *document);
