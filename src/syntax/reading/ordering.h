/* In a program by equations, definitions stand in any order and need no `rec`. This finds out which
 * of them call each other, ties those together, and resolves each after all that it uses. */
#pragma once

#include "syntax/reading/lint.h"

typedef void (*MpResolvedFunc)(MpAbbreviation *abbreviation, gconstpointer data);

/* Resolves the abbreviations of the program from `first` on, which are parsed and in `defined`. A
 * group of functions that call each other is added to both as one more. `resolved` is told of
 * each, before any that uses it from outside its group. */
void mp_resolve_in_any_order(MpProgram *program, GHashTable *defined, MpLint *lint, guint first,
                             MpResolvedFunc resolved, gconstpointer data);
