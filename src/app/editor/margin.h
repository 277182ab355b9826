/* The editor's margin, in which a click sets a breakpoint on a definition or on one of its cases.
 */
#pragma once

#include "document/history/breakpoint.h"

#include <gtksourceview/gtksource.h>

#define MP_TYPE_MARGIN (mp_margin_get_type())
G_DECLARE_FINAL_TYPE(MpMargin, mp_margin, MP, MARGIN, GtkSourceGutterRenderer)

/* Where a breakpoint can stand. */
typedef struct {
    MpOrigin origin;
    guint line; /* from 0 */
    bool is_set;
} MpMarginPlace;

/* Takes a reference to the MpMarginPlace, which are in the order of the text. */
void mp_margin_show(MpMargin *self, GArray *places);

/* Through the window's action. */
void mp_toggle_breakpoint(GtkWidget *widget, MpOrigin origin);
