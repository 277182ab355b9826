#include "slips/miscounts.h"

#include "slips/scopes.h"

/* The list that is being made, and the index of the right result that it has come to. */
typedef struct {
    GArray *miscounts;
    MpPlace at;
    guint32 right;
} Listing;

static Listing new_listing(void)
{
    return (Listing){.miscounts = g_array_new(false, false, sizeof(MpMiscount))};
}

/* Of two slips that explain an answer equally well, the one that is noted first is named. */
static void note(Listing *listing, const MpSlip *slip, guint32 primary)
{
    if (primary && primary != listing->right)
        g_array_append_vals(listing->miscounts, &(MpMiscount){listing->at, slip, primary}, 1);
}

static const MpSlip *missed_raising(MpKind sort)
{
    return sort == MP_VARIABLE ? &mp_missed_up : &mp_missed_up_matchables;
}

static const MpSlip *missed_lowering(MpKind sort)
{
    return sort == MP_VARIABLE ? &mp_missed_down : &mp_missed_down_matchables;
}

static const MpSlip *counted_other_side(MpKind sort)
{
    return sort == MP_VARIABLE ? &mp_counted_patterns : &mp_counted_bodies;
}

/* ---- Translation, and capture ---- */

typedef struct {
    Listing listing;
    const MpEnumeration *free;
} Naming;

static void note_translation(const MpScoped *found, gpointer data)
{
    Naming *naming = data;
    Listing *listing = &naming->listing;
    MpKind sort = found->index->kind;
    guint32 passed[2];

    listing->at = found->at;
    listing->right = found->index->primary;
    if (mp_scoped_has_false_binder(found, naming->free, passed)) {
        note(listing, &mp_mistook_scope, passed[sort] + 1);
        note(listing, &mp_mistook_scope, passed[MP_VARIABLE] + passed[MP_MATCHABLE] + 1);
    }
    mp_scoped_count_passed(found, passed);
    note(listing, counted_other_side(sort), listing->right + passed[mp_other_sort(sort)]);
    if (mp_scoped_number(found))
        note(listing, &mp_ignored_binders, mp_scoped_number(found));
    else
        note(listing, &mp_counted_inwards, found->binders[sort] + 1 - listing->right);
}

GArray *mp_miscounts_of_translation(const MpTerm *term, const MpEnumeration *free)
{
    Naming naming = {new_listing(), free};

    mp_each_index(term, note_translation, &naming);
    return naming.listing.miscounts;
}

/* Any nearer binder of its name may be the one that was not renamed. */
static void note_capture(const MpScoped *found, gpointer data)
{
    Naming *naming = data;
    MpSymbol name = mp_scoped_name(found, naming->free);
    guint32 primary = 0;

    naming->listing.at = found->at;
    naming->listing.right = found->index->primary;
    for (const MpScope *scope = found->scope; name && scope; scope = scope->outer)
        if (scope->sort == found->index->kind && ++primary < found->index->primary &&
            mp_binder_find(scope->binder, name))
            note(&naming->listing, &mp_captured, primary);
}

GArray *mp_miscounts_of_capture(const MpTerm *term, const MpEnumeration *free)
{
    Naming naming = {new_listing(), free};

    mp_each_index(term, note_capture, &naming);
    return naming.listing.miscounts;
}

/* ---- ↑ ⇑ ↓ ⇓ ---- */

typedef struct {
    Listing listing;
    MpKind sort;
    guint32 depth;
    bool raises;
} Shifting;

static void note_shift(const MpScoped *found, gpointer data)
{
    Shifting *shifting = data;
    Listing *listing = &shifting->listing;
    MpKind sort = found->index->kind;
    guint32 kept = found->index->primary;
    guint32 moved = shifting->raises ? kept + 1 : kept - 1;
    guint64 depth = (guint64)shifting->depth + found->binders[sort];

    listing->at = found->at;
    listing->right = sort == shifting->sort && kept > depth ? moved : kept;
    if (sort != shifting->sort) {
        if (kept > depth)
            note(listing, &mp_moved_other_sort, moved);
    } else if (kept <= depth) {
        note(listing, &mp_moved_too_much, moved);
    } else {
        if (kept <= depth + found->binders[mp_other_sort(sort)])
            note(listing, counted_other_side(sort), kept);
        note(listing, shifting->raises ? missed_raising(sort) : missed_lowering(sort), kept);
        note(listing, &mp_moved_other_sort, kept); /* in its place */
    }
}

GArray *mp_miscounts_of_shift(const MpTerm *term, MpKind sort, guint32 depth, bool raises)
{
    Shifting shifting = {new_listing(), sort, depth, raises};

    mp_each_index(term, note_shift, &shifting);
    return shifting.listing.miscounts;
}

/* ---- Substitution ---- */

typedef struct {
    Listing listing;
    const MpSubstituting *substituting;
    MpPlace offset;       /* from a place in the body to its place in the whole result */
    const MpScoped *hole; /* the occurrence in the body that a value is going into */
} Filling;

