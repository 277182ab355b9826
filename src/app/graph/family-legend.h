/* Names the families of a graph. Pointing at one lights its edges, and a click collapses it. */
#pragma once

#include "screen/graph-state.h"

#include <adwaita.h>

#define MP_TYPE_FAMILY_LEGEND (mp_family_legend_get_type())
G_DECLARE_FINAL_TYPE(MpFamilyLegend, mp_family_legend, MP, FAMILY_LEGEND, AdwBin)

/* It hides itself if `subgraph` is NULL or has no families. `state` is of the view that shows it.
 */
void mp_family_legend_show(MpFamilyLegend *self, const MpSubgraph *subgraph, MpGraphState *state);
