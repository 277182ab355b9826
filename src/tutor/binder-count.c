#include "tutor/binder-count.h"

#include "notation/print.h"

#include <glib/gi18n-lib.h>

enum { MOST_TOLD = 12 };

GArray *mp_count_binders(const MpOutline *outline, guint32 index)
{
    GArray *passed = g_array_new(false, false, sizeof(MpPassed));
    const MpPart *read = &outline->parts[index];
    guint32 count = 0;

    for (guint32 part = index; part != read->binder && part-- > 0;) {
        if (outline->parts[part].kind != MP_PART_ABSTRACTION || outline->parts[part].end <= index)
            continue;

        MpSide side = index >= mp_outline_child(outline, part, MP_SECOND);
        MpPassed binder = {part, mp_sort_bound_on(side) == read->term->kind ? ++count : 0};
        g_array_append_val(passed, binder);
    }
    return passed;
}

static void tell_binder(MpProse *prose, const MpOutline *outline, MpPassed passed, bool variable)
{
    const MpBinder *names = outline->parts[passed.part].names;
    g_autoptr(GString) head = g_string_new("λ[");
    const char *sentence = NULL;

    for (guint32 j = 0; j < MIN(names->arity, 4); j++)
        g_string_append_printf(head, "%s%s", j ? "," : "", names->names[j]);
    g_string_append(head, names->arity > 4 ? ",…]" : "]");
    if (passed.count)
        sentence = variable ? _("{1} counts as {2}: the index is in its body.")
                            : _("{1} counts as {2}: the index is in its pattern.");
    else
        sentence =
            variable
                ? _("{1} does not count: the index is in its pattern, where it binds no variables.")
                : _("{1} does not count: the index is in its body, where it binds no matchables.");
    mp_line_say(mp_prose_line(prose, MP_LINE_NOTE, 1), sentence,
                (MpPiece[]){mp_piece_signs(head->str), mp_piece_words("%u", passed.count)}, 2);
}

MpProse *mp_narrate_binder_count(const MpOutline *outline, guint32 index)
{
    const MpPart *read = &outline->parts[index];
    bool variable = read->term->kind == MP_VARIABLE;
    g_autoptr(GArray) passed = mp_count_binders(outline, index);
    g_autoptr(MpTerm) shown = mp_index(read->term->kind, read->primary, read->term->secondary);
    MpProse *prose = mp_prose_new(g_strdup(_("Reading an index")));
    guint32 counted = 0;

    mp_line_say(mp_prose_line(prose, MP_LINE_FORMULA, 0),
                variable ? _("{1} is a variable index") : _("{1} is a matchable index"),
                (MpPiece[]){mp_piece_term(
                    mp_outline_new(outline->loaded, shown, &(MpOutlineOptions){.nameless = true}),
                    MP_PRINT_INDEXED)},
                1);
    mp_line_say(mp_prose_line(prose, MP_LINE_HEADING, 0),
                passed->len ? _("On the way out") : _("No binder is round it"), NULL, 0);
    for (guint i = 0; i < passed->len; i++) {
        MpPassed binder = g_array_index(passed, MpPassed, i);

        counted = MAX(counted, binder.count);
        if (i < MOST_TOLD || i + 1 == passed->len)
            tell_binder(prose, outline, binder, variable);
        else if (i == MOST_TOLD)
            mp_line_add(mp_prose_line(prose, MP_LINE_NOTE, 1), mp_piece_words("…"));
    }

    MpPiece name = mp_piece_symbol(read->term->kind, read->name);
    MpLine *end = mp_prose_line(prose, MP_LINE_GOOD, 0);
    if (read->binder != MP_NONE)
        mp_line_say(end, _("It is symbol {1} of that binder: {2}"),
                    (MpPiece[]){mp_piece_words("%u", read->term->secondary), name}, 2);
    else
        mp_line_say(end, _("It is free symbol {1}: {2}"),
                    (MpPiece[]){counted ? mp_piece_words("%u − %u = %u", read->primary, counted,
                                                         read->primary - counted)
                                        : mp_piece_words("%u", read->primary),
                                name},
                    2);
    return prose;
}
