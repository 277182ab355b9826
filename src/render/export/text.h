/* A figure's terms as plain text. With both notations, `between` parts them. */
#pragma once

#include "render/export/figure.h"

/* `fired` is the redex to mark, or MP_NONE. */
char *mp_plain_label(const MpFigure *figure, const MpOutline *outline, MpPlace fired,
                     const char *between);
char *mp_plain_node_label(const MpFigure *figure, const MpSubgraphNode *node, const char *between);
