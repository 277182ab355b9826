/* The marks in a node's label. Each redex that an edge fires is underlined in that edge's colour,
 * and the line starts with the letter of its family. */
#pragma once

#include "document/debugger/subgraph.h"
#include "render/drawing/palette.h"
#include "render/terms/typeset.h"

typedef struct {
    MpPlace at;   /* in the node's term */
    guint32 part; /* of the label: the redex, or the name or ellipsis that hides it */
    guint8 family;
    guint8 lane; /* from 0; the line of a redex runs below those of the redexes inside it */
} MpRedexMark;

enum { MP_MOST_MARKS = 8 };

typedef struct {
    MpRedexMark marks[MP_MOST_MARKS];
    guint count;
} MpRedexMarks;

/* By node, with only `at` and `family` known. */
MpRedexMarks *mp_find_redex_marks(const MpSubgraph *subgraph);

/* Finds their parts and lanes in the outline of the subterm at `root`, and drops those outside. */
void mp_place_redex_marks(MpRedexMarks *marks, const MpOutline *outline, MpPlace root);

/* Moves apart the lines of a label that nobody else has seen yet. */
void mp_make_room_for_marks(MpTypeset *label, const MpRedexMarks *marks);

MpColour mp_redex_mark_colour(const MpRedexMark *mark, const MpPalette *palette);

/* Before the label itself, and in its ems. The redex at `lit`, if any, is also washed over. */
void mp_paint_redex_marks(cairo_t *cr, const MpTypeset *label, const MpRedexMarks *marks,
                          const MpPalette *palette, MpPlace lit);
