/* The text view of the editor: highlighting, underlined diagnostics, and verdicts beside claims. */
#pragma once

#include "syntax/program.h"

#include <gtksourceview/gtksource.h>

#define MP_TYPE_SOURCE_VIEW (mp_source_view_get_type())
G_DECLARE_FINAL_TYPE(MpSourceView, mp_source_view, MP, SOURCE_VIEW, GtkSourceView)

/* `program` must have been read from the view's text; NULL clears the marks. `rulings` holds
 * MpRuling, and may be NULL. */
void mp_source_view_annotate(MpSourceView *self, MpProgram *program, guint term_index,
                             const GArray *rulings);

/* Of a span of the program that it was last given. */
void mp_source_view_locate(MpSourceView *self, MpSpan span, GtkTextIter *start, GtkTextIter *end);

/* Replaces only what differs, as one thing to undo. */
void mp_source_view_amend(MpSourceView *self, const char *text);
