/* What stands between two $ in a note: a term, or several with signs such as = and -> between them.
 * It is read on its own, and the name of one of the file's definitions stays that name. */
#pragma once

#include "notation/outline.h"
#include "syntax/program.h"

typedef struct {
    const char *sign; /* that stands before the term, static; NULL for the first */
    MpOutline *outline;
    guint style; /* the MpPrint flags that show it as it was written */
} MpFormulaPart;

/* Finds the next formula at or after `from`, and sets the span of it with both $. The first $ has
 * no space after it, and the second none before it and no digit after it, so "$5 or $6" is only
 * words.
 */
bool mp_formula_find(const char *text, guint32 from, MpSpan *span);

/* Its MpFormulaPart, or NULL if it cannot be read. */
GArray *mp_formula_read(const char *text, MpSpan span, const MpProgram *file);
