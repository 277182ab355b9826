/* What the two term panes share: one term, typeset both ways, and one pointer.
 * Both typesets come from one outline, so a part has the same number in each.
 *
 * Signals: changed (repaint), retypeset (measure again), pointed (the hit is new). */
#pragma once

#include "document/debugger/current-term.h"
#include "document/debugger/subgraph.h"
#include "render/terms/hit.h"

#include <glib-object.h>

#define MP_TYPE_TWINS (mp_twins_get_type())
G_DECLARE_FINAL_TYPE(MpTwins, mp_twins, MP, TWINS, GObject)

/* One outline, typeset for both panes. They have one size, unless only one is a tree. */
typedef struct {
    MpTypeset *typesets[2];
    double sizes[2]; /* pixels to the em */
    MpPoint room;    /* that it was fitted to */
} MpTwinSetting;

/* The panes are numbered like the MpPrint flag: 0 named, 1 indexed. Read-only from outside. */
struct _MpTwins {
    GObject parent;

    MpCurrentTerm *current; /* or NULL */
    MpTwinSetting now;
    MpTwinSetting other; /* of the term at the other end of a move */
    MpPoint room;
    double boost, zoom;
    bool classic;
    guint trees; /* as in MpView */

    GArray *families; /* as in MpSubgraph, once they are known; or NULL */

    MpHit hit;
    guint hit_pane;
    MpPlace lit[2]; /* parts of a pattern and of an argument, or MP_NONE */
};

/* Between a term and the edges of its pane, in pixels. */
#define MP_PANE_MARGIN 14.0

void mp_twins_show(MpTwins *self, const MpCurrentTerm *current, MpView view);
void mp_twins_colour_families(MpTwins *self, const MpSubgraph *subgraph);
/* `boost` raises the sizes that a term is fitted at; `zoom` then scales it, fit or not. */
void mp_twins_set_zoom(MpTwins *self, double boost, double zoom);

/* Typesets for panes of this size, unless that is done. */
void mp_twins_fit(MpTwins *self, MpPoint room);

/* Takes the current term, by pane, as the board has set it. A pane that is put away has no typeset.
 */
void mp_twins_adopt(MpTwins *self, const MpPlacedTerm terms[2]);

/* About how tall a pane would have to be to show the term whole at a comfortable size. */
double mp_twins_wanted_height(const MpTwins *self);

/* The setting of `outline` in the same room, borrowed until the next call. */
const MpTwinSetting *mp_twins_set_other(MpTwins *self, const MpOutline *outline);

void mp_twins_point(MpTwins *self, MpHit hit, guint pane);
void mp_twins_light(MpTwins *self, MpPlace pattern, MpPlace argument);

/* Moves the pointer by keyboard: through the redexes and then the waiting matches or, with
 * `symbols`, through the indices and all that folds or unfolds. */
void mp_twins_move(MpTwins *self, guint pane, bool forwards, bool symbols);

/* The part of the index being read, or MP_NONE. */
guint32 mp_twins_counted_index(const MpTwins *self);

/* From 1; or 0 if the part is no redex, or its family is not shown. */
guint mp_twins_family_of(const MpTwins *self, guint32 index);

/* A part in words, for a screen reader. */
char *mp_twins_describe(const MpTwins *self, guint32 index, guint pane);
