/* Tells scripts and tests when the application has finished what it was asked to do. */
#pragma once

#include <gio/gio.h>

/* Offers the D-Bus method WaitUntilIdle. It returns once no job is under way, no input waits, and
 * no timer or frame is about to fall due. Without a bus this does nothing. */
void mp_publish_idleness(GApplication *application);
