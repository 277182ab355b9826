#include "syntax/text/characters.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static bool is_styled(gunichar c)
{
    return (c >= 0x1d400 && c <= 0x1d7ff) || /* mathematical letters and digits */
           (c >= 0xff01 && c <= 0xff5e) ||   /* full-width ASCII */
           c == 0x210e || c == 0x00b5;       /* the italic h, and the keyboard's µ */
}

gunichar mp_plain_character(gunichar c)
{
    gunichar plain[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];

    if (c < 0x80)
        return c == '\t' || c == '\f' || c == '\v' ? ' ' : c;
    switch (c) {
    case 0x2018:
    case 0x2019:
    case 0x2032:
    case 0x02b9:
    case 0x02bc:
    case 0x00b4:
        return '\'';
    case 0x02c6:
        return '^';
    case 0x27f6:
    case 0x21a6:
    case 0x27fc:
    case 0x2794:
    case 0x279c:
    case 0x279d:
    case 0x279e:
    case 0x2b62:
    case 0xf0e0: /* the last is what Word makes of --> */
        return MP_RIGHT_ARROW;
    case 0x2212:
    case 0x2010:
    case 0x2011:
        return '-';
    case 0x2223:
        return '|';
    default:
        break;
    }
    if (g_unichar_type(c) == G_UNICODE_SPACE_SEPARATOR)
        return ' ';
    if (is_styled(c) && g_unichar_fully_decompose(c, true, plain, G_N_ELEMENTS(plain)) == 1)
        return plain[0];
    return c;
}

bool mp_is_invisible(gunichar c)
{
    return c >= 0x80 && (g_unichar_type(c) == G_UNICODE_FORMAT || (c >= 0xfe00 && c <= 0xfe0f));
}

bool mp_is_letter(gunichar plain)
{
    return plain < 0x80 ? g_ascii_isalpha(plain) : plain != MP_LAMBDA && g_unichar_isalpha(plain);
}

gint mp_subscript_digit(gunichar c)
{
    return c >= 0x2080 && c <= 0x2089 ? (gint)(c - 0x2080) : -1;
}

gint mp_superscript_digit(gunichar c)
{
    static const gunichar digits[] = {0x2070, 0xb9,   0xb2,   0xb3,   0x2074,
                                      0x2075, 0x2076, 0x2077, 0x2078, 0x2079};

    for (gint i = 0; c >= 0x80 && i < 10; i++)
        if (digits[i] == c)
            return i;
    return -1;
}

MpSymbol mp_spell_name(const char *name, guint *hats)
{
    if (g_str_is_ascii(name))
        return mp_symbol(name);

    g_autofree char *decomposed = g_utf8_normalize(name, -1, G_NORMALIZE_NFD);
    g_autoptr(GString) bare = g_string_new(NULL);
    bool on_first_letter = true;

    for (const char *p = decomposed; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        on_first_letter &= p == decomposed || g_unichar_ismark(c);
        if (on_first_letter && c == MP_COMBINING_HAT)
            ++*hats;
        else
            g_string_append_unichar(bare, mp_plain_character(c));
    }

    g_autofree char *composed = g_utf8_normalize(bare->str, -1, G_NORMALIZE_NFC);
    return mp_symbol(composed);
}

bool mp_symbol_has_hat_inside(MpSymbol symbol)
{
    if (g_str_is_ascii(symbol))
        return false;

    g_autofree char *decomposed = g_utf8_normalize(symbol, -1, G_NORMALIZE_NFD);
    return g_utf8_strchr(decomposed, -1, MP_COMBINING_HAT) != NULL;
}

bool mp_is_near_colour_code(const char *text, guint32 offset)
{
    enum { NEAR = 8, ESCAPE = 0x1b };

    for (const char *p = text + offset - MIN(offset, NEAR); *p && p < text + offset + NEAR; p++)
        if (*p == '[' && ((p > text && p[-1] == ESCAPE) ||
                          (g_ascii_isdigit(p[1]) && p[1 + strspn(p + 1, "0123456789;")] == 'm')))
            return true;
    return false;
}

const char *mp_advice_on_character(gunichar c)
{
    switch (c) {
    case '?':
    case 0xfffd:
        return _(
            "If this was λ, the file was saved in an encoding that lacks it. Write \\ instead.");
    case 0xbb:
    case 0xa9:
    case 0xb1:
        return _("This may be UTF-8 that was read in another encoding, which turns λ into Î».");
    case '/':
    case 0xa5:
        return _("An abstraction starts with \\ or λ, and a comment with -- or #.");
    case '-':
    case 0x2013:
    case 0x2014:
        return _(
            "A comment starts with two hyphens, --, and an arrow is ->. Names cannot hold a dash.");
    case ':':
        return _("A definition is written name = term, and a named claim starts with claim name:");
    case '{':
    case '}':
        return _("Terms are grouped with ( ), and a binder list is written [x,y].");
    case '\'':
        return _("A prime follows a name, as in x'.");
    case MP_COMBINING_HAT:
        return _("A hat goes on the first letter of a name; or write ^x.");
    default:
        return NULL;
    }
}
