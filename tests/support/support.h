/* What the C tests share. */
#pragma once

#include "core/calculus/named.h"
#include "notation/print.h"
#include "syntax/program.h"

#define OMEGA "((\\x. x x) (\\x. x x))"
#define GROWING "((\\x. x x x) (\\x. x x x))"
#define ELIM "elim = \\[x] ^x. \\[y] x ^y. y\none = \\[z] ^z. ^c z ^n\nelim one (one ^a)"
#define CHURCH "two = \\f x. f (f x)\nthree = \\f x. f (f (f x))\n"

#define UPD "rec upd = \\[z] ^pt ^z. ^pt (^s z) | \\[x,y] ^x ^y. upd x (upd y) | \\x. x\n"
#define UPDATE UPD "upd (^node (^pt ^a) (^cons (^pt ^b) ^nil))"

/* Runs the tests on a deep stack. */
int run_tests(void);

/* The last term of a text that must have no errors. */
MpLoadedTerm *read_loaded(const char *text);
MpTerm *read_term(const char *text);

/* Fails unless the term prints as `expected`. `problem` may be NULL for indices. */
void assert_prints(const MpLoadedTerm *loaded, const MpTerm *term, guint style,
                   const char *expected);
void assert_contains(const char *text, const char *expected);

/* The place of a position that the term must have. */
MpPlace place_of(const MpTerm *term, const char *position);

/* A term over three symbols, so that shadowing and capture are everywhere, with many matches. */
MpNamed *random_named(GRand *random, guint depth);
MpLoadedTerm *random_loaded(GRand *random);

/* Decided on the named terms alone. */
bool alpha_equivalent(const MpNamed *a, const MpNamed *b);

/* Puts Ω in place of some indices, so that a strategy can go wrong. */
MpTerm *with_loops(const MpTerm *term, const MpTerm *omega, GRand *random);

/* A text with `rec`, cases, loops and free variables, whose last line is a term. */
char *random_program(GRand *random);
