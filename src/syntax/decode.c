#include "syntax/decode.h"

#include "syntax/text/double-byte.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

static const char windows_1252[] = "WINDOWS-1252";

/* Returns the length of the byte-order mark. */
static gsize detect_mark(const char *bytes, gsize length, MpEncoding *encoding)
{
    static const struct {
        const char *mark;
        gsize length;
        const char *charset;
    } marks[] = {
        {BYTE_ORDER_MARK, 3, NULL},      {"\xff\xfe\0\0", 4, "UTF-32LE"},
        {"\0\0\xfe\xff", 4, "UTF-32BE"}, {"\xff\xfe", 2, "UTF-16LE"},
        {"\xfe\xff", 2, "UTF-16BE"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
        if (length >= marks[i].length && memcmp(bytes, marks[i].mark, marks[i].length) == 0) {
            encoding->charset = marks[i].charset;
            encoding->byte_order_mark = true;
            return marks[i].length;
        }
    return 0;
}

/* Unmarked UTF-16 gives itself away: many characters are ASCII, so one half of them is zero. */
static const char *detect_unmarked_utf16(const char *bytes, gsize length)
{
    gsize zeros[2] = {0, 0};

    for (gsize i = 0; length % 2 == 0 && i < MIN(length, 4096); i++)
        zeros[i % 2] += bytes[i] == 0;
    if (8 * MAX(zeros[0], zeros[1]) <= MIN(length, 4096) ||
        8 * MIN(zeros[0], zeros[1]) > MAX(zeros[0], zeros[1]))
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* `valid` is the text up to the trouble. */
static char *fail_at(GError **error, const char *valid, gsize length, const char *message)
{
    g_autofree char *before = g_strndup(valid ? valid : "", length);
    MpLocation location = mp_locate(before, (guint32)strlen(before));

    g_set_error(error, MP_ERROR, MP_ERROR_INPUT, "%u:%u: %s: %s", location.line, location.column,
                _("error"), message);
    return NULL;
}

/* The offset of the first byte that no text holds, or `length`. */
static gsize find_control_code(const char *text, gsize length)
{
    gsize offset = 0;

    while (offset < length && (guchar)text[offset] >= '\t')
        offset++;
    return offset;
}

static char *fail_as_binary(GError **error, const char *text, gsize offset)
{
    return fail_at(error, text, g_utf8_validate_len(text, offset, NULL) ? offset : 0,
                   _("this is not a text file"));
}

static bool holds_utf8_sequences(const char *bytes, gsize length)
{
    for (gsize i = 0; i < length; i++)
        if ((guchar)bytes[i] >= 0xc2 &&
            g_unichar_validate(g_utf8_get_char_validated(bytes + i, (gssize)(length - i))))
            return true;
    return false;
}

/* Windows-1252 has no character for five bytes. Windows itself converts them all the same. */
static bool could_be_western(const char *bytes, gsize length)
{
    for (const char *unused = "\x81\x8d\x8f\x90\x9d"; *unused; unused++)
        if (memchr(bytes, *unused, length))
            return false;
    return true;
}

/* For bytes that are not UTF-8; NULL if they seem to be damaged UTF-8. */
static const char *guess_charset(const char *bytes, gsize length)
{
    const char *double_byte = mp_guess_double_byte(bytes, length, true);

    if (double_byte || holds_utf8_sequences(bytes, length))
        return double_byte;

    double_byte =
        could_be_western(bytes, length) ? NULL : mp_guess_double_byte(bytes, length, false);
    return double_byte ? double_byte : windows_1252;
}

static char *to_utf8(const char *bytes, gsize length, MpEncoding *encoding, GError **error)
{
    const char *invalid = NULL;
    gsize sound = 0;
    gsize written = 0;

    if (!encoding->charset) {
        if (find_control_code(bytes, length) < length)
            return fail_as_binary(error, bytes, find_control_code(bytes, length));
        if (g_utf8_validate_len(bytes, length, &invalid))
            return g_strndup(bytes, length);
        encoding->charset = encoding->byte_order_mark ? NULL : guess_charset(bytes, length);
        if (!encoding->charset)
            return fail_at(error, bytes, (gsize)(invalid - bytes),
                           _("this byte is not UTF-8, though other parts of the file are; retype "
                             "it and save as UTF-8"));
    }

    g_autofree char *text =
        g_convert(bytes, (gssize)length, "UTF-8", encoding->charset, &sound, &written, NULL);
    if (!text || sound < length) {
        g_autofree char *before =
            g_convert(bytes, (gssize)sound, "UTF-8", encoding->charset, NULL, &written, NULL);
        g_autofree char *message = g_strdup_printf(
            _("the text is not valid %s here; save it as UTF-8"), encoding->charset);
        return fail_at(error, before, written, message);
    }
    gsize control = find_control_code(text, written);
    return control < written ? fail_as_binary(error, text, control) : g_steal_pointer(&text);
}

static void unify_line_ends(char *text, MpEncoding *encoding)
{
    const char *first = strpbrk(text, "\r\n");
    char *out = text;

    if (first && *first == '\r')
        encoding->line_end = first[1] == '\n' ? "\r\n" : "\r";
    for (const char *in = text; *in; in++)
        if (in[0] != '\r')
            *out++ = *in;
        else if (in[1] != '\n')
            *out++ = '\n';
    *out = '\0';
}

char *mp_decode(const char *bytes, gsize length, MpEncoding *encoding, GError **error)
{
    *encoding = (MpEncoding){0};
    if (length > MP_MAX_SOURCE) {
        g_autofree char *message =
            g_strdup_printf(_("the text is longer than the limit of %d MB"), MP_MAX_SOURCE >> 20);
        return fail_at(error, NULL, 0, message);
    }
    if (!length)
        return g_strdup("");

    gsize mark = detect_mark(bytes, length, encoding);
    if (!mark)
        encoding->charset = detect_unmarked_utf16(bytes, length);

    char *text = to_utf8(bytes + mark, length - mark, encoding, error);
    if (text)
        unify_line_ends(text, encoding);
    return text;
}

const char *mp_encoding_guessed(MpEncoding encoding)
{
    return encoding.charset == windows_1252 ? "Windows-1252"
                                            : mp_double_byte_name(encoding.charset);
}

static bool reads_back(const char *bytes, gsize length, const char *charset)
{
    MpEncoding found;
    g_autofree char *text = mp_decode(bytes, length, &found, NULL);

    return text && g_strcmp0(found.charset, charset) == 0;
}

GBytes *mp_encode(const char *text, MpEncoding *encoding)
{
    g_autoptr(GString) out = g_string_new(encoding->byte_order_mark ? BYTE_ORDER_MARK : "");
    gsize length = 0;

    for (const char *p = text; *p; p++)
        if (*p == '\n' && encoding->line_end)
            g_string_append(out, encoding->line_end);
        else if (*p != '\r' || p[1] != '\n')
            g_string_append_c(out, *p);

    if (encoding->charset) {
        g_autofree char *converted =
            g_convert(out->str, (gssize)out->len, encoding->charset, "UTF-8", NULL, &length, NULL);
        if (converted && reads_back(converted, length, encoding->charset))
            return g_bytes_new_take(g_steal_pointer(&converted), length);
        encoding->charset = NULL;
    }
    return g_string_free_to_bytes(g_steal_pointer(&out));
}
