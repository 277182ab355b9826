#include "drills/draft.h"

#include "core/calculus/translate.h"
#include "notation/print.h"

#include <glib/gi18n-lib.h>

MpTerm *mp_draft_translate(MpDrill *drill, MpNamed *named)
{
    MpTerm *term = mp_to_indexed(named, drill->loaded->free);

    mp_named_unref(named);
    return term;
}

char *mp_draft_text(const MpDrill *drill, const MpTerm *term, guint style)
{
    return mp_term_text(drill->loaded, term, style, 0);
}

MpPiece mp_draft_piece(const MpDrill *drill, const MpTerm *term, guint style)
{
    return mp_piece_term(mp_outline_new(drill->loaded, term, NULL), style);
}

void mp_draft_ask(MpDrill *drill, const char *operation, const MpTerm *term, guint style)
{
    g_autofree char *text = mp_draft_text(drill, term, style);

    drill->exercise =
        g_strdup_printf("question %s: %s %s\n  answer: ...\n", drill->name, operation, text);
}

void mp_draft_ask_steps(MpDrill *drill, const MpTerm *from, const MpTerm *to, guint style)
{
    g_autofree char *first = mp_draft_text(drill, from, style);
    g_autofree char *last = to ? mp_draft_text(drill, to, style) : g_strdup("");

    drill->exercise = g_strdup_printf("claim %s (with %s): %s\n  -> ...%s%s\n", drill->name,
                                      style & MP_PRINT_INDEXED ? "indices" : "names", first,
                                      to ? "\n  <- " : "", last);
}

void mp_draft_show(MpDrill *drill, const char *instruction, const char *formula,
                   const MpPiece *pieces, guint count)
{
    drill->prose = mp_prose_new(g_strdup(instruction));

    MpLine *line = mp_prose_line(drill->prose, MP_LINE_FORMULA, 0);
    mp_line_say(line, formula, pieces, count);
    for (guint i = 0; i < line->pieces->len; i++)
        if (g_array_index(line->pieces, MpPiece, i).kind == MP_PIECE_WORDS)
            g_array_index(line->pieces, MpPiece, i).kind = MP_PIECE_SIGNS;
}

void mp_draft_show_legend(MpDrill *drill)
{
    g_autofree char *legend = mp_index_legend(drill->loaded, NULL, G_MAXUINT, false);

    mp_line_add(mp_prose_line(drill->prose, MP_LINE_NOTE, 0),
                mp_piece_words(_("Free indices: %s"), legend));
}
