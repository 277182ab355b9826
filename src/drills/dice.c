#include "drills/dice.h"

MpDice mp_dice_new(const char *seed)
{
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, seed, -1);

    digest[16] = '\0';
    return (MpDice){g_ascii_strtoull(digest, NULL, 16)};
}

/* Knuth's linear congruence, of which only the high bits are good. GRand would change its numbers
 * with a variable of the environment. */
guint mp_dice_roll(MpDice *dice, guint sides)
{
    dice->state = dice->state * G_GUINT64_CONSTANT(6364136223846793005) +
                  G_GUINT64_CONSTANT(1442695040888963407);
    return (guint)(dice->state >> 33) % sides;
}

static bool one_in(MpDice *dice, guint sides)
{
    return mp_dice_roll(dice, sides) == 0;
}

static MpSymbol variable_numbered(guint number)
{
    return mp_symbol((const char *[]){"x", "y", "z"}[number % 3]);
}

MpSymbol mp_dice_variable(MpDice *dice)
{
    return variable_numbered(mp_dice_roll(dice, 3));
}

static MpNamed *variable(MpDice *dice)
{
    return mp_named_symbol(MP_VARIABLE, mp_dice_variable(dice));
}

static MpNamed *constructor(MpDice *dice)
{
    return mp_named_symbol(MP_MATCHABLE, mp_symbol(one_in(dice, 2) ? "c" : "d"));
}

static MpNamed *leaf(MpDice *dice)
{
    if (!one_in(dice, 3))
        return variable(dice);
    return one_in(dice, 2) ? constructor(dice)
                           : mp_named_symbol(MP_MATCHABLE, mp_dice_variable(dice));
}

static MpNamed *apply(MpNamed *function, MpNamed *argument)
{
    return mp_named_node(NULL, function, argument);
}

static const MpBinder *binder(MpDice *dice, guint32 arity)
{
    guint first = mp_dice_roll(dice, 3);
    guint second = first + 1 + mp_dice_roll(dice, 2);

    return mp_binder(arity, (MpSymbol[]){variable_numbered(first), variable_numbered(second)});
}

/* `head`, which may be NULL, applied to each symbol of the binder. */
static MpNamed *pattern_for(const MpBinder *theta, MpNamed *head)
{
    for (guint32 j = 0; j < theta->arity; j++) {
        MpNamed *bound = mp_named_symbol(MP_MATCHABLE, theta->names[j]);

        head = head ? apply(head, bound) : bound;
    }
    return head;
}

static MpNamed *abstraction(MpDice *dice, guint depth)
{
    const MpBinder *theta = binder(dice, one_in(dice, 4) ? 2 : 1);
    MpNamed *head = theta->arity == 1 && one_in(dice, 3) ? NULL : leaf(dice);

    /* At the head, a bound matchable would be bound twice. */
    if (head && head->kind == MP_MATCHABLE && mp_binder_find(theta, head->symbol)) {
        mp_named_unref(head);
        head = constructor(dice);
    }
    return mp_named_node(theta, pattern_for(theta, head), mp_dice_term(dice, depth));
}

MpNamed *mp_dice_term(MpDice *dice, guint depth)
{
    if (!depth || one_in(dice, 5))
        return leaf(dice);
    if (one_in(dice, 2))
        return abstraction(dice, depth - 1);

    MpNamed *function = mp_dice_term(dice, depth - 1);
    return apply(function, mp_dice_term(dice, depth - 1));
}

MpNamed *mp_dice_redex(MpDice *dice, guint depth, const MpNamed *value)
{
    const MpBinder *theta = binder(dice, one_in(dice, 4) ? 2 : 1);
    MpNamed *head = theta->arity == 1 && !one_in(dice, 3) ? NULL : constructor(dice);
    MpNamed *data = head ? mp_named_ref(head) : NULL;
    MpNamed *function = mp_named_node(theta, pattern_for(theta, head), mp_dice_term(dice, depth));

    for (guint32 j = 0; j < theta->arity; j++) {
        MpNamed *part = value && j == 0 ? mp_named_ref(value) : mp_dice_term(dice, 1);

        data = data ? apply(data, part) : part;
    }
    return apply(function, data);
}

/* A part of a pattern, and the part of the argument that stands against it. */
typedef struct {
    MpNamed *pattern, *argument;
} Pair;

/* What could still become anything: a variable, or an application of one. */
static MpNamed *undecided(MpDice *dice)
{
    MpNamed *head = variable(dice);

    return one_in(dice, 2) ? head : apply(head, constructor(dice));
}

static Pair pair_of_parts(MpDice *dice, const MpBinder *theta, guint depth)
{
    guint shape = mp_dice_roll(dice, depth ? 5 : 4);
    Pair pair = {0};

    if (shape < 2) {
        pair.pattern =
            mp_named_symbol(MP_MATCHABLE, theta->names[mp_dice_roll(dice, theta->arity)]);
        pair.argument = one_in(dice, 2) ? undecided(dice) : constructor(dice);
    } else if (shape < 4) {
        pair.pattern = constructor(dice);
        pair.argument = one_in(dice, 3) ? variable(dice) : constructor(dice);
    } else {
        Pair first = pair_of_parts(dice, theta, 0);
        Pair second = pair_of_parts(dice, theta, 0);

        pair = (Pair){apply(first.pattern, second.pattern), apply(first.argument, second.argument)};
    }
    return pair;
}

MpNamed *mp_dice_match(MpDice *dice)
{
    const MpBinder *theta = binder(dice, 1 + mp_dice_roll(dice, 2));
    MpNamed *pattern = constructor(dice);
    MpNamed *argument = mp_named_ref(pattern);

    for (guint parts = 2 + mp_dice_roll(dice, 2); parts > 0; parts--) {
        Pair pair = pair_of_parts(dice, theta, 1);

        pattern = apply(pattern, pair.pattern);
        argument = apply(argument, pair.argument);
    }
    return apply(mp_named_node(theta, pattern, mp_named_symbol(MP_VARIABLE, theta->names[0])),
                 argument);
}
