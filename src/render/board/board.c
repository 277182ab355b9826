#include "render/board/board.h"

#include "notation/print.h"

/* The derivation's share of the room beside a picture, and over one. */
#define SHARE_BESIDE 0.3
#define SHARE_OVER 0.2

/* The shares of the width for what stands beside it. */
#define SHARE_OF_CARD 0.26
#define SHARE_OF_ASIDE 0.48

/* As fractions of the board's unit. */
#define PICTURE_GAP 0.02
#define PICTURE_WORDS 0.03
#define ASIDE_WORDS 0.028

/* A fit is chosen afresh once the terms have become this many times larger or smaller. */
#define OUTGROWN 1.6

enum { SPOKEN_CHARACTERS = 400 };

static void share_room(MpBoard *board)
{
    MpRect rest = board->heading.rest;
    double gap = PICTURE_GAP * board->heading.unit;

    board->area = rest;
    if (!board->content.has_picture)
        return;
    board->picture = rest;
    if (board->content.lines && board->room.x > 1.55 * board->room.y) {
        board->area.width *= SHARE_BESIDE;
        board->picture.x += board->area.width + gap;
        board->picture.width -= board->area.width + gap;
    } else if (board->content.lines) {
        board->area.height *= SHARE_OVER;
        board->picture.y += board->area.height + gap;
        board->picture.height -= board->area.height + gap;
    }
}

static bool has_cards(const MpBoardLines *lines)
{
    for (guint i = 0; i < lines->lines->len; i++)
        if (mp_board_line(lines, i)->card)
            return true;
    return false;
}

/* The room for cards is kept on the lines that have none, so that the derivation stays put. */
static void set_aside(MpBoard *board)
{
    const MpBoardLines *lines = board->content.lines;
    MpProse *prose = board->content.aside;
    double unit = board->heading.unit;
    MpRect rect = board->area;

    if (!prose && !has_cards(lines))
        return;
    rect.width *= prose ? SHARE_OF_ASIDE : SHARE_OF_CARD;
    rect.x += board->area.width - rect.width;
    board->area.width -= rect.width + 2 * PICTURE_GAP * unit;
    prose = prose ? prose : mp_board_line(lines, lines->live)->card;
    board->aside = mp_fit_prose(prose, rect, ASIDE_WORDS * unit);
    board->aside_text = prose ? mp_prose_text(prose) : NULL;
}

/* Whether the board before showed the same derivation in the same way. */
static bool carries_on(const MpBoard *board, const MpBoard *previous)
{
    const MpBoardContent *now = &board->content;
    const MpBoardContent *then = previous ? &previous->content : NULL;

    if (!then || !then->lines || board->heading.unit != previous->heading.unit ||
        board->area.x != previous->area.x || board->area.y != previous->area.y ||
        board->area.width != previous->area.width)
        return false;

    const MpOutline *live = mp_board_line(now->lines, now->lines->live)->outline;
    const MpOutline *last = mp_board_line(then->lines, then->lines->live)->outline;
    double growth =
        (double)mp_board_most_parts(now->lines, &previous->fit) / previous->fit.most_parts;
    return live->loaded == last->loaded && live->by_calls == last->by_calls &&
           now->notation == then->notation && now->classic == then->classic &&
           now->trees == then->trees && now->zoom == then->zoom && growth < OUTGROWN &&
           growth > 1 / OUTGROWN;
}

/* Whether the gutter has room for the line's arrow and sign. */
static bool has_gutter(const MpBoardFit *fit, const MpBoardLine *line)
{
    return !line->arrow || fit->arrow_x + mp_text(MP_FACE_ROMAN, line->arrow)->width * fit->size <
                               fit->term_x[0] - 0.1 * fit->size;
}

/* False if the fit does not serve: the live row has no room, or some row is too wide. */
static bool set_rows(MpBoard *board, MpRowSetter *setter)
{
    const MpBoardLines *lines = board->content.lines;
    double gap = board->fit.gap;
    guint lanes = board->fit.lanes;
    double used = -gap;
    bool serves = true;

    g_array_set_size(board->rows, 0);
    for (guint line = lines->live + 1; line-- > 0 && (lanes == 1 || board->rows->len < lanes);) {
        bool is_live = line == lines->live;
        MpBoardRow row = mp_set_board_row(setter, &board->fit, line, is_live);
        bool has_height = (lanes > 1 ? 0 : used + gap) + row.bottom <= board->area.height;
        bool has_width = !row.is_too_wide && has_gutter(&board->fit, row.line) &&
                         (board->fit.has_reasons || !row.reason.flow);

        serves = has_height ? serves && has_width : serves && !is_live;
        if (!is_live && !(has_height && has_width)) {
            mp_board_row_clear(&row);
            break;
        }
        used += gap + row.bottom;
        board->first = line;
        g_array_prepend_val(board->rows, row);
    }

    double top = board->area.y;
    for (guint i = 0; i < board->rows->len; i++) {
        MpBoardRow *row = mp_board_row(board, i);

        mp_board_row_move(row, (MpPoint){lanes > 1 ? i * board->fit.lane_width : 0, top});
        top = lanes > 1 ? top : row->bottom + gap;
    }
    return serves;
}

