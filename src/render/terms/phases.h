/* The phases of typesetting, and the two layouts. Only this folder calls them. */
#pragma once

#include "render/terms/arrows.h"

/* All that differs between a term as text and a term as a tree. */
typedef struct MpTermLayout {
    /* Makes the lines, and puts the boxes and the tags in their places. */
    void (*arrange)(MpTypeset *typeset);

    /* These three are mp_typeset_extent, mp_typeset_middle and mp_trace_part. */
    MpRect (*extent)(const MpTypeset *typeset, guint32 part, guint32 line);
    MpPoint (*middle)(const MpTypeset *typeset, guint32 part);
    void (*trace)(cairo_t *cr, const MpTypeset *typeset, guint32 part, MpRect clip, bool closed);

    /* Whether a point of one of the part's lines lies in its outline. */
    bool (*holds)(const MpTypeset *typeset, guint32 part, guint32 line, MpPoint point);

    /* Finds the points of an arrow whose two ends are known. */
    void (*route)(const MpTypeset *typeset, MpArrow *arrow);
} MpTermLayout;

extern const MpTermLayout mp_as_text, mp_as_tree;

/* Both layouts start from the boxes and settings of the whole text on one line, and from tags that
 * have their sizes but no places. */
void mp_set_boxes(MpTypeset *typeset);
void mp_make_tags(MpTypeset *typeset);

/* Whether all the binder arrows show, if `most` of them are not yet a crowd. */
bool mp_shows_arrows(const MpTypeset *typeset, guint most);

/* Of text: makes the lines, and moves the boxes along them. */
void mp_break_lines(MpTypeset *typeset);

/* Of a tree: its `arrange` and its `route`. */
void mp_arrange_tree(MpTypeset *typeset);
void mp_route_in_tree(const MpTypeset *typeset, MpArrow *arrow);

/* From one level of a tree to the next. */
#define MP_LEVEL_DISTANCE 2.3

/* How far the frame of a part of a tree stands off its nodes. */
static inline double mp_tree_padding(const MpSetting *setting)
{
    return 0.14 * (setting->level + 1);
}
