/* A term as it is to be shown: a flat list of its parts in pre-order, each index tied to its
 * binder and every symbol named, with definitions folded and excess elided on request. The
 * printers, the typesetter and the translation to names all read it. Immutable. */
#pragma once

#include "core/confluence/residuals.h"
#include "notation/part.h"

/* What a reader can click on in one term. MP_TOGGLE_CASES is for lists and other sugar too. */
typedef enum { MP_TOGGLE_NAME, MP_TOGGLE_CASES, MP_TOGGLE_ELISION } MpToggle;

static inline gpointer mp_toggle_key(MpToggle toggle, MpPlace at)
{
    return GUINT_TO_POINTER(at << 2 | toggle);
}

/* A residual of a redex that the user follows. */
typedef struct {
    MpPlace at;
    guint32 tracker; /* below MP_MOST_TRACKERS */
} MpFollowed;

enum { MP_MOST_TRACKERS = 6 };

/* A tracker is a shape as well as a colour. */
static inline const char *mp_tracker_sign(guint32 tracker)
{
    return (const char *const[]){"●", "▲", "■", "◆", "▼", "★"}[tracker];
}

typedef struct {
    guint32 budget;      /* of parts, roughly; 0 for the whole term */
    bool abbreviates;    /* shows cases as cases, and knows definitions */
    bool shows_numerals; /* and equations, if the file uses them, even without `abbreviates` */
    guint32 folds_above; /* definitions start folded in a term of more nodes than this */
    GHashTable *toggles; /* mp_toggle_key → number of clicks; may be NULL */

    /* By calls, no definition starts unfolded, and `rec` and the bar never show what they stand
     * for. The verdicts are then those of `offers`, and a name that would hide one of `picks` is
     * unfolded. */
    bool by_calls;
    const GArray *offers, *picks; /* MpOffer and MpPlace; may be NULL */

    const GArray *followed;     /* MpFollowed; may be NULL */
    const MpStepMap *last_step; /* and the term before it, to flag what it created; or NULL */
    const MpTerm *previous;

    /* If the term does not fit the budget, these MpPlace are shown at the cost of the rest. */
    const GArray *kept;

    /* For a subterm: by sort, the binders that it stands under, outermost first. */
    guint32 outer_count[2];
    const MpBinder *const *outer[2];
    bool is_equation; /* the term is an abstraction, to be shown as pattern = body */
    bool nameless;    /* only its indices will be shown, so `outer` is not needed */
} MpOutlineOptions;

typedef struct {
    MpTerm *term;
    MpLoadedTerm *loaded;
    MpPart *parts;
    guint32 count;
    guint32 numbered; /* how many parts are */
    bool elides, by_calls, is_equation;
    bool pure_lambda; /* all that is shown lies in the λ-calculus */
} MpOutline;

/* `options` may be NULL for the plain, whole term. */
MpOutline *mp_outline_new(const MpLoadedTerm *loaded, const MpTerm *term,
                          const MpOutlineOptions *options);
MpOutline *mp_outline_ref(const MpOutline *outline);
void mp_outline_unref(MpOutline *outline);

static inline guint32 mp_outline_child(const MpOutline *outline, guint32 part, MpSide side)
{
    return side == MP_FIRST ? part + 1 : outline->parts[part + 1].end;
}

/* The smallest part that holds a place of the term. */
guint32 mp_outline_find(const MpOutline *outline, MpPlace at);

/* The part that is the subterm at this place, or the redex or call of this number; or MP_NONE. */
guint32 mp_outline_part_at(const MpOutline *outline, MpPlace at);
guint32 mp_outline_numbered(const MpOutline *outline, guint32 number);

/* The number that a reader sees on a redex of `term`: in `shown`, where 0 means that it is hidden;
 * or, if that is NULL, among all the redexes, as the command line counts. */
guint32 mp_redex_number(const MpOutline *shown, const MpTerm *term, MpPlace at);

/* The part that has `part` as a child, or MP_NONE. */
guint32 mp_outline_parent(const MpOutline *outline, guint32 part);

/* Whether a click on a name or on sugar folds or unfolds it. */
bool mp_outline_can_toggle(const MpOutline *outline, guint32 part, MpToggle toggle);

/* The name that stands for a folded part, among names or among indices. */
const char *mp_outline_folded_name(const MpOutline *outline, guint32 part, bool indexed);

/* The number that is shown for an index. */
static inline guint32 mp_outline_primary(const MpOutline *outline, const MpPart *index,
                                         bool classic)
{
    return index->primary - (classic && outline->loaded->from_zero);
}

/* What follows a definition's name: a star for the unrolled form, but not by calls. */
const char *mp_outline_name_suffix(const MpOutline *outline, guint32 part);

/* The redexes that lie in a part, below its root, and are not in any of its children. By calls
 * none are counted. */
guint32 mp_outline_hidden_redexes(const MpOutline *outline, guint32 part);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpOutline, mp_outline_unref)