static void set_derivation(MpBoard *board, const MpBoard *previous)
{
    g_auto(MpRowSetter) setter = mp_row_setter(&board->content);

    if (carries_on(board, previous)) {
        board->fit = previous->fit;
        if (set_rows(board, &setter))
            return;
    }
    board->fit = mp_board_fit(&setter, board->area, board->heading.unit);
    set_rows(board, &setter);
}

static char *heading_text(const MpBoardContent *content)
{
    g_autofree char *title = content->title ? mp_prose_sentence(content->title) : NULL;
    g_autofree char *note = content->note ? mp_prose_sentence(content->note) : NULL;
    const char *parts[] = {title, content->counter, note, content->warning};
    GString *text = g_string_new(NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        if (parts[i] && *parts[i])
            g_string_append_printf(text, "%s\n", parts[i]);
    return g_string_free(text, false);
}

double mp_board_word_size(MpPoint room, double zoom)
{
    return PICTURE_WORDS * mp_board_unit(room) * (zoom > 0 ? zoom : 1);
}

MpBoard *mp_board_new(const MpBoardContent *content, MpPoint room, const MpBoard *previous)
{
    MpBoard *board = g_new(MpBoard, 1);

    room = (MpPoint){MAX(room.x, 1), MAX(room.y, 1)};
    *board = (MpBoard){
        .content = *content,
        .room = room,
        .heading = mp_board_heading(content, room),
        .heading_text = heading_text(content),
        .word_size = mp_board_word_size(room, content->zoom),
        .rows = g_array_new(false, false, sizeof(MpBoardRow)),
    };
    g_array_set_clear_func(board->rows, (GDestroyNotify)mp_board_row_clear);
    board->content.lines =
        content->lines && content->lines->lines->len ? mp_board_lines_ref(content->lines) : NULL;
    share_room(board);
    if (board->content.lines && !content->has_picture)
        set_aside(board);
    if (board->content.lines)
        set_derivation(board, previous);
    board->content.title = board->content.note = board->content.aside = NULL;
    board->content.counter = board->content.warning = board->content.legend = NULL;
    return board;
}

void mp_board_free(MpBoard *board)
{
    g_array_unref(board->rows);
    if (board->content.lines)
        mp_board_lines_unref((MpBoardLines *)board->content.lines);
    mp_board_heading_clear(&board->heading);
    g_free(board->heading_text);
    g_clear_pointer(&board->aside.flow, mp_flow_free);
    g_free(board->aside_text);
    g_free(board);
}

MpRect mp_board_row_rect(const MpBoard *board, const MpBoardRow *row)
{
    double width = MIN(board->fit.lane_width, board->area.width);
    double gap = board->fit.gap;

    return (MpRect){board->area.x + row->shift, row->top - gap / 2, width,
                    row->bottom - row->top + gap};
}

char *mp_board_row_text(const MpBoard *board, const MpBoardRow *row)
{
    const MpBoardLine *line = row->line;
    MpProse *reason = mp_board_reason(&board->content, line);
    GString *text = g_string_new(NULL);

    if (line->judgement == MP_JUDGED_RIGHT || line->judgement == MP_JUDGED_WRONG)
        g_string_append(text, line->judgement == MP_JUDGED_RIGHT ? "✓ " : "✗ ");
    if (line->arrow)
        g_string_append_printf(text, "%s ", line->arrow);
    for (guint i = 0; i < mp_board_columns(&board->content); i++) {
        g_autofree char *term =
            mp_part_text(line->outline, 0, row->terms[i].typeset->options.style, SPOKEN_CHARACTERS);

        g_string_append_printf(text, "%s%s", i ? "  ·  " : "", term);
    }
    if (reason && line->judgement != MP_JUDGEMENT_WITHHELD) {
        g_autofree char *words = mp_prose_sentence(reason);

        g_string_append_printf(text, "  (%s)", words);
    }
    return g_string_free(text, false);
}

char *mp_board_text(const MpBoard *board)
{
    GString *text = g_string_new(board->heading_text);

    for (guint i = 0; i < board->rows->len; i++) {
        g_autofree char *row = mp_board_row_text(board, mp_board_row(board, i));

        g_string_append_printf(text, "%s\n", row);
    }
    g_string_append(text, board->aside_text ? board->aside_text : "");
    return g_string_free(text, false);
}
