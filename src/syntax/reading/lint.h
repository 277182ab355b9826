/* Warnings: things that are legal but probably not what was meant. */
#pragma once

#include "syntax/reading/slips.h"

typedef struct MpLint MpLint;

/* `defined` maps MpSymbol to MpAbbreviation, and is kept up to date by the caller. */
MpLint *mp_lint_new(MpProgram *program, GHashTable *defined);

/* Gives the warnings that needed the whole file, and frees the lint. */
void mp_lint_finish(MpLint *lint);

/* Borrowed. */
MpSlips *mp_lint_slips(const MpLint *lint);

/* Says whether the terms that follow are reducts in a claim, whose oddities nobody chose. */
void mp_lint_expect_reducts(MpLint *lint, bool reducts);

/* Likewise for the terms of a question, whose oddities are what it is about. */
void mp_lint_expect_question(MpLint *lint, bool question);
bool mp_lint_is_in_question(const MpLint *lint);

void mp_lint_definition(MpLint *lint, const MpAbbreviation *abbreviation);
void mp_lint_claim_name(MpLint *lint, const MpNamedClaim *claim);
void mp_lint_first_link(MpLint *lint, const MpLink *link, bool is_only);
/* A bare free index: among definitions that have names, or under that many binders. */
void mp_lint_number(MpLint *lint, const MpAst *index);
void mp_lint_digits(MpLint *lint, const MpAst *index, guint binders);
/* A ; that starts a line of words. */
void mp_lint_semicolon(MpLint *lint, MpSpan span);
void mp_lint_unbindable(MpLint *lint, const MpAst *abstraction, guint32 secondary);
/* Also gives the error that the first case is no abstraction. */
void mp_lint_cases(MpLint *lint, const MpAst *cases);
