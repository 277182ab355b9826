/* The actions that change how the exploration is shown and run. */
#pragma once

#include "document/stepper.h"

#include <gio/gio.h>

void mp_stepper_add_view_actions(MpStepper *stepper, GActionMap *map);
