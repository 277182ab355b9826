/* The lessons that come with the program, numbered from 1 in teaching order. 0 is the welcome. */
#pragma once

#include "document/document.h"

/* Of its file, borrowed; NULL past the last. */
const char *mp_lesson_name(guint number);
char *mp_lesson_title(guint number);

typedef enum { MP_LESSON_ON_BASICS, MP_LESSON_ON_PROGRAMS, MP_LESSON_ON_CONFLUENCE } MpLessonTopic;

MpLessonTopic mp_lesson_topic(guint number);

/* The name of the lesson `distance` after the one that is open, or NULL if there is none. */
const char *mp_lesson_beside(MpDocument *document, int distance);

void mp_open_lesson(MpDocument *document, guint number);

/* The names of the examples that are no lessons: two sheets of exercises, and a lecture. */
#define MP_FIRST_SHEET "first-sheet.ppc"
#define MP_SECOND_SHEET "second-sheet.ppc"
#define MP_LECTURE "patterns-without-names.ppc"

/* Opens the example of that name, if there is one. */
void mp_open_example(MpDocument *document, const char *name);
