/* Substitution with α-conversion, and reduction, for PPC with names (section 2.1). */
#pragma once

#include "core/calculus/named.h"

/* A binder that was renamed because `from` is free in the value of `substituted`. */
typedef struct {
    MpSymbol from, to, substituted;
    MpKind sort;       /* of the occurrence that would have been captured */
    MpPlace at;        /* of the binder, in the result */
    guint32 secondary; /* of the symbol in its list */
} MpRenaming;

/* σ term, for σ from MpSymbol to MpNamed. Appends each MpRenaming to `renamings`, if given. */
MpNamed *mp_named_substitute(GHashTable *sigma, const MpNamed *term, GArray *renamings);

/* The reduct by the redex at `at`, or NULL if there is none there. The places in `renamings`
 * count from the contractum. */
MpNamed *mp_named_step(const MpNamed *term, MpPlace at, GArray *renamings);
