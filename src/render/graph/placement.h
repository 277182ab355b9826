/* The two ways to place the nodes of a layout, whose sizes are known. Only layout.c calls them. */
#pragma once

#include "render/graph/layout.h"

/* By `dot`, in a helper process. False if that fails or takes too long. */
bool mp_place_with_graphviz(MpLayout *layout, MpWatch *watch);

/* In layers, in time near to linear, without routes. */
void mp_place_in_layers(MpLayout *layout);
