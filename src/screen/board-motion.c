#include "screen/board-motion.h"

/* The share of the time in which the copy moves down. */
#define DESCENT 0.2

/* In ems: matched pieces travel above their line. */
#define HEADROOM 1.3

struct MpBoardMotion {
    const MpBoard *board;
    MpTypeset *others[2]; /* by column, the term at the other end of the move */
    MpMotion *motions[2];
    bool descends;
    MpPoint start; /* of the copy, from its place in the live row */
    MpPoint retreat;
    MpRect rect;
};

/* With its first baseline on that of `term`. */
static MpPlacedTerm in_place_of(MpPlacedTerm term, MpTypeset *other)
{
    term.corner.y +=
        (mp_typeset_line(term.typeset, 0)->baseline - mp_typeset_line(other, 0)->baseline) *
        term.size;
    term.typeset = other;
    return term;
}

static double baseline_of(MpPlacedTerm term)
{
    return term.corner.y + mp_typeset_line(term.typeset, 0)->baseline * term.size;
}

MpBoardMotion *mp_board_motion_new(const MpBoard *board, const MpMove *move, MpPoint retreat)
{
    MpBoardMotion *motion = g_new0(MpBoardMotion, 1);
    const MpBoardRow *live = mp_board_live_row(board);
    bool undoes = move->before == live->line->outline;

    motion->board = board;
    motion->rect = mp_board_row_rect(board, live);
    for (guint i = 0; i < mp_board_columns(&board->content); i++) {
        MpPlacedTerm now = live->terms[i];

        motion->others[i] =
            mp_live_term(&board->content, &board->fit, undoes ? move->after : move->before, i);

        MpPlacedTerm other = in_place_of(now, motion->others[i]);
        motion->motions[i] = mp_motion_new(move, undoes ? now : other, undoes ? other : now);
        motion->rect = mp_rect_union(motion->rect, mp_placed_term_rect(other));
    }
    motion->descends = !undoes && board->rows->len > 1;
    if (motion->descends) {
        MpPlacedTerm from = live[-1].terms[0];
        MpRect at_start = motion->rect;

        motion->retreat = retreat;
        motion->start = (MpPoint){from.corner.x + retreat.x - live->terms[0].corner.x,
                                  baseline_of(from) + retreat.y - baseline_of(live->terms[0])};
        at_start.x += motion->start.x;
        at_start.y += motion->start.y;
        motion->rect = mp_rect_union(motion->rect, at_start);
    }
    motion->rect.y -= HEADROOM * board->fit.size;
    motion->rect.height += HEADROOM * board->fit.size;
    motion->rect = mp_rect_grow(motion->rect, board->fit.size / 2);
    return motion;
}

void mp_board_motion_free(MpBoardMotion *motion)
{
    for (guint i = 0; i < 2; i++) {
        g_clear_pointer(&motion->motions[i], mp_motion_free);
        g_clear_pointer(&motion->others[i], mp_typeset_unref);
    }
    g_free(motion);
}

MpPoint mp_board_retreat(const MpBoard *board, const MpBoard *previous)
{
    const MpBoardRow *was_live = previous ? mp_board_live_row(previous) : NULL;
    const MpBoardRow *earlier = board->rows->len > 1 ? mp_board_live_row(board) - 1 : NULL;

    if (!was_live || !earlier || was_live->line->position != earlier->line->position)
        return (MpPoint){0, 0};
    return (MpPoint){MAX(0, was_live->shift - earlier->shift),
                     MAX(0, was_live->top - earlier->top)};
}

/* From 1 down to 0, eased. */
static double still_to_descend(double time)
{
    double share = MIN(time / DESCENT, 1);

    return 1 - share * share * (3 - 2 * share);
}

MpPoint mp_board_motion_lag(const MpBoardMotion *motion, double time)
{
    double share = still_to_descend(time);

    return (MpPoint){motion->retreat.x * share, motion->retreat.y * share};
}

MpRect mp_board_motion_rect(const MpBoardMotion *motion)
{
    return motion->rect;
}

void mp_board_motion_paint(cairo_t *cr, const MpBoardMotion *motion, const MpPalette *palette,
                           double time)
{
    bool descends = motion->descends;
    double share = still_to_descend(time);

    if (!descends || time >= DESCENT)
        mp_board_paint_live_words(cr, motion->board, palette);
    cairo_save(cr);
    cairo_translate(cr, motion->start.x * share, motion->start.y * share);
    for (guint i = 0; i < 2 && motion->motions[i]; i++)
        mp_motion_paint(cr, motion->motions[i], palette,
                        descends ? MAX(0, time - DESCENT) / (1 - DESCENT) : time);
    cairo_restore(cr);
}
