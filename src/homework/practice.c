#include "homework/practice.h"

#include "claims/call-claims.h"
#include "core/engine/search.h"
#include "core/engine/zipper.h"
#include "notation/print.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { LARGEST_TERM = 100000, MOST_FREE_SYMBOLS = 1000 };

/* Takes over the comment. */
static MpFeedback wrong(char *comment)
{
    return (MpFeedback){.comment = comment, .in_question = MP_NONE, .fires = MP_NONE};
}

static const MpNamedClaim *last_exercise(const MpProgram *sheet)
{
    const GArray *claims = mp_program_named_claims(sheet);

    return &g_array_index(claims, MpNamedClaim, claims->len - 1);
}

/* The sheet's dots start a line, so that the columns of an error are the answer's own. */
static MpFeedback judge(MpProgram *sheet, const char *answer)
{
    if (!answer[strspn(answer, " \t")])
        return wrong(g_strdup(_("Type an answer first.")));

    g_auto(MpGrade) grade = mp_mark_typed(sheet, last_exercise(sheet), answer,
                                          MP_RULING_UNDERLINES | MP_RULING_WITHHOLDS);
    bool means_question = grade.slip.slip && grade.slip.side == MP_FIRST;

    return (MpFeedback){grade.holds, g_strdup(grade.holds ? _("Right.") : grade.why),
                        grade.underlined, means_question ? grade.slip.at : MP_NONE, MP_NONE};
}

MpFeedback mp_practise_drill(const MpDrill *drill, const char *answer)
{
    g_autofree char *exercise = mp_drill_text(drill, false);
    g_autoptr(GString) text = g_string_append(g_string_new(mp_drill_declarations()), exercise);

    /* At the start of a line, x := a would be read as a definition. */
    g_string_replace(text, " ...", strstr(answer, ":=") ? "\n ..." : "\n...", 1);

    g_autoptr(MpProgram) sheet = mp_program_read(text->str);
    return judge(sheet, answer);
}

/* The source with one more exercise, in which the free symbols are numbered as the panes show. */
static MpProgram *sheet_of(const MpPractised *practised, const char *source, const MpTerm *term,
                           guint style, const char *heading, const char *arrow)
{
    const MpLoadedTerm *loaded = practised->loaded;
    g_autoptr(GString) text = g_string_new(source);
    g_autofree char *written =
        (practised->by_calls ? mp_term_text_by_calls : mp_term_text)(loaded, term, style, 0);

    g_string_append(text, "\n;\n");
    for (guint32 number = 1; number <= mp_enumeration_length(loaded->free); number++)
        g_string_append_printf(text, "free %s\n", mp_enumeration_name(loaded->free, number));
    g_string_append_printf(text, "claim practice%s: %s\n  %s\n...\n", heading, written, arrow);

    MpProgram *sheet = mp_program_read(text->str);
    mp_program_set_rules(sheet, loaded->rules);
    return sheet;
}

/* A source in a foreign notation may not let ours follow it; its definitions are then left out. */
static MpProgram *new_sheet(const MpPractised *practised, const MpTerm *term, guint style,
                            const char *heading, const char *arrow)
{
    g_autoptr(MpProgram) sheet =
        sheet_of(practised, practised->source, term, style, heading, arrow);

    if (!mp_program_has_errors(sheet))
        return g_steal_pointer(&sheet);

    MpPractised by_steps = *practised;
    by_steps.by_calls = false;
    return sheet_of(&by_steps, "", term, style, heading, arrow);
}

/* The redex or the call that a right answer starts with. */
static MpPlace first_move(const MpPractised *practised, const MpProgram *sheet, const char *answer)
{
    MpSpan dots = mp_claim_link(sheet, last_exercise(sheet), 0)->gap;
    g_autofree char *text = mp_edit_apply(&(MpEdit){dots, (char *)answer}, mp_program_text(sheet));
    g_autoptr(MpProgram) solved = mp_program_read_answers(text, sheet);
    const MpNamedClaim *claim = mp_program_find_claim(solved, last_exercise(sheet)->name);
    g_autoptr(MpEnumeration) free = mp_program_enumeration(solved);
    g_autoptr(MpTerm) next = mp_program_build(solved, mp_claim_link(solved, claim, 0)->right, free);

    return (practised->by_calls ? mp_find_call : mp_find_step)(practised->term, next, NULL);
}

/* One step of a strategy may fire several redexes. */
static bool is_strategys_step(const MpPractised *practised, const char *answer)
{
    g_autoptr(MpTerm) next = practised->by_calls || practised->picks->len < 2
                                 ? NULL
                                 : mp_develop(practised->term, practised->picks, NULL, 0);

    if (!next || next->size > LARGEST_TERM)
        return false;

    g_autoptr(MpProgram) sheet = new_sheet(practised, next, MP_PRINT_NAMED, "", "==");
    MpFeedback feedback = judge(sheet, answer);
    g_free(feedback.comment);
    return feedback.right;
}

static MpFeedback judge_next_term(const MpPractised *practised, const char *answer)
{
    if (!practised->picks->len)
        return wrong(g_strdup(practised->by_calls
                                  ? _("No call can be made, so there is no next term.")
                              : practised->term->redexes
                                  ? _("This term is a value, so the strategy gives no next term.")
                                  : _("This term is a normal form, so there is no next term.")));
    if (is_strategys_step(practised, answer))
        return (MpFeedback){true, g_strdup(_("Right.")), {0, 0}, MP_NONE, MP_NONE};

    g_autoptr(MpProgram) sheet = new_sheet(practised, practised->term, MP_PRINT_NAMED, "",
                                           practised->by_calls ? "=>" : "->");
    MpFeedback feedback = judge(sheet, answer);
    if (feedback.right)
        feedback.fires = first_move(practised, sheet, answer);
    return feedback;
}

MpFeedback mp_practise_term(MpPractice practice, const MpPractised *practised, const char *answer)
{
    if (practised->term->size > LARGEST_TERM ||
        mp_enumeration_length(practised->loaded->free) > MOST_FREE_SYMBOLS)
        return wrong(g_strdup(_("This term is too large to practise on.")));
    if (practice == MP_PRACTICE_NEXT)
        return judge_next_term(practised, answer);

    bool indexed = practice == MP_PRACTICE_INDEXED;
    g_autoptr(MpProgram) sheet =
        new_sheet(practised, practised->term, indexed ? MP_PRINT_NAMED : MP_PRINT_INDEXED,
                  indexed ? " (with indices)" : " (with names)", "==");
    return judge(sheet, answer);
}
