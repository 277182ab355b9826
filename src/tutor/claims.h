/* Marking a written derivation, link by link. */
#pragma once

#include "syntax/program.h"

typedef enum { MP_HOLDS, MP_DOES_NOT_HOLD, MP_NOT_SETTLED } MpTruth;

typedef struct {
    MpTruth truth;
    char *why;
} MpRuling;

/* `max_terms` bounds the search for a reduction. `watch` may be NULL. The caller frees `why`. */
MpRuling mp_check_link(MpProgram *program, const MpLink *link, guint32 max_terms, MpWatch *watch);

/* ✓, ✗ or ? */
const char *mp_truth_sign(MpTruth truth);
