/* Checking a written derivation, link by link. */
#pragma once

#include "syntax/program.h"

typedef enum { MP_HOLDS, MP_DOES_NOT_HOLD, MP_NOT_SETTLED } MpTruth;

typedef struct {
    MpTruth truth;
    char *why;
    MpSpan underlined[2]; /* what `why` means in each side of the link; empty if nothing */
} MpRuling;

/* `max_terms` bounds the search for a reduction. With `underlines`, places are for an editor to
 * show, and else they are given as positions. `watch` may be NULL. The caller frees `why`. */
MpRuling mp_check_link(MpProgram *program, const MpLink *link, guint32 max_terms, bool underlines,
                       MpWatch *watch);

const char *mp_unfilled_gap_sentence(void);

/* ✓, ✗ or ? */
const char *mp_truth_sign(MpTruth truth);
