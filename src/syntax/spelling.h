/* Misspelt names. A constructor needs no declaration, so only the other constructors of the file
 * can tell that one is misspelt. */
#pragma once

#include "syntax/ast.h"

/* Whether one letter is changed, added, dropped or swapped with the next, or only the case differs.
 */
bool mp_is_typo(const char *typed, const char *meant);

/* The constructors of a program by equations, with how each is used. */
typedef struct MpConstructors MpConstructors;

MpConstructors *mp_constructors_new(void);
void mp_constructors_free(MpConstructors *constructors);

/* `node` is a constructor or a number. */
void mp_constructors_note(MpConstructors *constructors, const MpAst *node, bool in_pattern);

/* The constructor that a small name such as `true` is the same as but for its case, or NULL. */
MpSymbol mp_constructor_like(const MpConstructors *constructors, MpSymbol name);

/* Warns of those that seem to be misspelt. */
void mp_constructors_judge(const MpConstructors *constructors, MpProgram *program);
