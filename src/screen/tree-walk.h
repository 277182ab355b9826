/* A term's tree for somebody who has only the keyboard, or only a screen reader. */
#pragma once

#include "render/terms/hit.h"

/* What a click on the node above a part would meet, or on the first node below it. It stays at the
 * root and at a leaf, and from MP_NONE it goes to the root. */
MpHit mp_tree_step(const MpTypeset *tree, guint32 part, bool upwards);

/* In words, how a part hangs from its parent, and for an index the edges on its way up. */
char *mp_describe_place_in_tree(const MpTypeset *tree, guint32 part);
