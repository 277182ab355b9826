/* Equations look like Haskell, so people write the rest of Haskell too. This knows the signs and
 * words that a program by equations lacks, and what to write instead. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    const char *end;
    char *message;
    const char *mend;
} MpHaskell;

/* Whether one of them starts at `text`; if so, it is described in `found`. */
bool mp_find_haskell(const char *text, bool starts_line, MpHaskell *found);

/* Whether the * that follows a name is that of x*y, and not that of an unrolled f*. */
bool mp_is_product(const char *star);

static inline void mp_haskell_clear(MpHaskell *found)
{
    g_free(found->message);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpHaskell, mp_haskell_clear)
