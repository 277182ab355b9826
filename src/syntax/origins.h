/* Ties the abstractions of a definition to their places in the text, so that a call can be named,
 * shown in the editor, and stopped at. */
#pragma once

#include "notation/loaded-term.h"
#include "syntax/diagnostic.h"

typedef struct MpAbbreviation MpAbbreviation;
typedef struct MpProgram MpProgram;

/* Gives the binders of a definition that is just parsed their origins, and numbers its cases. */
void mp_assign_origins(const MpProgram *program, MpAbbreviation *abbreviation);

typedef struct {
    MpOrigin origin;
    MpSpan span; /* of the definition's name, or of the whole case */
} MpWritten;

/* The MpWritten of each definition and of each of its cases, in the order of the text. */
GArray *mp_program_origins(const MpProgram *program);
