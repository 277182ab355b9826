#include "homework/practice.h"

#include "claims/call-claims.h"
#include "claims/mistakes.h"
#include "core/calculus/equality.h"
#include "core/calls/call-graph.h"
#include "core/calls/recursion.h"
#include "core/engine/search.h"
#include "core/engine/zipper.h"
#include "notation/print.h"
#include "syntax/program.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static MpMark wrong(char *comment)
{
    return (MpMark){false, comment, MP_NONE};
}

/* Says what kind of term belongs there, which helps without giving the answer away. */
static const char *hint_at(const MpTerm *expected, const MpTerm *given)
{
    if (expected->kind == given->kind)
        return expected->binder ? _("The binder binds another number of symbols.")
                                : _("Another symbol belongs there.");
    return (const char *[]){[MP_VARIABLE] = _("A variable belongs there."),
                            [MP_MATCHABLE] = _("A matchable belongs there."),
                            [MP_APPLICATION] = _("An application belongs there."),
                            [MP_ABSTRACTION] = _("An abstraction belongs there.")}[expected->kind];
}

static MpMark compare(const MpLoadedTerm *answer, const MpTerm *expected, guint style,
                      bool by_calls)
{
    MpPlace at = mp_term_difference(expected, answer->term);

    if (at == MP_NONE)
        return (MpMark){true, g_strdup(_("Right: it is equal.")), MP_NONE};

    g_autoptr(MpOutline) outline = mp_outline_new(answer, answer->term,
                                                  &(MpOutlineOptions){.budget = 200,
                                                                      .abbreviates = true,
                                                                      .folds_above = MP_SMALL_TERM,
                                                                      .by_calls = by_calls});
    g_autoptr(GArray) highlights = mp_places_new();
    g_autoptr(GString) written = g_string_new(NULL);

    mp_places_add(highlights, at);
    mp_print(written, outline, style | MP_PRINT_UNICODE, highlights);
    return wrong(g_strdup_printf(_("Not equal. It first differs at the part in ⟨ ⟩ of %s. %s"),
                                 written->str,
                                 hint_at(mp_term_at(expected, at), mp_term_at(answer->term, at))));
}

static MpMark mark_next_term(const MpLoadedTerm *answer, const MpPractised *question, guint style)
{

    if (!question->picks->len)
        return wrong(g_strdup(question->term->redexes
                                  ? _("This term is a value, so the strategy gives no next term.")
                                  : _("This term is a normal form, so there is no next term.")));

    g_autoptr(MpTerm) expected = mp_develop(question->term, question->picks, NULL, 0);
    if (!expected)
        return wrong(mp_limit_sentence(MP_END_SIZE_LIMIT));

    MpPlace other = mp_term_equal(expected, answer->term)
                        ? MP_NONE
                        : mp_find_step(question->term, answer->term, NULL);
    char *capture = other == MP_NONE && !mp_term_equal(expected, answer->term)
                        ? mp_guess_capture(answer, question->term, answer->term)
                        : NULL;
    if (other == MP_NONE)
        return capture ? wrong(capture) : compare(answer, expected, style, false);

    guint32 number = mp_redex_number(question->shown, question->term, other);
    return (MpMark){true,
                    number ? g_strdup_printf(_("Right: that is what redex %u gives."), number)
                           : g_strdup(_("Right: a redex that is folded away gives that.")),
                    other};
}

/* The answer is rolled. Any call will do, but a wrong answer is compared with the next. */
static MpMark mark_next_call(const MpLoadedTerm *answer, const MpPractised *question, guint style)
{
    MpPlace at = mp_find_call(question->term, answer->term, NULL);

    if (at != MP_NONE)
        return (MpMark){true, g_strdup(_("Right: one call gives that.")), at};
    if (!question->picks->len)
        return wrong(g_strdup(_("No call can be made, so there is no next term.")));

    g_autoptr(MpTerm) next =
        mp_replay_calls(question->term, &g_array_index(question->picks, MpPlace, 0), 1, NULL);
    g_autoptr(MpTerm) expected = mp_roll(next);
    return compare(answer, expected, style, true);
}

static MpMark mark(MpPractice practice, MpLoadedTerm *answer, const MpPractised *question,
                   guint style)
{
    if (!question->by_calls)
        return practice == MP_PRACTICE_NEXT ? mark_next_term(answer, question, style)
                                            : compare(answer, question->term, style, false);

    g_autoptr(MpTerm) rolled = mp_roll(question->term);
    mp_term_replace(&answer->term, mp_roll(answer->term));
    return practice == MP_PRACTICE_NEXT ? mark_next_call(answer, question, style)
                                        : compare(answer, rolled, style, true);
}

/* The answer is the program's last line, so the error's column is the answer's own. */
static char *first_error(const MpProgram *program)
{
    const GArray *list = mp_program_diagnostics(program)->list;

    for (guint i = 0; i < list->len; i++) {
        const MpDiagnostic *diagnostic = &g_array_index(list, MpDiagnostic, i);

        if (diagnostic->severity == MP_SEVERITY_ERROR)
            return g_strchomp(g_strdup_printf(_("That cannot be read. Column %u: %s. %s"),
                                              diagnostic->location.column, diagnostic->message,
                                              diagnostic->mend ? diagnostic->mend : ""));
    }
    return NULL;
}

MpMark mp_mark_answer(MpPractice practice, const char *answer, const char *source,
                      const MpPractised *question)
{
    g_autofree char *text = g_strconcat(source, "\n;\n", answer, NULL);
    g_autoptr(MpProgram) program = mp_program_read(text);
    guint count = mp_program_term_count(program);
    const MpExpression *written = count ? mp_program_term(program, count - 1) : NULL;

    if (mp_program_has_errors(program))
        return wrong(first_error(program));
    if (!written || mp_expression_span(written).start < strlen(source))
        return wrong(g_strdup(_("Type one term.")));

    bool indexed = mp_expression_is_indexed(written);
    if (practice == MP_PRACTICE_INDEXED && !indexed)
        return wrong(g_strdup(_("Write this one with indices, as in \\_1 ^1_1. 1_1")));
    if (practice == MP_PRACTICE_NAMED && indexed)
        return wrong(g_strdup(_("Write this one with names, as in \\[x] ^x. x")));

    MpEnumeration *free = mp_enumeration_copy(question->loaded->free);
    g_autoptr(MpLoadedTerm) given =
        mp_loaded_term_new(mp_program_build(program, written, free), free);
    mp_loaded_term_adopt_definitions(given, question->loaded);
    guint style = indexed ? MP_PRINT_INDEXED : MP_PRINT_NAMED;
    return mark(practice, given, question, style);
}
