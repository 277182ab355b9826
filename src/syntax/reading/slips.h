/* Warnings about names that are probably not what was meant. Most need the whole file, so the names
 * are first only noted. */
#pragma once

#include "syntax/ast.h"

typedef struct MpSlips MpSlips;

/* Where a free symbol stands. */
typedef struct {
    bool in_pattern;
    bool in_definition;
    bool in_own_let; /* in the function that a `let` gives this name */
    /* The abstraction whose body is `distance` binders out from it, or NULL. */
    const MpAst *(*enclosing)(gpointer data, guint distance);
    gpointer data;
} MpSurroundings;

/* `defined` maps MpSymbol to MpAbbreviation, and is kept up to date by the caller. */
MpSlips *mp_slips_new(MpProgram *program, GHashTable *defined);

void mp_slips_note_free(MpSlips *slips, const MpAst *name, const MpSurroundings *surroundings);
/* A constructor or a number of a program by equations, also one that sugar stands for. */
void mp_slips_note_constructor(MpSlips *slips, const MpAst *node, bool in_pattern);
/* A λ shorthand whose name its body does not use. */
void mp_slips_note_unused(MpSlips *slips, const MpAst *abstraction);

/* Gives the warnings, and frees it. */
void mp_slips_finish(MpSlips *slips);

/* Advice for somebody who wrote f^2 or f^n. */
const char *mp_no_powers_sentence(void);
