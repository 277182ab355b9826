#include "syntax/text/rewriting.h"

typedef struct {
    guint32 start; /* in the plain text */
    MpSpan origin;
    bool kept; /* byte for byte */
} Piece;

MpRewriting *mp_rewriting_new(const char *source)
{
    MpRewriting *rewriting = g_new(MpRewriting, 1);

    *rewriting =
        (MpRewriting){source, source, g_string_new(NULL), g_array_new(false, false, sizeof(Piece))};
    return rewriting;
}

void mp_rewriting_free(MpRewriting *rewriting)
{
    g_string_free(rewriting->plain, true);
    g_array_unref(rewriting->pieces);
    g_free(rewriting);
}

static void add_piece(MpRewriting *rewriting, const char *end, bool kept)
{
    GArray *pieces = rewriting->pieces;
    Piece *last = pieces->len ? &g_array_index(pieces, Piece, pieces->len - 1) : NULL;
    Piece piece = {
        (guint32)rewriting->plain->len,
        {(guint32)(rewriting->next - rewriting->source), (guint32)(end - rewriting->source)},
        kept};

    if (kept && last && last->kept && last->origin.end == piece.origin.start)
        last->origin.end = piece.origin.end;
    else
        g_array_append_val(pieces, piece);
}

void mp_rewriting_keep(MpRewriting *rewriting, const char *end)
{
    add_piece(rewriting, end, true);
    g_string_append_len(rewriting->plain, rewriting->next, end - rewriting->next);
    rewriting->next = end;
}

void mp_rewriting_replace(MpRewriting *rewriting, const char *end, const char *text)
{
    if (*text)
        add_piece(rewriting, end, false);
    g_string_append(rewriting->plain, text);
    rewriting->next = end;
}

void mp_rewriting_drop(MpRewriting *rewriting, const char *end)
{
    while (rewriting->next < end) {
        guint line_end = mp_line_end_length(rewriting->next);

        mp_rewriting_replace(rewriting, rewriting->next + MAX(line_end, 1),
                             line_end ? MP_SOFT_LINE_END : "");
    }
}

static const Piece *piece_at(const GArray *pieces, guint32 offset)
{
    guint low = 0;

    for (guint high = pieces->len; high - low > 1;) {
        guint middle = (low + high) / 2;

        if (g_array_index(pieces, Piece, middle).start <= offset)
            low = middle;
        else
            high = middle;
    }
    return &g_array_index(pieces, Piece, low);
}

MpSpan mp_rewriting_origin(const MpRewriting *rewriting, MpSpan span)
{
    guint32 length = (guint32)(rewriting->next - rewriting->source);

    if (span.start >= rewriting->plain->len)
        return (MpSpan){length, length};

    const Piece *first = piece_at(rewriting->pieces, span.start);
    const Piece *last = piece_at(rewriting->pieces, MAX(span.start + 1, span.end) - 1);
    return (MpSpan){first->origin.start + (first->kept ? span.start - first->start : 0),
                    last->kept ? last->origin.start + span.end - last->start : last->origin.end};
}
