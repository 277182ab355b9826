#include "document/deck/note-prose.h"

#include "syntax/deck/formulas.h"
#include "syntax/notes.h"

#include <string.h>

static void add_words(MpLine *line, const char *text, guint32 start, guint32 end)
{
    if (start < end)
        mp_line_add(line, mp_piece_words("%.*s", (int)(end - start), text + start));
}

static void add_formula(MpLine *line, const GArray *parts)
{
    for (guint i = 0; i < parts->len; i++) {
        const MpFormulaPart *part = &g_array_index(parts, MpFormulaPart, i);
        MpPiece term = mp_piece_term(mp_outline_ref(part->outline), part->style);

        term.has_arrows = line->kind == MP_LINE_FORMULA;
        if (part->sign)
            mp_line_add(line, mp_piece_signs(part->sign));
        mp_line_add(line, term);
    }
}

/* A formula that cannot be read stays among the words. */
static void add_text(MpLine *line, const char *text, const MpProgram *program)
{
    guint32 done = 0;

    for (MpSpan span = {0}; mp_formula_find(text, span.end, &span);) {
        g_autoptr(GArray) parts = mp_formula_read(text, span, program);

        if (!parts)
            continue;
        add_words(line, text, done, span.start);
        add_formula(line, parts);
        done = span.end;
    }
    add_words(line, text, done, (guint32)strlen(text));
}

MpProse *mp_note_heading(const MpProgram *program, const char *note)
{
    g_autofree char *title = note ? mp_note_title(note) : NULL;
    MpProse *prose = title ? mp_prose_new(NULL) : NULL;

    if (prose)
        add_text(mp_prose_line(prose, MP_LINE_HEADING, 0), title, program);
    return prose;
}

static void add_paragraph(MpProse *prose, const char *paragraph, const MpProgram *program)
{
    bool is_item = mp_paragraph_is_item(paragraph);
    bool is_formula = mp_paragraph_is_formula(paragraph);
    MpLine *line =
        mp_prose_line(prose, is_formula ? MP_LINE_FORMULA : MP_LINE_NOTE, is_formula ? 2 : is_item);

    line->is_item = is_item;
    if (is_item)
        mp_line_add(line, mp_piece_words("•  "));
    add_text(line, paragraph + (is_item ? strlen(MP_ITEM_SIGN) : 0), program);
}

MpProse *mp_note_prose(const MpProgram *program, const char *note)
{
    g_auto(GStrv) paragraphs = note ? mp_note_paragraphs(note) : NULL;

    if (!paragraphs || !paragraphs[1])
        return NULL;

    MpProse *prose = mp_prose_new(NULL);
    prose->is_spaced = true;
    for (GStrv paragraph = paragraphs + 1; *paragraph; paragraph++)
        add_paragraph(prose, *paragraph, program);
    return prose;
}