static void note_in_value(const MpScoped *found, gpointer data)
{
    Filling *filling = data;
    Listing *listing = &filling->listing;
    MpKind sort = found->index->kind;
    guint32 written = found->index->primary;
    guint32 lifts = filling->hole->binders[sort];
    bool is_step = filling->substituting->is_step;

    listing->at = filling->offset + filling->hole->at + found->at;
    listing->right = mp_scoped_number(found) ? written + lifts : written;
    if (!mp_scoped_number(found)) {
        note(listing, &mp_moved_too_much, written + lifts);
        return;
    }
    note(listing, missed_raising(sort), written);
    note(listing, counted_other_side(sort),
         listing->right + filling->hole->binders[mp_other_sort(sort)]);
    if (sort == MP_VARIABLE && is_step)
        note(listing, &mp_missed_down, listing->right + 1);
    else if (sort == MP_VARIABLE)
        note(listing, &mp_needless_down, listing->right - 1);

    /* One of several raisings may be missed; or all but a step's first, which its ↓ then spares. */
    if (lifts || (is_step && sort == MP_VARIABLE))
        note(listing, missed_raising(sort), listing->right - 1);
    if (is_step && sort == MP_VARIABLE && mp_scoped_number(found) < lifts)
        note(listing, &mp_missed_up, written + 1);
}

static void note_in_body(const MpScoped *found, gpointer data)
{
    Filling *filling = data;
    Listing *listing = &filling->listing;
    const MpSubstituting *substituting = filling->substituting;
    bool is_variable = found->index->kind == MP_VARIABLE;
    guint32 written = found->index->primary;
    guint32 number = mp_scoped_number(found);

    if (is_variable && number == substituting->level) {
        const MpTerm *value = substituting->bindings[found->index->secondary - 1].value;

        filling->hole = found;
        mp_each_index(value, note_in_value, filling);
        filling->hole = NULL;
        filling->offset += value->size - 1;
        return;
    }
    listing->at = filling->offset + found->at;
    listing->right = written - (substituting->is_step && is_variable && number);
    if (!substituting->is_step)
        note(listing, &mp_needless_down, written - (is_variable && number));
    else if (is_variable)
        note(listing, number ? &mp_missed_down : &mp_moved_too_much,
             number ? written : written - 1);
    else if (number)
        note(listing, &mp_moved_other_sort, written - 1);
}

GArray *mp_miscounts_of_substitution(const MpSubstituting *substituting)
{
    Filling filling = {new_listing(), substituting, substituting->at, NULL};

    mp_each_index(substituting->body, note_in_body, &filling);
    return filling.listing.miscounts;
}

/* ---- Explaining an answer ---- */

bool mp_miscounts_have(const GArray *miscounts, const MpSlip *slip)
{
    for (guint i = 0; i < miscounts->len; i++)
        if (g_array_index(miscounts, MpMiscount, i).slip == slip)
            return true;
    return false;
}

/* Where an answer differs from the right term. */
typedef struct {
    guint32 *wrong; /* by place, its primary index if that is not the right one, and else 0 */
    guint count;
    MpPlace first;
} Differences;

/* False if the terms differ in more than their indices. */
static bool compare(Differences *differences, const MpTerm *right, const MpTerm *given, MpPlace at)
{
    if (right->kind != given->kind || right->size != given->size ||
        (right->binder && right->binder->arity != given->binder->arity))
        return false;
    if (!mp_term_is_index(right))
        return compare(differences, right->child[MP_FIRST], given->child[MP_FIRST], at + 1) &&
               compare(differences, right->child[MP_SECOND], given->child[MP_SECOND],
                       mp_place_of_child(right, at, MP_SECOND));
    if (right->primary != given->primary) {
        differences->wrong[at] = given->primary;
        differences->first = MIN(differences->first, at);
        differences->count++;
    }
    return true;
}

typedef struct {
    guint tempted; /* places that the slip would change */
    guint made;    /* those of them where the answer has what it would give */
} Fit;

/* Of one slip, or of all together if `slip` is NULL. */
static Fit fit_of(const GArray *miscounts, const MpSlip *slip, const Differences *differences)
{
    Fit fit = {0};
    MpPlace last_tempted = MP_NONE, last_made = MP_NONE;

    for (guint i = 0; i < miscounts->len; i++) {
        const MpMiscount *miscount = &g_array_index(miscounts, MpMiscount, i);

        if (slip && miscount->slip != slip)
            continue;
        fit.tempted += miscount->at != last_tempted;
        last_tempted = miscount->at;
        if (differences->wrong[miscount->at] == miscount->primary) {
            fit.made += miscount->at != last_made;
            last_made = miscount->at;
        }
    }
    return fit;
}

/* Best is a slip that was made wherever it could be; then one that explains all that is wrong; and
 * last the first of several that do so together. */
static const MpSlip *likeliest(const GArray *miscounts, const Differences *differences)
{
    const MpSlip *first = NULL, *sufficient = NULL;

    if (fit_of(miscounts, NULL, differences).made < differences->count)
        return NULL;
    for (guint i = 0; i < miscounts->len; i++) {
        const MpMiscount *miscount = &g_array_index(miscounts, MpMiscount, i);

        if (miscount->at != differences->first ||
            miscount->primary != differences->wrong[miscount->at])
            continue;

        Fit fit = fit_of(miscounts, miscount->slip, differences);
        if (fit.made == differences->count && fit.made == fit.tempted)
            return miscount->slip;
        if (fit.made == differences->count && !sufficient)
            sufficient = miscount->slip;
        if (!first)
            first = miscount->slip;
    }
    return sufficient ? sufficient : first;
}

MpFinding mp_find_miscount(const GArray *miscounts, const MpTerm *right, const MpTerm *given)
{
    g_autofree guint32 *wrong = g_new0(guint32, right->size);
    Differences differences = {wrong, 0, MP_NONE};

    if (!compare(&differences, right, given, 0))
        return (MpFinding){0};
    return (MpFinding){likeliest(miscounts, &differences), MP_SECOND, differences.first};
}
