/* Chooses the rounds of a strategy. A round takes a step for each of the redexes that the strategy
 * picks at once, inner ones first. */
#pragma once

#include "core/engine/chooser.h"
#include "core/engine/strategy.h"

MpChooser *mp_strategy_chooser_new(MpStrategy strategy);
