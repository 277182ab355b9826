/* The room that an export must fit, and the sizes that its text may have there. In points. */
#pragma once

#include "render/figure/options.h"

typedef struct {
    MpPoint size; /* of the page; 0 where it is cropped to its content */
    MpPoint room; /* inside the margins; 0 where there is no limit */
    double margin;
    double largest, usual,
        least;       /* sizes of a term's text. The usual one serves for several pages. */
    double widening; /* how much wider than ours the letters will be set */
} MpPaper;

#define MP_POINTS_IN_MM (72 / 25.4)

MpPaper mp_paper_for(MpExportOptions options);

/* Whether LaTeX for this page must fit a frame of Beamer, where it may be pasted. */
static inline bool mp_page_is_for_beamer(MpPageSize page)
{
    return page.kind == MP_PAGE_CROPPED || page.kind == MP_PAGE_SLIDE;
}

static inline bool mp_paper_has_limits(const MpPaper *paper)
{
    return paper->room.x > 0;
}
