/* The pages of an exported lecture, each set as a board. */
#pragma once

#include "document/deck/lecture.h"
#include "render/board/board.h"
#include "render/figure/options.h"

typedef struct {
    const MpPress *press;
    MpBoard *board;
} MpLecturePage;

/* In points. It is a slide's unless the options give both a width and a height. */
MpPoint mp_lecture_page_size(MpExportOptions options);

/* The MpLecturePage for each press, if the options ask for `slides`. Else there is one for each
 * finished slide, and more only where its lines cannot be read on one. They borrow the lecture. */
GArray *mp_lecture_pages(const MpLecture *lecture, MpExportOptions options, const MpWatch *watch);

/* Of the labels of a page's graph or tiling. */
MpNotation mp_page_label_notation(const MpLecturePage *page);

void mp_lecture_page_paint(cairo_t *cr, const MpLecturePage *page, MpExportOptions options,
                           MpWatch *watch);
