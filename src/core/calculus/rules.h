/* The rules of matching: the paper's, or with one safeguard removed, which breaks confluence. A
 * binder carries them, so a term means the same wherever it goes. */
#pragma once

#include "base/bounds.h"

typedef enum {
    MP_RULES_PPC,
    MP_RULES_SPLIT_ANY,  /* any application is decomposed, even a redex */
    MP_RULES_NEVER_WAIT, /* a match that would wait fails */
    MP_RULES_NON_LINEAR, /* a symbol may be bound twice, to equal values */
} MpRules;

enum { MP_RULES_COUNT = MP_RULES_NON_LINEAR + 1 };

static inline const char *mp_rules_name(MpRules rules)
{
    return (const char *const[]){[MP_RULES_PPC] = "ppc",
                                 [MP_RULES_SPLIT_ANY] = "split-any",
                                 [MP_RULES_NEVER_WAIT] = "never-wait",
                                 [MP_RULES_NON_LINEAR] = "non-linear"}[rules];
}

static inline bool mp_rules_parse(const char *name, MpRules *rules)
{
    for (guint i = 0; i < MP_RULES_COUNT; i++)
        if (g_strcmp0(name, mp_rules_name(i)) == 0) {
            *rules = i;
            return true;
        }
    return false;
}

#define MP_RULES_NAMES "ppc, split-any, never-wait, non-linear"
