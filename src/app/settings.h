#pragma once

#include <gio/gio.h>

/* The application's settings, borrowed. They work in the build tree and under any prefix. */
GSettings *mp_settings(void);
