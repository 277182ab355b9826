#include "render/figure/paper.h"

/* Computer Modern against STIX, for the widest mix of letters. */
#define TEX_WIDENING 1.25

/* A frame of Beamer at 4:3 under a title, which is also less than an article's page. */
static const MpPoint tex_frame = {305, 228};
static const MpPoint tex_article = {343, 540};

static MpPaper with_margin(MpPoint size, double margin)
{
    return (MpPaper){
        size, {size.x - 2 * margin, size.y > 0 ? size.y - 2 * margin : 0}, margin, 12, 10, 8, 1};
}

static MpPaper plain_paper(MpPageSize page)
{
    MpPoint size = {page.width * MP_POINTS_IN_MM, page.height * MP_POINTS_IN_MM};

    switch (page.kind) {
    case MP_PAGE_SLIDE:
        return (MpPaper){{720, 405}, {680, 369}, 18, 24, 14, 12, 1};
    case MP_PAGE_A4:
        return with_margin((MpPoint){210 * MP_POINTS_IN_MM, 297 * MP_POINTS_IN_MM},
                           20 * MP_POINTS_IN_MM);
    case MP_PAGE_LETTER:
        return with_margin((MpPoint){612, 792}, 20 * MP_POINTS_IN_MM);
    case MP_PAGE_COLUMN:
        return with_margin((MpPoint){size.x, 0}, 3);
    case MP_PAGE_CUSTOM:
        return with_margin(size, MAX(3, 0.04 * MIN(size.x, size.y)));
    default:
        return (MpPaper){.margin = 5, .largest = 16, .usual = 16, .least = 16, .widening = 1};
    }
}

MpPaper mp_paper_for(MpExportOptions options)
{
    MpPaper paper =
        plain_paper(options.format->paging == MP_WITHOUT_PAGES ? MP_CROPPED_PAGE : options.page);

    if (!options.format->is_set_by_tex)
        return paper;
    if (mp_page_is_for_beamer(options.page))
        paper.room = tex_frame;
    if (options.page.kind == MP_PAGE_A4 || options.page.kind == MP_PAGE_LETTER)
        paper.room = tex_article;
    if (options.page.kind == MP_PAGE_COLUMN)
        paper.room.y = tex_article.y;
    paper.largest = 10;
    paper.usual = 9;
    paper.least = 8;
    paper.widening = TEX_WIDENING;
    return paper;
}
