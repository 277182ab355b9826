/* Whether two terms stand in the relation that an arrow claims. */
#pragma once

#include "claims/ruling.h"
#include "claims/searches.h"

MpRuling mp_check_arrow(MpClaim *claim, MpRelation relation);
