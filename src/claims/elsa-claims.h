/* What Elsa checks and the calculus lacks, and where its verdicts differ from ours. */
#pragma once

#include "syntax/program.h"

typedef bool (*MpTermComparison)(const MpTerm *a, const MpTerm *b);

/* Whether making one λx. f x of `from` into f gives `to`. */
bool mp_is_eta_step(const MpTerm *from, const MpTerm *to, MpTermComparison is_same);

/* No redex stands outside every abstraction. */
bool mp_is_weak_normal_form(const MpTerm *term);
/* It is λx…. y t…, whatever the arguments are. */
bool mp_is_head_normal_form(const MpTerm *term);

/* Neither member is set where Elsa would say what we do, or where that could not be found out. */
typedef struct {
    bool accepts;          /* as a single step */
    const char *objection; /* why Elsa refuses it, supposing that it holds for us */
} MpElsaVerdict;

/* On the link alone, and not on the form that it must end in. */
MpElsaVerdict mp_elsa_verdict(MpProgram *program, const MpLink *link, const MpWatch *watch);

/* Whether each redex needs a renaming first. Elsa lets an `eval` end in such a term. */
bool mp_elsa_finds_no_step(const MpTerm *term, MpEnumeration *free);
