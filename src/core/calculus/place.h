/* Places in a term. A place numbers the subterms in pre-order from 0, so it fits in a word, sorts
 * like the position it stands for, and is the same in a named term and in its translation. */
#pragma once

#include "core/calculus/term.h"

typedef guint32 MpPlace;

/* The place of a child of `term`, which stands at `at`. */
static inline MpPlace mp_place_of_child(const MpTerm *term, MpPlace at, MpSide side)
{
    return at + 1 + (side == MP_SECOND ? term->child[MP_FIRST]->size : 0);
}

/* Whether `inner` lies in `term`, which stands at `at`. */
static inline bool mp_place_within(MpPlace inner, const MpTerm *term, MpPlace at)
{
    return inner - at < term->size;
}

/* The child of `term`, which stands at `at`, that holds `inner`. */
static inline MpSide mp_place_side(MpPlace inner, const MpTerm *term, MpPlace at)
{
    return inner >= mp_place_of_child(term, at, MP_SECOND);
}

/* A subterm, with what is known of its surroundings. Start with {.term = whole}. */
typedef struct {
    const MpTerm *term;
    MpPlace at;
    guint32 redexes_before; /* in pre-order */
    guint32 binders[2];     /* by sort, those that count here */
} MpCursor;

MpCursor mp_cursor_child(MpCursor cursor, MpSide side);

/* One level nearer to `target`, which lies strictly inside. */
MpCursor mp_cursor_towards(MpCursor cursor, MpPlace target);

MpCursor mp_cursor_at(const MpTerm *term, MpPlace at);

/* The subterm, borrowed, or NULL if the term has no such place. */
const MpTerm *mp_term_at(const MpTerm *term, MpPlace at);

/* The place of redex `number`, from 1 in pre-order, or MP_NONE. */
MpPlace mp_term_redex(const MpTerm *term, guint32 number);

/* The places of the applied abstractions, decided or waiting, in pre-order. */
GArray *mp_term_matches(const MpTerm *term);

guint32 mp_term_count_waiting(const MpTerm *term);

/* The position, a string over 1 and 2 or "root". */
char *mp_place_to_position(const MpTerm *term, MpPlace at);

/* The place of a position, or MP_NONE if the term has none such. */
MpPlace mp_place_from_position(const MpTerm *term, const char *position);

/* Orders two MpPlace, or two structs that begin with one. */
gint mp_places_compare(gconstpointer a, gconstpointer b);

static inline GArray *mp_places_new(void)
{
    return g_array_new(false, false, sizeof(MpPlace));
}

static inline MpPlace mp_places_get(const GArray *places, guint i)
{
    return g_array_index(places, MpPlace, i);
}

static inline void mp_places_add(GArray *places, MpPlace at)
{
    g_array_append_val(places, at);
}

static inline void mp_places_reverse(GArray *places)
{
    for (guint i = 0; i < places->len / 2; i++) {
        MpPlace first = mp_places_get(places, i);

        g_array_index(places, MpPlace, i) = mp_places_get(places, places->len - 1 - i);
        g_array_index(places, MpPlace, places->len - 1 - i) = first;
    }
}
