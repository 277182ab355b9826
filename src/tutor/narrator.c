#include "tutor/narrator.h"

#include "notation/excerpt.h"
#include "notation/print.h"

MpLine *mp_narrator_line(const MpNarrator *narrator, MpLineKind kind)
{
    return mp_prose_line(narrator->prose, kind, kind == MP_LINE_FORMULA || kind == MP_LINE_NOTE);
}

void mp_narrator_say(const MpNarrator *narrator, MpLineKind kind, const char *sentence)
{
    mp_line_add(mp_narrator_line(narrator, kind), mp_piece_words("%s", sentence));
}

MpPiece mp_narrator_excerpt(const MpNarrator *narrator, const MpTerm *term, MpPlace at, guint style)
{
    return mp_piece_term(mp_excerpt(narrator->explanation->loaded, term, at, narrator->options),
                         narrator->style | style);
}

MpPiece mp_narrator_part(const MpNarrator *narrator, MpPlace in_redex)
{
    const MpExplanation *explanation = narrator->explanation;

    return mp_narrator_excerpt(narrator, explanation->term, explanation->at + in_redex,
                               MP_PRINT_NAMED);
}

MpPiece mp_narrator_symbol(const MpNarrator *narrator, guint32 secondary)
{
    return mp_piece_symbol(
        MP_VARIABLE, mp_binder_name(narrator->explanation->redex->function->binder, secondary));
}
