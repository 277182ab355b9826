/* Painting the edges of a laid-out graph, and what is written on them. */
#pragma once

#include "render/drawing/palette.h"
#include "render/graph/caption-spots.h"

#define MP_CAPTION_SIZE 13.0

/* With more edges than this, they are drawn fainter, and only those with an end in view. */
enum { MP_DENSE_EDGES = 300 };

typedef struct {
    cairo_t *cr;
    const MpLayout *layout;
    const MpSubgraph
        *subgraph; /* of the layout's shape, and maybe newer: it says what is current */
    MpViewport viewport;
    const MpPalette *palette;
    double weight;    /* what lines and captions gain in a picture that will be seen from afar */
    guint lit_family; /* the others fade; or 0 */
    const MpSubgraphEdge *lit_edge; /* whose redex is washed over in its term; or NULL */
} MpGraphCanvas;

/* Lines and captions shrink with the zoom, but only so far. */
double mp_detail_scale(const MpGraphCanvas *canvas);

void mp_paint_edge(const MpGraphCanvas *canvas, guint32 edge, MpColour colour, double width);

/* In the colour of its family; and then, once all edges are painted, that family's letter. */
void mp_paint_plain_edge(const MpGraphCanvas *canvas, guint32 edge);
void mp_paint_family_letter(const MpGraphCanvas *canvas, guint32 edge);

/* The strategies that took it, what is said of it, and whether it is on the trace. */
void mp_paint_edge_overlay(const MpGraphCanvas *canvas, MpCaptionSpots *spots, guint32 edge,
                           bool traced);

/* Where those marks put its caption, which must be asked only once. Empty if it has none. */
MpRect mp_edge_caption_spot(const MpGraphCanvas *canvas, MpCaptionSpots *spots, guint32 edge);

/* On a plate, so that it can be read over edges. */
void mp_paint_caption(const MpGraphCanvas *canvas, const char *caption, MpPoint anchor,
                      bool centred, MpColour colour);

/* Of the plate of a caption. */
MpPoint mp_caption_size(const MpGraphCanvas *canvas, const char *caption);

/* All that is written on an edge, or NULL. */
char *mp_edge_caption(const MpSubgraphEdge *edge);
