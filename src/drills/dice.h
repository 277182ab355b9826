/* Small random terms, the same for a seed on every machine.
 *
 * C leaves open in which order the arguments of a call are evaluated, so no expression here or in
 * kinds.c rolls the dice twice. */
#pragma once

#include "core/calculus/named.h"

typedef struct {
    guint64 state;
} MpDice;

MpDice mp_dice_new(const char *seed);

/* From 0 to `sides` − 1. */
guint mp_dice_roll(MpDice *dice, guint sides);

/* Every term is made of the variables x, y and z, and the matchables of those names and c and d.
 * With so few names, shadowing and capture are everywhere. */
#define MP_DICE_SYMBOLS "x, y, z, c, d"

MpSymbol mp_dice_variable(MpDice *dice);

/* With at most `depth` applications and abstractions above any leaf, outside its patterns. */
MpNamed *mp_dice_term(MpDice *dice, guint depth);

/* An abstraction with a body of that depth, applied to what its pattern would take, with `value`
 * for its first symbol if that is not NULL. */
MpNamed *mp_dice_redex(MpDice *dice, guint depth, const MpNamed *value);

/* An abstraction with a compound pattern, applied to something near to it: any verdict may come. */
MpNamed *mp_dice_match(MpDice *dice);
