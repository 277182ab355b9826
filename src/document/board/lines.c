#include "document/board/lines.h"

static void clear_line(gpointer data)
{
    MpBoardLine *line = data;

    mp_outline_unref(line->outline);
    g_clear_pointer(&line->reason, mp_prose_unref);
    g_clear_pointer(&line->reason_alone[0], mp_prose_unref);
    g_clear_pointer(&line->reason_alone[1], mp_prose_unref);
    g_clear_pointer(&line->card, mp_prose_unref);
    g_clear_pointer(&line->fired_too, g_array_unref);
}

MpBoardLines *mp_board_lines_new(void)
{
    MpBoardLines *lines = g_atomic_rc_box_new0(MpBoardLines);

    lines->lines = g_array_new(false, false, sizeof(MpBoardLine));
    g_array_set_clear_func(lines->lines, clear_line);
    return lines;
}

MpBoardLines *mp_board_lines_ref(const MpBoardLines *lines)
{
    return g_atomic_rc_box_acquire((MpBoardLines *)lines);
}

static void clear(gpointer data)
{
    g_array_unref(((MpBoardLines *)data)->lines);
}

void mp_board_lines_unref(MpBoardLines *lines)
{
    g_atomic_rc_box_release_full(lines, clear);
}
