/* The card over the graph that shows the whole of the term or the step that is pointed at. */
#pragma once

#include "render/graph/graph-paint.h"
#include "screen/graph-state.h"

typedef struct MpGraphCard MpGraphCard;

/* It borrows the state, and follows it. */
MpGraphCard *mp_graph_card_new(MpGraphState *state);
void mp_graph_card_free(MpGraphCard *self);

void mp_graph_card_paint(const MpGraphCard *self, const MpGraphCanvas *canvas);
