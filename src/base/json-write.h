/* The one writer of JSON: for --json, saved explorations and the web page. It writes as it goes,
 * because a tree of values for a long trace would take twenty times the memory of the text.
 *
 * Each function that starts a value takes its `name` in the object around it. In a list, and for
 * the outermost value, the name is NULL. The writer puts in the commas. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct {
    GString *text;
    FILE *stream; /* if set, the text is moved there, with each outermost value on its own line */
    bool tight;   /* no space follows a comma or a colon */

    guint depth;
    bool needs_comma;
    const char *line_break; /* what goes before the next value or bracket, or NULL */
} MpJsonWriter;

void mp_json_begin_object(MpJsonWriter *json, const char *name);
void mp_json_end_object(MpJsonWriter *json);
void mp_json_begin_list(MpJsonWriter *json, const char *name);
void mp_json_end_list(MpJsonWriter *json);

/* A NULL text is written as null. */
void mp_json_add_text(MpJsonWriter *json, const char *name, const char *text);
void mp_json_add_integer(MpJsonWriter *json, const char *name, gint64 number);
void mp_json_add_flag(MpJsonWriter *json, const char *name, bool flag);
void mp_json_add_null(MpJsonWriter *json, const char *name);

/* Adds a value that is JSON already, such as a number with a chosen count of decimals. */
void mp_json_add_encoded(MpJsonWriter *json, const char *name, const char *encoded);

/* These make the next value, or the next closing bracket, start a line. */
void mp_json_new_line(MpJsonWriter *json);
void mp_json_new_indented_line(MpJsonWriter *json);
