/* The words round a derivation: the title, the counter, the note, the warning and the legend. */
#pragma once

#include "render/board/content.h"
#include "render/terms/flow.h"

/* Prose where it stands. It has no flow if there is nothing to say. */
typedef struct {
    MpFlow *flow;
    MpPoint corner;
    double size;
} MpPlacedFlow;

typedef struct {
    MpPlacedFlow title, counter, note, warning, legend;
    MpPoint edge_legend; /* where it starts, on its baseline, if a tree shows; else zeros */
    double unit;         /* mp_board_unit */
    double bottom;       /* of all but the legend */
    MpRect rest;         /* the room that they leave */
} MpBoardHeading;

/* What all sizes on a board are fractions of: its height, or less if it is narrow. */
static inline double mp_board_unit(MpPoint room)
{
    return MIN(room.y, 0.7 * room.x);
}

MpBoardHeading mp_board_heading(const MpBoardContent *content, MpPoint room);
void mp_board_heading_clear(MpBoardHeading *heading);

/* At the largest size at which it lies within `rect`. The prose may be NULL. */
MpPlacedFlow mp_fit_prose(MpProse *prose, MpRect rect, double largest);

/* With a margin for what hangs out of it. */
MpRect mp_placed_flow_rect(MpPlacedFlow placed);

void mp_paint_placed_flow(cairo_t *cr, MpPlacedFlow placed, const MpPalette *palette);
void mp_paint_board_heading(cairo_t *cr, const MpBoardHeading *heading, const MpPalette *palette);
void mp_paint_board_foot(cairo_t *cr, const MpBoardHeading *heading, const MpPalette *palette);
