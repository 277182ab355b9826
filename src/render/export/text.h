/* A figure's terms as plain text. With both notations, `between` parts them. */
#pragma once

#include "render/figure/figure.h"

/* `fired` is the redex to mark, or MP_NONE. */
char *mp_plain_label(const MpFigure *figure, const MpOutline *outline, MpPlace fired,
                     const char *between);
char *mp_plain_node_label(const MpFigure *figure, const MpSubgraphNode *node, bool folds,
                          const char *between);

/* The followed redexes of a term by their positions, as in "● 12, ● 2"; NULL if it has none. */
char *mp_plain_trackers(const MpOutline *outline);
