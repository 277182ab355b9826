/* The labels of a layout's nodes. One that is too long leaves out what the term shares with its
 * neighbours, and keeps the places where they differ. Only layout.c calls this. */
#pragma once

#include "render/graph/placed-graph.h"

/* Also measures the nodes. Takes labels from `previous`, which may be NULL, where it can. */
void mp_label_nodes(MpLayout *layout, const MpLayout *previous, const MpWatch *watch);
