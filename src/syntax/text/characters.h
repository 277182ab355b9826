/* The many ways in which keyboards, slides and word processors write the same character. */
#pragma once

#include "core/calculus/symbol.h"

enum {
    MP_ALPHA = 0x03b1,
    MP_BETA = 0x03b2,
    MP_LAMBDA = 0x03bb,
    MP_COMBINING_HAT = 0x0302,
    MP_RIGHT_ARROW = 0x2192
};

/* The plain character that `c` stands for: x for 𝑥, ' for ’, ^ for ˆ, a space for any space. */
gunichar mp_plain_character(gunichar c);

static inline gunichar mp_plain_at(const char *p)
{
    return mp_plain_character((guchar)*p < 0x80 ? (guchar)*p : g_utf8_get_char(p));
}

/* Moves past the next character if it stands for `plain`. */
static inline bool mp_skip_character(const char **p, gunichar plain)
{
    if (mp_plain_at(*p) != plain)
        return false;
    *p = g_utf8_next_char(*p);
    return true;
}

bool mp_is_invisible(gunichar c);
bool mp_is_letter(gunichar plain);

/* The value of the digit, or −1. */
gint mp_subscript_digit(gunichar c);
gint mp_superscript_digit(gunichar c);

/* A name's symbol, in composed form. A circumflex on its first letter is taken off and counted. */
MpSymbol mp_spell_name(const char *name, guint *hats);

/* Whether a later letter of the symbol has a circumflex. */
bool mp_symbol_has_hat_inside(MpSymbol symbol);

/* Whether a terminal's code such as ESC[31m starts about here, with its ESC spelled in any way. */
bool mp_is_near_colour_code(const char *text, guint32 offset);

/* What somebody who typed this stray character probably needs to know, or NULL. */
const char *mp_advice_on_character(gunichar c);
