/* The one thing that the editor says is wrong. */
#pragma once

#include "claims/claims.h"

typedef struct {
    char *message;      /* or NULL; free it */
    const char *style;  /* "error", "warning" or NULL */
    const MpEdit *edit; /* that mends it, or NULL; borrowed from the program or a ruling */
} MpComplaint;

/* An error comes first, then a warning or a verdict on the cursor's line, then any warning,
 * then any verdict that can be mended.
 * `rulings` holds MpRuling, and may be NULL. */
MpComplaint mp_complaint(const MpProgram *program, const GArray *rulings, guint cursor_line);
