/* Guessing what a student did to get a wrong reduct. */
#pragma once

#include "claims/pointing.h"
#include "syntax/program.h"

/* A sentence on why `wrong` is not a reduct of `term`, or NULL if nothing suggests itself. */
char *mp_guess_mistake(MpPointing *pointing, const MpLoadedTerm *loaded, const MpTerm *term,
                       const MpTerm *wrong);

/* The known slip, if any, by which one step of `term` gives `wrong`. */
MpFinding mp_guess_slip(const MpPointing *pointing, const MpLoadedTerm *loaded, const MpTerm *term,
                        const MpTerm *wrong);

/* Where `given` first differs from `expected`, and the slip that was found. */
char *mp_describe_wrong_term(MpPointing *pointing, const MpLoadedTerm *loaded,
                             const MpTerm *expected, const MpTerm *given, MpFinding finding);

/* Why the match at `at`, in the first side, succeeds, fails or waits; or NULL for a huge term. */
char *mp_verdict_cause(const MpPointing *pointing, const MpLoadedTerm *loaded, const MpTerm *term,
                       MpPlace at);

/* If `written` has a free variable that `known` lacks, and whose name looks like a definition's, a
 * sentence that says so; else NULL. `known` may be NULL. */
char *mp_guess_undefined(const MpProgram *program, const MpLoadedTerm *loaded, const MpTerm *known,
                         const MpTerm *written);

/* If `written` becomes `needed` once some `rec` names in it are unrolled, a sentence that says so;
 * else NULL. */
char *mp_guess_stars(const MpLoadedTerm *loaded, const MpTerm *written, const MpTerm *needed);

/* A sentence that says so if the terms differ only by η-steps; else NULL. */
const char *mp_guess_eta(const MpTerm *a, const MpTerm *b);
