/* The keys that are held with a click or with another key. */
#pragma once

#include "system/system.h"

#include <gdk/gdk.h>

/* Ctrl, or on a Mac, Command. */
static inline GdkModifierType mp_primary_modifier(void)
{
    return mp_system_has_command_key() ? GDK_META_MASK : GDK_CONTROL_MASK;
}

/* With any of these, a key is a shortcut of the window's and not for the widget that has the focus.
 */
static inline GdkModifierType mp_shortcut_modifiers(void)
{
    return mp_primary_modifier() | GDK_CONTROL_MASK | GDK_ALT_MASK;
}
