/* A free index means a name only where `free` gives that number to it. Without the declaration, a
 * right translation between names and indices does not hold. */
#pragma once

#include "syntax/program.h"

typedef bool (*MpLinkTest)(MpLoadedTerm *source, const MpTerm *target, gpointer data);

/* A line such as "free y, z" after which the link would pass the test; or NULL. */
char *mp_missing_declaration(MpProgram *program, const MpLink *link, MpLinkTest test,
                             gpointer data);
