/* The phases of typesetting, in order. Only typeset.c calls them. */
#pragma once

#include "render/terms/typeset.h"

/* Makes the boxes and settings, all on one line. */
void mp_set_boxes(MpTypeset *typeset);

/* Makes the lines, and moves the boxes along them. */
void mp_break_lines(MpTypeset *typeset);

/* Makes the tags, with their heights counted from the baseline of their line. */
void mp_place_tags(MpTypeset *typeset);

/* The line that a tag stands above. */
guint32 mp_tag_line(const MpTypeset *typeset, const MpTag *tag);
