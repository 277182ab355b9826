/* Symbols and the lists of them that abstractions bind. Both are interned for the life of the
 * process, so they compare by pointer and nobody owns them. */
#pragma once

#include "core/calculus/rules.h"

typedef const char *MpSymbol;

/* Where an abstraction was written. It follows the abstraction through every step, and no rule
 * looks at it. */
typedef struct {
    MpSymbol definition; /* or NULL */
    guint32 part;        /* the number of its case in that definition, from 1; or one of these */
} MpOrigin;

#define MP_ORIGIN_START 0U
#define MP_ORIGIN_INSIDE MP_NONE

/* What an abstraction stands for in a program by equations (core/calls/equations.h). */
typedef enum {
    MP_ROLE_NONE,
    MP_ROLE_EQUATION,
    MP_ROLE_GATHERER, /* takes one of the arguments that the equations then match together */
    MP_ROLE_GROUP,    /* the λ of a `rec` that holds several functions */
    MP_ROLE_ARM,      /* of a `case` */
    MP_ROLE_THEN,
    MP_ROLE_ELSE,
} MpRoleKind;

/* It decides how steps are grouped into calls, and what is said of them. No rule looks at it. */
typedef struct {
    MpRoleKind kind;
    guint32 parameters; /* how many arguments a call takes from here on */
    MpSymbol quote;     /* the equation or the arm as it was written, cut short if long; or NULL */
    MpOrigin within;    /* of an arm or a branch: the equation that holds it */
} MpRole;

/* The list θ of λθ. In an indexed term only the arity counts: the names are hints for display. */
typedef struct {
    guint32 arity;
    const MpSymbol *names; /* NULL, or NULL entries, where nobody gave a name */
    MpOrigin origin;
    MpRules rules;
    guint32 serial; /* tells apart binders that are written alike, for their colours; or 0 */
    MpRole role;
} MpBinder;

MpSymbol mp_symbol(const char *text);

static inline bool mp_is_capitalised(MpSymbol symbol)
{
    return g_unichar_isupper(g_utf8_get_char(symbol));
}

/* The n-th stand-in for a symbol, from 1: y', y'', y''', then y'4, y'5 and so on. */
MpSymbol mp_symbol_variant(MpSymbol symbol, guint n);

const MpBinder *mp_binder(guint32 arity, const MpSymbol *names);
/* The `count`-th binder of a text. Serials come round again, as binders are never freed. */
const MpBinder *mp_binder_written(guint32 arity, const MpSymbol *names, guint count);
const MpBinder *mp_binder_single(const char *name);
const MpBinder *mp_binder_with_origin(const MpBinder *binder, MpOrigin origin);
const MpBinder *mp_binder_with_role(const MpBinder *binder, MpRole role);
const MpBinder *mp_binder_with_rules(const MpBinder *binder, MpRules rules);
const MpBinder *mp_binder_with_names(const MpBinder *binder, const MpSymbol *names);

/* The name of secondary index `secondary`, from 1, or NULL. */
MpSymbol mp_binder_name(const MpBinder *binder, guint32 secondary);

/* The secondary index of `symbol`, or 0 if the binder does not list it. */
guint32 mp_binder_find(const MpBinder *binder, MpSymbol symbol);
