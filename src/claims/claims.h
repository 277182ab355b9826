/* Checking a written derivation, link by link. */
#pragma once

#include "syntax/program.h"

typedef enum { MP_HOLDS, MP_DOES_NOT_HOLD, MP_NOT_SETTLED } MpTruth;

typedef struct {
    MpTruth truth;
    char *why;
    const char *warning;  /* on a link that holds here, and would not for Elsa; or NULL. Static. */
    MpEdit mend;          /* that would make it hold, if `why` names one */
    MpSpan underlined[2]; /* what `why` means in each side of the link; empty if nothing */
} MpRuling;

/* How a ruling is worded, as flags. */
typedef enum {
    MP_RULING_UNDERLINES =
        1 << 0,                 /* places are for an editor to show, and not given as positions */
    MP_RULING_CLASSIC = 1 << 1, /* pure λ-terms are quoted in classic notation */
} MpRulingStyle;

/* `max_terms` bounds the search for a reduction. `watch` may be NULL. */
MpRuling mp_check_link(MpProgram *program, const MpLink *link, guint32 max_terms, guint style,
                       MpWatch *watch);
void mp_ruling_clear(MpRuling *ruling);

const char *mp_unfilled_gap_sentence(void);

/* ✓, ✗ or ? */
const char *mp_truth_sign(MpTruth truth);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpRuling, mp_ruling_clear)
