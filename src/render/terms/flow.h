/* Prose, set into lines of a given width, with its terms typeset like any other. Lengths are in
 * ems of the words. */
#pragma once

#include "render/drawing/palette.h"
#include "render/drawing/shapes.h"
#include "tutor/prose.h"

typedef struct MpFlow MpFlow;

MpFlow *mp_flow_new(MpProse *prose, double width);
void mp_flow_free(MpFlow *flow);

/* How far a line of the prose stands from the left. */
double mp_flow_indent(const MpProse *prose, const MpLine *line);

double mp_flow_height(const MpFlow *flow);
/* Where a line of the prose ends, from 0; and how far right anything reaches. */
double mp_flow_bottom(const MpFlow *flow, guint line);
double mp_flow_width(const MpFlow *flow);

/* The line of prose at that height, borrowed; or NULL. */
const MpLine *mp_flow_line_at(const MpFlow *flow, double y);

/* `lit` is a line to put a wash behind, or NULL. */
void mp_flow_paint(cairo_t *cr, const MpFlow *flow, const MpPalette *palette, double size,
                   const MpLine *lit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFlow, mp_flow_free)
