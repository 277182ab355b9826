/* Terms as text. Unless something is elided, the text reads back as the same term. */
#pragma once

#include "notation/outline.h"

/* Flags; 0 is canonical ASCII with names. */
typedef enum {
    MP_PRINT_NAMED = 0,
    MP_PRINT_INDEXED = 1 << 0,
    MP_PRINT_UNICODE = 1 << 1,
    MP_PRINT_CLASSIC = 1 << 2, /* λx. x and λλ2, for an outline that is pure λ-calculus */
} MpPrint;

/* A set of `trees` says which of the two terms are drawn as syntax trees, with a bit for each. */
enum { MP_NAMED_TREE = 1 << 0, MP_INDEXED_TREE = 1 << 1, MP_BOTH_TREES = 3 };

static inline bool mp_is_tree(guint trees, guint style)
{
    return trees & (style & MP_PRINT_INDEXED ? MP_INDEXED_TREE : MP_NAMED_TREE);
}

/* A term small enough to be shown with its definitions written out. */
enum { MP_SMALL_TERM = 48 };

/* The subterms at the places in `brackets`, which may be NULL, are put in ⟨ ⟩. */
void mp_print(GString *out, const MpOutline *outline, guint style, const GArray *brackets);
char *mp_outline_text(const MpOutline *outline, guint style);

/* Cut short after `most` characters. */
char *mp_part_text(const MpOutline *outline, guint32 part, guint style, guint most);

/* The text of a term, elided to about `budget` parts; 0 is no bound. */
char *mp_term_text(const MpLoadedTerm *loaded, const MpTerm *term, guint style, guint32 budget);

/* The same as it is shown by calls. */
char *mp_term_text_by_calls(const MpLoadedTerm *loaded, const MpTerm *term, guint style,
                            guint32 budget);

void mp_print_symbol(GString *out, MpKind sort, const char *name, guint style);
void mp_print_subscript(GString *out, guint32 number, guint style);

/* "c, n": the first `most` free symbols of `term`, or of the whole enumeration if that is NULL or
 * huge. */
char *mp_free_names(const MpLoadedTerm *loaded, const MpTerm *term, guint most);

/* The same as "1 = c, 2 = n". In `classic` notation the indices may start at 0. */
char *mp_index_legend(const MpLoadedTerm *loaded, const MpTerm *term, guint most, bool classic);
