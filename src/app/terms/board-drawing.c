#include "app/terms/board-drawing.h"

#include "app/common/theme.h"
#include "render/terms/paint.h"
#include "screen/board-motion.h"
#include "screen/pane-paint.h"

/* In ems. Marks and letters hang a little outside a term. */
#define OVERHANG 0.45

struct MpBoardDrawing {
    GtkWidget *widget;
    const MpBoard *board; /* or NULL */
    MpPoint retreat;
    MpMove *move; /* that `motion` plays; or NULL */
    MpBoardMotion *motion;

    /* Each is NULL until it is drawn, with this palette and at this scale. */
    GskRenderNode *heading, *foot, *aside, *earlier;
    const MpPalette *palette;
    double scale;
};

MpBoardDrawing *mp_board_drawing_new(GtkWidget *widget)
{
    return g_memdup2(&(MpBoardDrawing){.widget = widget}, sizeof(MpBoardDrawing));
}

static void drop_motion(MpBoardDrawing *drawing)
{
    g_clear_pointer(&drawing->motion, mp_board_motion_free);
    g_clear_pointer(&drawing->move, mp_move_unref);
}

static void drop_nodes(MpBoardDrawing *drawing, bool keeps_heading)
{
    if (!keeps_heading)
        g_clear_pointer(&drawing->heading, gsk_render_node_unref);
    g_clear_pointer(&drawing->foot, gsk_render_node_unref);
    g_clear_pointer(&drawing->aside, gsk_render_node_unref);
    g_clear_pointer(&drawing->earlier, gsk_render_node_unref);
}

void mp_board_drawing_free(MpBoardDrawing *drawing)
{
    drop_motion(drawing);
    drop_nodes(drawing, false);
    g_free(drawing);
}

void mp_board_drawing_show(MpBoardDrawing *drawing, const MpBoard *board)
{
    const MpBoard *previous = drawing->board;

    drop_motion(drawing);
    drop_nodes(drawing, previous && previous->room.x == board->room.x &&
                            previous->heading.bottom == board->heading.bottom &&
                            g_str_equal(previous->heading_text, board->heading_text));
    drawing->retreat = mp_board_retreat(board, previous);
    drawing->board = board;
}

typedef void (*Painter)(cairo_t *cr, const MpBoard *board, const MpPalette *palette);

static void paint_heading(cairo_t *cr, const MpBoard *board, const MpPalette *palette)
{
    mp_paint_board_heading(cr, &board->heading, palette);
}

static void paint_foot(cairo_t *cr, const MpBoard *board, const MpPalette *palette)
{
    mp_paint_board_foot(cr, &board->heading, palette);
}

static void append_kept(MpBoardDrawing *drawing, GtkSnapshot *snapshot, GskRenderNode **node,
                        MpRect rect, Painter paint)
{
    if (!*node) {
        GtkSnapshot *own = gtk_snapshot_new();
        cairo_t *cr = mp_begin_drawing_in(drawing->widget, rect);

        paint(cr, drawing->board, drawing->palette);
        mp_end_drawing(drawing->widget, cr, own);
        *node = gtk_snapshot_free_to_node(own);
    }
    if (*node)
        gtk_snapshot_append_node(snapshot, *node);
}

static MpRect rect_of_rows(const MpBoard *board, const MpBoardRow *first, const MpBoardRow *last)
{
    return mp_rect_grow(
        mp_rect_union(mp_board_row_rect(board, first), mp_board_row_rect(board, last)),
        OVERHANG * board->fit.size);
}

/* They stand `lag` away from their places. */
static void append_earlier_rows(MpBoardDrawing *drawing, GtkSnapshot *snapshot, MpPoint lag)
{
    const MpBoard *board = drawing->board;

    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT((float)lag.x, (float)lag.y));
    append_kept(drawing, snapshot, &drawing->earlier,
                rect_of_rows(board, mp_board_row(board, 0), mp_board_live_row(board) - 1),
                mp_board_paint_earlier);
    gtk_snapshot_restore(snapshot);
}

static void append_row_at_rest(MpBoardDrawing *drawing, GtkSnapshot *snapshot, const MpTwins *twins)
{
    const MpBoard *board = drawing->board;
    const MpBoardRow *row = mp_board_live_row(board);
    cairo_t *cr = mp_begin_drawing_in(drawing->widget, rect_of_rows(board, row, row));

    mp_board_paint_live_words(cr, board, drawing->palette);
    for (guint i = 0; i < mp_board_columns(&board->content); i++) {
        MpPlacedTerm term = row->terms[i];

        if (twins)
            mp_paint_pane(cr, twins, term, drawing->palette);
        else
            mp_paint_term(cr, term.typeset, drawing->palette, term.corner, term.size, true);
    }
    mp_end_drawing(drawing->widget, cr, snapshot);
}

static void append_moving_row(MpBoardDrawing *drawing, GtkSnapshot *snapshot, double time)
{
    cairo_t *cr = mp_begin_drawing_in(drawing->widget, mp_board_motion_rect(drawing->motion));

    mp_board_motion_paint(cr, drawing->motion, drawing->palette, time);
    mp_end_drawing(drawing->widget, cr, snapshot);
}

void mp_board_drawing_append(MpBoardDrawing *drawing, GtkSnapshot *snapshot, const MpTwins *twins,
                             const MpMove *move, double time)
{
    const MpBoard *board = drawing->board;

    if (!board)
        return;
    if (drawing->palette != mp_current_palette() ||
        drawing->scale != mp_drawing_scale(drawing->widget))
        drop_nodes(drawing, false);
    drawing->palette = mp_current_palette();
    drawing->scale = mp_drawing_scale(drawing->widget);
    if (move && move != drawing->move) {
        drop_motion(drawing);
        drawing->move = mp_move_ref(move);
        drawing->motion = mp_board_motion_new(board, move, drawing->retreat);
    }

    double foot = board->heading.rest.y + board->heading.rest.height;
    append_kept(drawing, snapshot, &drawing->heading,
                (MpRect){0, 0, board->room.x, board->heading.bottom}, paint_heading);
    append_kept(drawing, snapshot, &drawing->foot,
                (MpRect){0, foot, board->room.x, board->room.y - foot}, paint_foot);
    if (board->aside.flow)
        append_kept(drawing, snapshot, &drawing->aside, mp_placed_flow_rect(board->aside),
                    mp_board_paint_aside);
    if (board->rows->len > 1)
        append_earlier_rows(drawing, snapshot,
                            move ? mp_board_motion_lag(drawing->motion, time) : (MpPoint){0, 0});
    if (move)
        append_moving_row(drawing, snapshot, time);
    else if (board->rows->len)
        append_row_at_rest(drawing, snapshot, twins);
}
