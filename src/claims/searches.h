/* A link that is being checked, and the bounded searches that its checks share. */
#pragma once

#include "base/work.h"
#include "claims/pointing.h"
#include "core/engine/strategy.h"

/* Hundredths of a link's work. No ruling uses much more than the whole. */
enum { MP_LARGE_SHARE = 35, MP_SMALL_SHARE = 3 };

typedef struct {
    MpLoadedTerm *loaded; /* the left side, with the free symbols of both */
    const MpTerm *left, *right;
    MpAllowance allowance;
    MpWatch *watch;
    MpPointing pointing;
    bool is_named; /* a sheet may forbid another arrow */
    bool is_elsa;
    bool is_test;
    guint64 steps;
    gulong found_after;
    MpEnd end;   /* of the last run */
    char *stars; /* how the right side would be mended by unrolling, once that is known */
    guint64 unrolling_until; /* the work up to which a run looks for that */
} MpClaim;

MpAllowance mp_claim_share(const MpClaim *claim, guint hundredths);

/* The steps of a short reduction, or 0 if none is found. */
guint mp_claim_search_briefly(const MpClaim *claim, const MpTerm *from, const MpTerm *to);

/* Runs from `term` until the right side turns up. Returns the normal form if that comes first. */
MpTerm *mp_claim_follow(MpClaim *claim, const MpTerm *term, MpStrategy strategy, guint share);

/* `reduct` is set only if one is found. */
MpEnd mp_claim_find_common_reduct(const MpClaim *claim, guint share, MpTerm **reduct);

/* Sets `stars` if the two terms differ only in how far a `rec` is unrolled. */
void mp_claim_try_stars(MpClaim *claim, const MpTerm *written, const MpTerm *needed);

/* Looks for the star that is missing before or after a single step. */
void mp_claim_try_stars_round_step(MpClaim *claim);
