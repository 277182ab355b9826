/* Warnings: things that are legal but probably not what was meant. */
#pragma once

#include "syntax/ast.h"

typedef struct MpLint MpLint;

/* The abstraction whose body is `distance` binders out from a symbol, or NULL. */
typedef const MpAst *(*MpEnclosingFunc)(gpointer data, guint distance);

/* `defined` maps MpSymbol to MpAbbreviation, and is kept up to date by the caller. */
MpLint *mp_lint_new(MpProgram *program, GHashTable *defined);

/* Gives the warnings that needed the whole file, and frees the lint. */
void mp_lint_finish(MpLint *lint);

/* Says whether the terms that follow are reducts in a claim, whose oddities nobody chose. */
void mp_lint_expect_reducts(MpLint *lint, bool reducts);

void mp_lint_definition(MpLint *lint, const MpAbbreviation *abbreviation);
void mp_lint_claim_name(MpLint *lint, const MpNamedClaim *claim);
void mp_lint_free_symbol(MpLint *lint, const MpAst *name, bool in_pattern,
                         MpEnclosingFunc enclosing, gpointer data);
void mp_lint_unbindable(MpLint *lint, const MpAst *abstraction, guint32 secondary);
void mp_lint_cases(MpLint *lint, const MpAst *cases);
