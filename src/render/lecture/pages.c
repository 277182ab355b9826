#include "render/lecture/pages.h"

#include "render/board/slide.h"
#include "render/figure/paper.h"
#include "render/graph/poster.h"

/* A handout is read from near, so its lines may be this much smaller than a board's. */
#define SMALLEST_ZOOM 0.5
#define SHRINKING 0.88

MpPoint mp_lecture_page_size(MpExportOptions options)
{
    if (mp_paper_for(options).size.y <= 0)
        options.page.kind = MP_PAGE_SLIDE;
    return mp_paper_for(options).size;
}

static MpBoard *set_board(const MpPress *press, MpExportOptions options, double zoom,
                          const MpBoard *previous)
{
    const MpShownSlide *slide = press->slide;
    MpBoardContent content = mp_board_content_of(
        slide, slide->has_notation ? slide->notation : options.notation, press->picture != NULL);

    content.trees = content.trees ? content.trees : options.trees;
    content.zoom = zoom;
    return mp_board_new(&content, mp_lecture_page_size(options), previous);
}

/* How many of the slide's lines have left the board at the top. */
static guint count_hidden(const MpPress *press, const MpBoard *board)
{
    return board->rows->len ? press->line + 1 - MIN(press->line + 1, board->rows->len) : 0;
}

static MpBoard *set_fullest_board(const MpPress *press, MpExportOptions options)
{
    double zoom = 1;
    MpBoard *board = set_board(press, options, zoom, NULL);

    while (count_hidden(press, board) && (zoom *= SHRINKING) >= SMALLEST_ZOOM) {
        MpBoard *smaller = set_board(press, options, zoom, NULL);

        if (smaller->rows->len > board->rows->len) {
            mp_board_free(board);
            board = smaller;
        } else {
            mp_board_free(smaller);
        }
    }
    return board;
}

/* From the last press backwards. Each further page ends where the one after it begins. */
static void add_handout(GArray *pages, const MpPress *last, MpExportOptions options)
{
    guint first_page = pages->len;

    for (const MpPress *press = last;;) {
        MpLecturePage page = {press, set_fullest_board(press, options)};
        guint hidden = count_hidden(press, page.board);

        g_array_insert_val(pages, first_page, page);
        if (!hidden)
            return;
        while (press->line >= hidden)
            press--;
    }
}

static void clear_page(gpointer data)
{
    mp_board_free(((MpLecturePage *)data)->board);
}

GArray *mp_lecture_pages(const MpLecture *lecture, MpExportOptions options, const MpWatch *watch)
{
    GArray *pages = g_array_new(false, false, sizeof(MpLecturePage));
    const MpBoard *previous = NULL;

    g_array_set_clear_func(pages, clear_page);
    for (guint i = 0; i < lecture->presses->len && !mp_watch_cancelled(watch); i++) {
        const MpPress *press = mp_lecture_press(lecture, i);

        if (options.slides) {
            MpLecturePage page = {press, set_board(press, options, 1, previous)};

            g_array_append_val(pages, page);
            previous = press->ends_slide ? NULL : page.board;
        } else if (press->ends_slide) {
            add_handout(pages, press, options);
        }
    }
    return pages;
}

MpNotation mp_page_label_notation(const MpLecturePage *page)
{
    return page->board->content.notation == MP_NOTATION_INDEXED ? MP_NOTATION_INDEXED
                                                                : MP_NOTATION_NAMED;
}

void mp_lecture_page_paint(cairo_t *cr, const MpLecturePage *page, MpExportOptions options,
                           MpWatch *watch)
{
    const MpPalette *palette = options.grey ? mp_palette_grey() : mp_palette(false, false);
    const MpExportContent *picture = page->press->picture;
    MpRect rect = page->board->picture;

    if (!options.transparent) {
        mp_set_colour(cr, palette->paper, 1);
        cairo_paint(cr);
    }
    mp_board_paint(cr, page->board, palette);
    if (!picture)
        return;

    g_autoptr(MpPoster) poster =
        mp_poster_new(picture->tiling ? picture->tiling : picture->subgraph,
                      (MpPosterOptions){.labels = {.notation = mp_page_label_notation(page),
                                                   .abbreviates = options.abbreviates,
                                                   .classic = options.classic},
                                        .room = {rect.width, rect.height},
                                        .text_size = page->board->word_size},
                      watch);
    if (!poster)
        return;
    cairo_save(cr);
    cairo_translate(cr, rect.x, rect.y);
    mp_poster_paint(cr, poster, palette, options.slides);
    cairo_restore(cr);
}
