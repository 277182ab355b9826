/* The signs that the debugger puts in the text: its breakpoints, and the case that is being
 * explained. */
#pragma once

#include "document/history/breakpoint.h"
#include "syntax/program.h"
#include "tutor/narrate-call.h"

#include <gtksourceview/gtksource.h>

typedef struct MpDebugSigns MpDebugSigns;

/* It gives the view its margin, and lives as long as the view. */
MpDebugSigns *mp_debug_signs_new(GtkSourceView *view);

/* `program` must have been read from the view's text; NULL clears the signs. */
void mp_debug_signs_set_program(MpDebugSigns *self, const MpProgram *program);
void mp_debug_signs_set_breakpoints(MpDebugSigns *self, MpBreakpoints breakpoints);
/* Green if it matches, and else grey. */
void mp_debug_signs_highlight(MpDebugSigns *self, MpExplained explained);

/* On the case that the cursor is in, or else on the definition that starts its line. */
void mp_debug_signs_toggle_at_cursor(MpDebugSigns *self);
