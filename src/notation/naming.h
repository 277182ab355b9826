/* Chooses the names of an outline's binders: the user's own, except where one would capture. */
#pragma once

#include "notation/part.h"

/* Fills in every bound index and abstraction. Other indices must have their names already. */
void mp_name_parts(MpPart *parts, guint32 count);
