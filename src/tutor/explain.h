/* Why an applied abstraction does what it does, as data. narrate.c puts it into words. */
#pragma once

#include "core/calculus/match.h"
#include "core/calculus/named-step.h"
#include "core/calculus/stages.h"
#include "notation/outline.h"

typedef enum {
    MP_CAUSE_NONE,
    MP_CAUSE_CLASH,       /* two different constructors */
    MP_CAUSE_SHAPE,       /* a constructor against a compound, or the other way round */
    MP_CAUSE_ABSTRACTION, /* in the pattern or in the argument */
    MP_CAUSE_REPEATED,    /* a symbol bound twice */
    MP_CAUSE_DOMAIN,      /* a symbol never bound */
    MP_CAUSE_UNDECIDED,   /* it should wait, but the rules are broken */
} MpCause;

/* A subterm that is not a matchable form, and so makes the match wait. */
typedef struct {
    MpPlace at; /* in the whole term */
    bool in_pattern;
} MpObstacle;

typedef struct {
    MpLoadedTerm *loaded;
    MpTerm *term; /* its hints are the names that it is shown with */
    MpPlace at;
    const MpTerm *redex;
    const MpOutline *shown; /* borrowed; a caller sets it to have redexes numbered as they show */
    bool without_names, without_indices; /* a caller sets one if that notation is put away */

    MpMatch match;      /* of the pattern against the argument, with its derivation */
    MpCause cause;      /* of a failure */
    guint crux;         /* the judgement that fails, or the first that waits; else 0 */
    GArray *obstacles;  /* MpObstacle, for a wait */
    GArray *unblockers; /* MpPlace of the redexes that could end the wait */

    /* The rest is for a step that was taken. */
    MpEnd refusal;      /* the limit that forbids it, or MP_GOES_ON */
    MpTerm *reduct;     /* by the indexed reducer, or NULL */
    MpTerm *translated; /* the named reducer's reduct, translated, or NULL */
    bool agree;         /* the square of section 5 closes */
    GArray *renamings;  /* MpRenaming */
    GArray *stages;     /* MpStage, for a success */
    bool omits_stages;  /* some raisings of values are not listed */
} MpExplanation;

/* `at` must be the place of an applied abstraction. NULL if the term cannot be given names. */
MpExplanation *mp_explain(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at);
/* The same without the step. */
MpExplanation *mp_explain_match(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at);
void mp_explanation_free(MpExplanation *explanation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpExplanation, mp_explanation_free)
