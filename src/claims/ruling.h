/* What is said of one link of a claim, or of the answer to a question. */
#pragma once

#include "claims/pointing.h"
#include "syntax/program.h"

typedef enum { MP_HOLDS, MP_DOES_NOT_HOLD, MP_NOT_SETTLED } MpTruth;

typedef struct {
    MpTruth truth;
    bool is_unfinished; /* it does not hold yet, but nothing in it is false */
    char *why;
    const char *warning;  /* on a link that holds here, and would not for Elsa; or NULL. Static. */
    MpEdit mend;          /* that would make it hold, if `why` names one */
    MpSpan underlined[2]; /* what `why` means in each side of the link; empty if nothing */
    MpFinding slip;       /* that would give what was written, if one is known */
} MpRuling;

/* How a ruling is worded, as flags. */
typedef enum {
    MP_RULING_UNDERLINES = 1 << 0, /* places are for an editor to show, and not positions */
    MP_RULING_CLASSIC = 1 << 1,    /* pure λ-terms are quoted in classic notation */
    MP_RULING_WITHHOLDS = 1 << 2,  /* it gives no part of the right answer away */
    MP_RULING_ON_TEST = 1 << 3,    /* the link is given, and a definition in it is on trial */
} MpRulingStyle;

/* Copies the sentence. */
MpRuling mp_ruled(MpTruth truth, const char *why);
MpRuling mp_ruled_unfinished(const char *why);
/* A sentence of NULL adds nothing. */
void mp_ruling_add(MpRuling *ruling, const char *sentence);
void mp_ruling_clear(MpRuling *ruling);

/* For a ruling in that style on these two sides, each of which is quoted as it was written. */
MpPointing mp_pointing_for(const MpProgram *program, const MpExpression *first,
                           const MpExpression *second, guint style);

const char *mp_unfilled_gap_sentence(void);
/* That something must be written with indices, or else with names. */
const char *mp_notation_sentence(bool indexed);
char *mp_unwritten_sentence(MpSymbol definition);

/* ✓, ✗ or ? */
const char *mp_truth_sign(MpTruth truth);

/* The same, or ○ for what is only unfinished. */
const char *mp_ruling_sign(const MpRuling *ruling);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpRuling, mp_ruling_clear)
