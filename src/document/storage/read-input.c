#include "document/storage/read-input.h"

#include "document/storage/files.h"
#include "document/storage/trace-file.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static bool is_trace(const char *name, const char *text)
{
    return mp_is_trace_name(name) ||
           (text[strspn(text, " \t\n")] == '{' && strstr(text, "\"" MP_TRACE_FORMAT "\""));
}

MpInput *mp_input_from_bytes(GBytes *bytes, const char *name, GError **error)
{
    g_autoptr(MpInput) input = g_new0(MpInput, 1);
    gsize length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    g_autofree char *text = mp_decode(data, length, &input->encoding, error);

    if (!text) {
        g_prefix_error(error, "%s:", name);
        return NULL;
    }

    input->view = MP_DEFAULT_VIEW;
    input->is_trace = is_trace(name, text);
    if (!input->is_trace) {
        input->program = mp_program_read(text);
        return g_steal_pointer(&input);
    }

    input->encoding = (MpEncoding){0};
    if (mp_trace_read(text, input, error))
        return g_steal_pointer(&input);
    g_prefix_error(error, "%s: %s: ", name, _("error"));
    return NULL;
}

MpInput *mp_input_from_file(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = mp_file_read(path, MP_MAX_SOURCE, error);
    g_autofree char *name =
        g_str_equal(path, "-") ? g_strdup("<stdin>") : g_filename_display_name(path);

    return bytes ? mp_input_from_bytes(bytes, name, error) : NULL;
}

char *mp_input_text(GBytes *bytes, const char *name, GError **error)
{
    g_autofree char *text =
        mp_decode(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), &(MpEncoding){0}, error);

    return text && is_trace(name, text) ? mp_trace_read_text(text, error) : g_steal_pointer(&text);
}
