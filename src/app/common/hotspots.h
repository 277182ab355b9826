/* Invisible buttons over a drawing. GTK cannot make drawn things accessible, so these give each
 * redex and graph node a name, a place and an action that assistive technology can reach. */
#pragma once

#include "render/drawing/shapes.h"

#include <gtk/gtk.h>

typedef struct MpHotspots MpHotspots;

/* Calls mp_hotspots_add for everything in view. */
typedef void (*MpHotspotsFunc)(GtkWidget *owner, MpHotspots *hotspots);

MpHotspots *mp_hotspots_new(GtkWidget *owner, MpHotspotsFunc list);
void mp_hotspots_free(MpHotspots *hotspots);

/* Lists them again once the drawing has been still for a moment, so that no frame waits for it. */
void mp_hotspots_invalidate(MpHotspots *hotspots);
/* Lists them again at once. */
void mp_hotspots_refresh(MpHotspots *hotspots);

/* Sinks the floating `target`. False once there are as many as anybody could go through. */
bool mp_hotspots_add(MpHotspots *hotspots, MpRect rect, const char *label, const char *action,
                     GVariant *target);

/* From the owner's size_allocate. */
void mp_hotspots_allocate(MpHotspots *hotspots);
