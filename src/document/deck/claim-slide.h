/* A claim as a slide. Each press shows its next line. Where a link does not hold, the audience gets
 * the time to find that out: its ✗ takes a press of its own. */
#pragma once

#include "document/deck/shown-slide.h"

typedef struct MpClaimSlide MpClaimSlide;

/* At its first line. It borrows the program. */
MpClaimSlide *mp_claim_slide_new(MpProgram *program, const MpSlide *slide, MpView view);
void mp_claim_slide_free(MpClaimSlide *claim);

/* Each is false if there is no such press. */
bool mp_claim_slide_advance(MpClaimSlide *claim);
bool mp_claim_slide_back(MpClaimSlide *claim);

/* Fills in the lines and the legend, and whether it is finished. */
void mp_claim_slide_show(MpClaimSlide *claim, MpShownSlide *shown);
