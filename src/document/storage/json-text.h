/* JSON is read with JSON-GLib but written as a stream: a tree of its nodes for a long trace would
 * take twenty times the memory of the text. */
#pragma once

#include <glib.h>

/* Appends a JSON string, or null for NULL. */
void mp_json_append_string(GString *out, const char *text);
