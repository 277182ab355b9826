#include "tutor/prose.h"

#include "notation/print.h"

#include <string.h>

static void clear_piece(gpointer data)
{
    MpPiece *piece = data;

    g_free(piece->text);
    g_clear_pointer(&piece->outline, mp_outline_unref);
    g_clear_pointer(&piece->highlights, g_array_unref);
}

static void clear_line(gpointer data)
{
    g_array_unref(((MpLine *)data)->pieces);
}

MpProse *mp_prose_new(char *title)
{
    MpProse *prose = g_atomic_rc_box_new0(MpProse);

    prose->title = title;
    prose->lines = g_array_new(false, false, sizeof(MpLine));
    g_array_set_clear_func(prose->lines, clear_line);
    return prose;
}

MpProse *mp_prose_ref(MpProse *prose)
{
    return g_atomic_rc_box_acquire(prose);
}

static void clear_prose(gpointer data)
{
    MpProse *prose = data;

    g_free(prose->title);
    g_array_unref(prose->lines);
}

void mp_prose_unref(MpProse *prose)
{
    g_atomic_rc_box_release_full(prose, clear_prose);
}

MpLine *mp_prose_line(MpProse *prose, MpLineKind kind, guint indent)
{
    MpLine line = {.kind = kind,
                   .indent = indent,
                   .pieces = g_array_new(false, false, sizeof(MpPiece)),
                   .about = {MP_NONE, MP_NONE}};

    g_array_set_clear_func(line.pieces, clear_piece);
    g_array_append_val(prose->lines, line);
    return &g_array_index(prose->lines, MpLine, prose->lines->len - 1);
}

void mp_line_add(MpLine *line, MpPiece piece)
{
    g_array_append_val(line->pieces, piece);
}

MpPiece mp_piece_copy(MpPiece piece)
{
    piece.text = g_strdup(piece.text);
    piece.outline = piece.outline ? mp_outline_ref(piece.outline) : NULL;
    piece.highlights = piece.highlights ? g_array_ref(piece.highlights) : NULL;
    return piece;
}

void mp_line_say(MpLine *line, const char *sentence, const MpPiece *pieces, guint count)
{
    while (*sentence) {
        guint number = sentence[0] == '{' && sentence[1] && sentence[2] == '}'
                           ? (guint)(sentence[1] - '1')
                           : count;
        gsize length = number < count ? 3 : 1 + strcspn(sentence + 1, "{");

        mp_line_add(line, number < count ? mp_piece_copy(pieces[number])
                                         : mp_piece_words("%.*s", (int)length, sentence));
        sentence += length;
    }
    for (guint i = 0; i < count; i++) {
        MpPiece piece = pieces[i];
        clear_piece(&piece);
    }
}

MpPiece mp_piece_words(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    MpPiece piece = {.kind = MP_PIECE_WORDS, .text = g_strdup_vprintf(format, arguments)};
    va_end(arguments);
    return piece;
}

MpPiece mp_piece_signs(const char *signs)
{
    return (MpPiece){.kind = MP_PIECE_SIGNS, .text = g_strdup(signs)};
}

MpPiece mp_piece_symbol(MpKind sort, MpSymbol symbol)
{
    return (MpPiece){.kind = MP_PIECE_SYMBOL, .text = g_strdup(symbol), .sort = sort};
}

MpPiece mp_piece_term(MpOutline *outline, guint style)
{
    return (MpPiece){.kind = MP_PIECE_TERM, .outline = outline, .style = style};
}

char *mp_prose_text(const MpProse *prose)
{
    GString *out = g_string_new(NULL);

    for (guint i = 0; i < prose->lines->len; i++) {
        const MpLine *line = &g_array_index(prose->lines, MpLine, i);

        g_string_append_printf(out, "%*s", 2 * (int)line->indent, "");
        for (guint j = 0; j < line->pieces->len; j++) {
            const MpPiece *piece = &g_array_index(line->pieces, MpPiece, j);

            if (piece->kind == MP_PIECE_TERM)
                mp_print(out, piece->outline, piece->style | MP_PRINT_UNICODE, piece->highlights);
            else
                mp_print_symbol(out, piece->sort, piece->text, MP_PRINT_UNICODE);
        }
        g_string_append_c(out, '\n');
    }
    return g_string_free(out, false);
}

char *mp_prose_sentence(const MpProse *prose)
{
    g_autofree char *text = mp_prose_text(prose);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    for (char **line = lines; *line; line++)
        g_strchug(*line);
    return g_strchomp(g_strjoinv(" ", lines));
}

void mp_prose_prepend(MpProse *prose, MpLineKind kind, MpPiece piece)
{
    MpLine *added = mp_prose_line(prose, kind, 0);
    MpLine *first = &g_array_index(prose->lines, MpLine, 0);

    mp_line_add(added, piece);

    MpLine line = *added;
    memmove(first + 1, first, (prose->lines->len - 1) * sizeof line);
    *first = line;
}
