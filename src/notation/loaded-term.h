/* A term to reduce, with what is needed to show it and its reducts. Immutable once filled. */
#pragma once

#include "core/calculus/enumeration.h"
#include "core/calculus/place.h"

typedef struct {
    MpSymbol name;
    MpTerm *term;
    bool recursive; /* made by `rec`; its unrolled form has an entry too */
    bool unrolled;  /* the reduct (λx. F (x x)) (λx. F (x x)), in which recursive calls appear */
    MpSymbol among_indices; /* of a numeral only: ⌜2⌝, as 2 would be taken for an index */
} MpDefinition;

typedef struct {
    MpTerm *term;
    MpEnumeration *free;
    GArray *definitions; /* MpDefinition, numbered by `free` */
    MpRules rules;       /* those that its binders carry */
    GPtrArray *binders;  /* the first distinct MpBinder of the term, in the order of their hues */
    bool numerals;       /* are shown as their numbers */
    bool from_zero;      /* classic indices are shown from 0 */
    bool equations;      /* it is shown in the notation of `%use equations` */
    GHashTable *capitalised; /* then the set of defined names that would hide a constructor */
} MpLoadedTerm;

/* Takes over both arguments. */
MpLoadedTerm *mp_loaded_term_new(MpTerm *term, MpEnumeration *free);
MpLoadedTerm *mp_loaded_term_ref(const MpLoadedTerm *loaded);
void mp_loaded_term_unref(MpLoadedTerm *loaded);

void mp_loaded_term_define(MpLoadedTerm *loaded, MpSymbol name, const MpTerm *term, bool recursive);

/* From a loaded term whose enumeration this one's extends; also how it is shown. */
void mp_loaded_term_adopt_definitions(MpLoadedTerm *loaded, const MpLoadedTerm *other);

/* Picks a binder's colour. A step hands the MpBinder on to every copy, so the hue lasts. */
guint8 mp_loaded_term_hue(const MpLoadedTerm *loaded, const MpBinder *binder);

bool mp_loaded_term_has_recursion(const MpLoadedTerm *loaded);

/* Whether a subterm, under that many binders of each sort, equals the definition. */
bool mp_definition_matches(const MpDefinition *definition, const MpTerm *term,
                           const guint32 binders[2]);

/* The definition that a subterm equals, or NULL; borrowed. */
const MpDefinition *mp_loaded_term_find_definition(const MpLoadedTerm *loaded, const MpTerm *term,
                                                   const guint32 binders[2]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpLoadedTerm, mp_loaded_term_unref)
