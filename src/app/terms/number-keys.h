/* Typing the number of a redex, with as many digits as it has. */
#pragma once

#include "screen/twins.h"

#include <gtk/gtk.h>

/* Adds the action `type-digit` to `map`, which is the window. A number fires as soon as no longer
 * one can be meant, and else after a pause, during which its redex is pointed at. */
void mp_add_number_keys(GActionMap *map, MpTwins *twins);
