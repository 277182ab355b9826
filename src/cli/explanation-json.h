#pragma once

#include "tutor/explain.h"

/* The object that `step --explain --json` gives for one step. */
char *mp_explanation_json(const MpExplanation *explanation, const char *text);
