/* How a sentence says where in a link of a claim it means. */
#pragma once

#include "notation/print.h"
#include "slips/slips.h"

typedef struct {
    bool quotes;       /* the subterm itself, for a reader who is shown it; else its position */
    bool withholds;    /* no part of the right answer may be said */
    MpPlace places[2]; /* the last that was spoken of in each side of the link, or MP_NONE */
    guint first_style; /* MpPrint, for the first side */
    guint style;       /* MpPrint, for the second side and for what belongs there */
    MpFinding slip;    /* that was named, if any */
} MpPointing;

#define MP_POINTING(is_shown)                                                                      \
    ((MpPointing){.quotes = (is_shown),                                                            \
                  .places = {MP_NONE, MP_NONE},                                                    \
                  .first_style = MP_PRINT_UNICODE,                                                 \
                  .style = MP_PRINT_UNICODE})

/* A subterm, in the style of that side. */
char *mp_quote(const MpPointing *pointing, MpSide side, const MpLoadedTerm *loaded,
               const MpTerm *term, MpPlace at);

/* "position 212", or the quoted subterm. `term` is that side of the link. */
char *mp_point_at(MpPointing *pointing, MpSide side, const MpLoadedTerm *loaded, const MpTerm *term,
                  MpPlace at);

/* The first place where `given`, the second side, differs from what is expected, and how; or NULL
 * if they are equal. */
char *mp_difference_sentence(MpPointing *pointing, const MpLoadedTerm *loaded,
                             const MpTerm *expected, const MpTerm *given);

/* Notes a slip that was found, and names it with its place; or gives NULL if there is nothing to
 * say. `sides` are the two terms. */
char *mp_slip_sentence(MpPointing *pointing, const MpLoadedTerm *loaded,
                       const MpTerm *const sides[2], MpFinding finding);

/* Whether to name the slip without first saying where the terms differ. After a capture they read
 * alike there; and while the answer is withheld, the place is all that could be said. */
static inline bool mp_slip_says_enough(const MpPointing *pointing, MpFinding finding)
{
    return finding.slip && (pointing->withholds || finding.slip == &mp_captured);
}
