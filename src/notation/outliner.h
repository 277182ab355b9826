/* What outline.c and outline-shapes.c share while they make an outline.
 *
 * Each function that adds a subterm gets a `share`: about how many parts it may take before the
 * rest is elided. With MP_UNSHARED it takes what it needs, for as long as the whole budget lasts.
 */
#pragma once

#include "notation/outline.h"
#include "notation/shapes.h"

#define MP_UNSHARED G_MAXUINT32

enum { MP_OPENED_BUDGET = 400 }; /* what a click on an ellipsis adds */

typedef struct {
    MpOutline *outline;
    const MpOutlineOptions *options;
    GArray *parts;
    GArray *scope[2];
    bool folds;
    guint64 spent, most;
    guint inside_kept;
    MpShapes *shapes; /* NULL unless it is shown as a program by equations */
    guint capitals;   /* how many binders in scope list a capitalised name */
} MpOutliner;

/* Where an abstraction stands, as flags. Before a bar, its body is that of the λz inside it. */
enum { MP_STANDS_ALONE = 0, MP_STANDS_BEFORE_BAR = 1 << 0, MP_STANDS_AS_ARM = 1 << 1 };

void mp_outliner_add(MpOutliner *outliner, MpCursor cursor, guint32 share);
void mp_outliner_add_abstraction(MpOutliner *outliner, MpCursor cursor, guint32 share,
                                 guint stands);

/* Adds one of `siblings` subterms that have `*left` to share. Small ones leave more for the rest.
 */
void mp_outliner_add_sibling(MpOutliner *outliner, MpCursor cursor, guint32 *left,
                             guint32 siblings);

/* The children of a part are added between these two. */
guint32 mp_outliner_open_part(MpOutliner *outliner, MpCursor cursor, MpPartKind kind);
void mp_outliner_close_part(MpOutliner *outliner, guint32 part);

/* Into and out of the scope of the abstraction that is `part`, or of a hidden one for MP_NONE. */
void mp_outliner_enter(MpOutliner *outliner, MpKind sort, guint32 part);
void mp_outliner_leave(MpOutliner *outliner, MpKind sort);

guint mp_outliner_clicks(const MpOutliner *outliner, MpToggle toggle, MpPlace at);
bool mp_outliner_holds_kept(const MpOutliner *outliner, MpCursor cursor);

static inline guint32 mp_share_less(guint32 share, guint32 cost)
{
    return share == MP_UNSHARED ? share : share - MIN(share, cost);
}

/* `kind` is MP_PART_LIST or MP_PART_CONS. */
void mp_outliner_add_list(MpOutliner *outliner, MpCursor cursor, guint32 share, MpPartKind kind);
void mp_outliner_add_pair(MpOutliner *outliner, MpCursor cursor, guint32 share);
void mp_outliner_add_if(MpOutliner *outliner, MpCursor cursor, guint32 share);
void mp_outliner_add_match(MpOutliner *outliner, MpCursor cursor, guint32 share);
