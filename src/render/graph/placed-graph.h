/* A subgraph with its terms typeset and its nodes placed. Immutable. Lengths are pixels at zoom 1.
 */
#pragma once

#include "render/graph/redex-marks.h"
#include "syntax/deck/choices.h"

#define MP_LABEL_SIZE 16.0
#define MP_LABEL_PADDING 7.0

/* Up to this many nodes, a graph is read by its labels. A larger one is read by its shape. */
enum { MP_CLASSROOM_NODES = 40 };

/* The edges of each family then have a direction of their own. */
static inline bool mp_is_read_by_shape(const MpSubgraph *subgraph)
{
    return subgraph->node_count > MP_CLASSROOM_NODES && subgraph->family_count > 1 &&
           !subgraph->whole;
}

typedef struct {
    MpNotation notation;
    bool abbreviates, classic;
    bool for_print; /* labels may take more room */
    double width;   /* in ems, at which they break; 0 for what suits the graph */
    bool unmarked;  /* no redex is underlined */
} MpLabelOptions;

typedef struct {
    MpTypeset *labels[2]; /* the second is NULL unless both notations show */
    MpRect rect;
    bool is_excerpt;    /* of a subterm, before which stands an ellipsis */
    guint64 neighbours; /* a hash of what the label was made to mark and to keep */
    MpRedexMarks marks;
} MpPlacedNode;

#define MP_EXCERPT_INDENT 1.2 /* ems */

typedef struct {
    MpSubgraph *subgraph;
    MpLabelOptions options;
    MpPlacedNode *nodes;
    GArray **routes; /* by edge, the MpPoint of a Bézier spline and then its tip; or all NULL */
    double width, height;
    bool folds;          /* names, in every label */
    const char *trouble; /* why Graphviz did not lay it out, though it was asked to; or NULL */
} MpLayout;

/* Whether a picture of the subgraph folds names: in all of its nodes, or in none. */
bool mp_subgraph_folds_names(const MpSubgraph *subgraph);

static inline bool mp_label_is_shortened(const MpPlacedNode *node)
{
    return node->is_excerpt || node->labels[0]->outline->elides;
}

bool mp_label_options_equal(MpLabelOptions a, MpLabelOptions b);

/* The MpPrint flags of the first or second label or column. */
guint mp_notation_style(MpNotation notation, guint column, bool classic);
