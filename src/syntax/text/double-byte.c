#include "syntax/text/double-byte.h"

/* Kana and the commoner kanji. */
static bool is_usual_japanese(guchar first, guchar second)
{
    return first >= 0x81 && first <= 0x9f && second >= 0x40;
}

/* The part of GBK that is GB 2312. */
static bool is_usual_chinese(guchar first, guchar second)
{
    return first >= 0xa1 && second >= 0xa1;
}

static const struct {
    const char *charset, *name;
    bool (*is_usual)(guchar first, guchar second);
} charsets[] = {
    /* iconv's own SHIFT_JIS would turn every \ into a yen sign. */
    {"CP932", "Shift JIS", is_usual_japanese},
    {"GBK", "GBK", is_usual_chinese},
};

/* No second byte is below 0x40, so - and # always mean themselves. */
static bool is_foreign_only_in_comments(const char *bytes, gsize length)
{
    bool in_line = false;
    bool in_block = false;

    for (gsize i = 0; i < length; i++) {
        bool before_dash = i + 1 < length && bytes[i + 1] == '-';

        if (in_line)
            in_line = bytes[i] != '\n' && bytes[i] != '\r';
        else if (in_block)
            in_block = bytes[i] != '}' || bytes[i - 1] != '-';
        else if ((guchar)bytes[i] >= 0x80)
            return false;
        else if (bytes[i] == '{')
            in_block = before_dash;
        else
            in_line = bytes[i] == '#' ||
                      (bytes[i] == '-' && before_dash && (i + 2 == length || bytes[i + 2] != '>'));
    }
    return true;
}

/* Two in a row, which accented Latin letters hardly ever give. */
static bool has_usual_word(const guchar *bytes, gsize length, bool (*is_usual)(guchar, guchar))
{
    for (gsize i = 0; i + 3 < length; i += bytes[i] < 0x80 ? 1 : 2)
        if (is_usual(bytes[i], bytes[i + 1]) && is_usual(bytes[i + 2], bytes[i + 3]))
            return true;
    return false;
}

const char *mp_guess_double_byte(const char *bytes, gsize length, bool strictly)
{
    if (!is_foreign_only_in_comments(bytes, length))
        return NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(charsets); i++) {
        if (strictly && !has_usual_word((const guchar *)bytes, length, charsets[i].is_usual))
            continue;

        g_autofree char *text =
            g_convert(bytes, (gssize)length, "UTF-8", charsets[i].charset, NULL, NULL, NULL);
        if (text)
            return charsets[i].charset;
    }
    return NULL;
}

const char *mp_double_byte_name(const char *charset)
{
    for (gsize i = 0; i < G_N_ELEMENTS(charsets); i++)
        if (g_strcmp0(charset, charsets[i].charset) == 0)
            return charsets[i].name;
    return NULL;
}
