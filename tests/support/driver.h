/* A document with its threads, files and actions, used as a window uses it. */
#pragma once

#include "document/document.h"

/* The test's own time limit ends a wait that is never over. */
#define WAIT_UNTIL(condition)                                                                      \
    while (!(condition))                                                                           \
    g_main_context_iteration(NULL, true)

#define STEPPER mp_document_get_stepper
#define SOURCE mp_document_get_source

/* In a folder of the test's own. */
char *path_of(const char *name);

MpDocument *open_document(const char *path);
MpDocument *open_bytes(const char *path, const char *bytes, gssize length);
void close_document(MpDocument *document);

/* Activates actions, as in "strategy::normalising; fire(uint32 1)", and waits for each to end. */
const MpCurrentTerm *use(MpDocument *document, const char *actions);
const MpCurrentTerm *current_of(MpDocument *document);

void edit(MpDocument *document, const char *text);

/* The error's message, or the empty string. */
char *try_to_save(MpDocument *document, const char *path, bool replaces);
void save(MpDocument *document, const char *path);
