/* JSON-GLib, loaded when it is first needed. It brings GIO and seven more libraries, which would
 * double the time that matchpoint-cli takes to start. */
#pragma once

#include <json-glib/json-glib.h>
#include <stdbool.h>

#define MP_JSON_FUNCTIONS(EACH)                                                                    \
    EACH(g_object_unref)                                                                           \
    EACH(g_signal_connect_data)                                                                    \
    EACH(json_array_get_element)                                                                   \
    EACH(json_array_get_length)                                                                    \
    EACH(json_node_get_array)                                                                      \
    EACH(json_node_get_boolean)                                                                    \
    EACH(json_node_get_double)                                                                     \
    EACH(json_node_get_int)                                                                        \
    EACH(json_node_get_node_type)                                                                  \
    EACH(json_node_get_object)                                                                     \
    EACH(json_node_get_string)                                                                     \
    EACH(json_node_get_value_type)                                                                 \
    EACH(json_object_get_member)                                                                   \
    EACH(json_object_ref)                                                                          \
    EACH(json_object_unref)                                                                        \
    EACH(json_parser_get_current_line)                                                             \
    EACH(json_parser_get_root)                                                                     \
    EACH(json_parser_load_from_data)                                                               \
    EACH(json_parser_new)

#define MP_JSON_POINTER(function) typeof(function) *(function);

typedef struct {
    MP_JSON_FUNCTIONS(MP_JSON_POINTER)
} MpJsonLibrary;

extern MpJsonLibrary mp_json_library;

/* Fills mp_json_library, once. Gives NULL, or else why it cannot be loaded. */
const char *mp_json_library_load(void);
