/* What stands on a board. Whoever gives the lecture decides that; this folder decides how it looks.
 */
#pragma once

#include "document/board/lines.h"
#include "notation/print.h"
#include "render/graph/placed-graph.h"

/* Every pointer is borrowed, and may be NULL. */
typedef struct {
    MpProse *title; /* of one line, of the kind MP_LINE_HEADING */
    MpProse *note;
    const char *counter; /* "2 of 7" */
    bool is_title_slide; /* its text is larger, and in the middle */
    const char *warning; /* that a rule is broken */
    const char *legend;  /* of the free indices, at the foot */

    const MpBoardLines *lines; /* without these or a picture, it is a slide of text */
    bool has_picture;          /* room is kept for a graph or a tiling */
    MpProse *aside;            /* stands beside the lines, in place of their cards */

    MpNotation notation;
    bool classic;
    guint trees;       /* a bit for each notation that is drawn as a tree */
    bool is_clickable; /* the live line has the frames and numbers of all its redexes */

    /* If the room may lose a little of its height, as to a longer message under it, the height that
     * the sizes follow; else 0. */
    double steady_height;
    double zoom; /* scales the size that fits, as far as the live line allows; 0 is 1 */
} MpBoardContent;

static inline guint mp_board_columns(const MpBoardContent *content)
{
    return content->notation == MP_NOTATION_BOTH ? 2 : 1;
}

static inline bool mp_board_shows_tree(const MpBoardContent *content)
{
    for (guint i = 0; content->lines && i < mp_board_columns(content); i++)
        if (mp_is_tree(content->trees, mp_notation_style(content->notation, i, false)))
            return true;
    return false;
}
