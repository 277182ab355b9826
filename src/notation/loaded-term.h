/* A term to reduce, with what is needed to show it and its reducts. Immutable once filled. */
#pragma once

#include "core/calculus/enumeration.h"
#include "core/calculus/place.h"

typedef struct {
    MpSymbol name;
    MpTerm *term;
    bool recursive; /* made by `rec`; its unrolled form has an entry too */
    bool unrolled;  /* the reduct (λx. F (x x)) (λx. F (x x)), in which recursive calls appear */
} MpDefinition;

typedef struct {
    MpTerm *term;
    MpEnumeration *free;
    GArray *definitions; /* MpDefinition, numbered by `free` */
} MpProblem;

/* Takes over both arguments. */
MpProblem *mp_problem_new(MpTerm *term, MpEnumeration *free);
MpProblem *mp_problem_ref(const MpProblem *problem);
void mp_problem_unref(MpProblem *problem);

void mp_problem_define(MpProblem *problem, MpSymbol name, const MpTerm *term, bool recursive);

/* From a problem whose enumeration this one's extends. */
void mp_problem_adopt_definitions(MpProblem *problem, const MpProblem *other);

bool mp_problem_has_recursion(const MpProblem *problem);

/* Whether a subterm, under that many binders of each sort, equals the definition. */
bool mp_definition_matches(const MpDefinition *definition, const MpTerm *term,
                           const guint32 binders[2]);

/* The definition that a subterm equals, or NULL; borrowed. */
const MpDefinition *mp_problem_find_definition(const MpProblem *problem, const MpTerm *term,
                                               const guint32 binders[2]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpProblem, mp_problem_unref)
