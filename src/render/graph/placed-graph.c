#include "render/graph/placed-graph.h"

#include "notation/print.h"

enum { FOLDED_LABEL_NODES = 30 };

bool mp_label_options_equal(MpLabelOptions a, MpLabelOptions b)
{
    return a.notation == b.notation && a.abbreviates == b.abbreviates && a.classic == b.classic &&
           a.for_print == b.for_print && a.unmarked == b.unmarked;
}

guint mp_notation_style(MpNotation notation, guint column, bool classic)
{
    return (column == 1 || notation == MP_NOTATION_INDEXED ? MP_PRINT_INDEXED : MP_PRINT_NAMED) |
           (classic ? MP_PRINT_CLASSIC : 0);
}

bool mp_subgraph_folds_names(const MpSubgraph *subgraph)
{
    for (guint32 i = 0; i < subgraph->node_count; i++)
        if (subgraph->nodes[i].term->size > FOLDED_LABEL_NODES)
            return true;
    return false;
}
