/* The reduction rule of PPC_dB taken literally, one operation at a time. */
#pragma once

#include "core/explain.h"

/* Fills in the stages of an explanation whose match succeeds. */
void mp_explain_stages(MpExplanation *explanation);
