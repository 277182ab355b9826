/* How a sentence says where in a link of a claim it means. */
#pragma once

#include "notation/loaded-term.h"

typedef struct {
    bool quotes;       /* the subterm itself, for a reader who is shown it; else its position */
    MpPlace places[2]; /* the last that was spoken of in each side of the link, or MP_NONE */
    guint style;       /* MpPrint, of the terms that are quoted */
} MpPointing;

#define MP_POINTING(quotes) ((MpPointing){quotes, {MP_NONE, MP_NONE}, 0})

/* "position 212", or the quoted subterm. `term` is that side of the link. */
char *mp_point_at(MpPointing *pointing, MpSide side, const MpLoadedTerm *loaded, const MpTerm *term,
                  MpPlace at);

/* The first place where `given`, the second side, differs from what is expected, and how; or NULL
 * if they are equal. */
char *mp_difference_sentence(MpPointing *pointing, const MpLoadedTerm *loaded,
                             const MpTerm *expected, const MpTerm *given);
