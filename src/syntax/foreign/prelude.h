/* What textbooks take as known, for `%use prelude`. */
#pragma once

/* Definitions in our own notation. */
extern const char mp_prelude[];
