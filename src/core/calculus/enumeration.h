/* The enumeration of free symbols: one for variables and matchables, and for a whole reduction.
 * It grows while a term is read and is only read afterwards. */
#pragma once

#include "core/calculus/symbol.h"

typedef struct MpEnumeration MpEnumeration;

MpEnumeration *mp_enumeration_new(void);
MpEnumeration *mp_enumeration_copy(const MpEnumeration *enumeration);
MpEnumeration *mp_enumeration_ref(MpEnumeration *enumeration);
void mp_enumeration_unref(MpEnumeration *enumeration);

/* The number of `symbol`, from 1. A new symbol takes the lowest number that is not in use. */
guint32 mp_enumeration_add(MpEnumeration *enumeration, MpSymbol symbol);

/* Puts the number of a free index in use; unless it has a name already, that is x<number>. */
void mp_enumeration_reserve(MpEnumeration *enumeration, guint32 number);

/* The number of `symbol`, or 0. */
guint32 mp_enumeration_find(const MpEnumeration *enumeration, MpSymbol symbol);

/* The highest number in use. */
guint32 mp_enumeration_length(const MpEnumeration *enumeration);

/* Whether both give the same names to the same numbers. */
bool mp_enumeration_equal(const MpEnumeration *a, const MpEnumeration *b);
bool mp_enumeration_uses(const MpEnumeration *enumeration, guint32 number);

/* The name of any number from 1, in use or not. */
MpSymbol mp_enumeration_name(const MpEnumeration *enumeration, guint32 number);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpEnumeration, mp_enumeration_unref)
