/* What the debugger marks in the text: its breakpoints, and the case that is being explained. */
#pragma once

#include "document/history/breakpoint.h"
#include "syntax/program.h"
#include "tutor/narrate-call.h"

#include <gtksourceview/gtksource.h>

typedef struct MpDebugMarks MpDebugMarks;

/* It gives the view its margin, and lives as long as the view. */
MpDebugMarks *mp_debug_marks_new(GtkSourceView *view);

/* `program` must have been read from the view's text; NULL clears the marks. */
void mp_debug_marks_set_program(MpDebugMarks *self, const MpProgram *program);
void mp_debug_marks_set_breakpoints(MpDebugMarks *self, MpBreakpoints breakpoints);
/* Green if it matches, and else grey. */
void mp_debug_marks_highlight(MpDebugMarks *self, MpExplained explained);

/* On the case that the cursor is in, or else on the definition that starts its line. */
void mp_debug_marks_toggle_at_cursor(MpDebugMarks *self);
