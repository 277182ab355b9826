#include "homework/starts.h"

#include "syntax/deck/slides.h"

guint mp_start_count(const MpProgram *program)
{
    return mp_program_term_count(program) + mp_program_named_claims(program)->len;
}

guint mp_start_chosen(const MpProgram *program, guint choice)
{
    guint count =
        choice == MP_USUAL_START ? mp_program_term_count(program) : mp_start_count(program);

    return MIN(choice, MAX(count, 1) - 1);
}

const MpNamedClaim *mp_start_claim(const MpProgram *program, guint index)
{
    guint terms = mp_program_term_count(program);

    return index >= terms && index < mp_start_count(program)
               ? &g_array_index(mp_program_named_claims(program), MpNamedClaim, index - terms)
               : NULL;
}

const MpLink *mp_start_gap(const MpProgram *program, guint index)
{
    const MpNamedClaim *claim = mp_start_claim(program, index);

    for (guint i = 0; claim && i < claim->link_count; i++)
        if (mp_link_is_gap(mp_claim_link(program, claim, i)))
            return mp_claim_link(program, claim, i);
    return NULL;
}

const MpExpression *mp_start_term(const MpProgram *program, guint index)
{
    const MpNamedClaim *claim = mp_start_claim(program, index);
    const MpLink *gap = mp_start_gap(program, index);

    if (!claim)
        return mp_program_term(program, index);
    if (!gap)
        return mp_claim_link(program, claim, 0)->left;
    return gap->right ? mp_link_source(gap) : gap->left;
}

MpSpan mp_start_dots(const MpProgram *program, guint index)
{
    const MpNamedClaim *claim = mp_start_claim(program, index);
    const MpLink *gap = mp_start_gap(program, index);

    for (guint i = 0; claim && i < claim->link_count; i++) {
        MpSymbol awaited = mp_link_awaits(mp_claim_link(program, claim, i));

        if (awaited)
            return mp_program_definition_gap(program, awaited);
    }
    return gap ? gap->gap : (MpSpan){0, 0};
}

MpWithheld mp_start_withheld(const MpProgram *program, guint index, MpSymbol solved)
{
    const MpNamedClaim *claim = mp_start_claim(program, index);

    if (!claim || claim->name == solved)
        return (MpWithheld){0};

    const MpExpression *term = mp_start_term(program, index);
    const MpLink *first = mp_claim_link(program, claim, 0);
    bool translates = claim->notation || first->arrow.relation.kind == MP_LINK_EQUAL;
    return (MpWithheld){.steps = first->question || claim->by_hand,
                        .views = first->question || (claim->by_hand && translates),
                        .indexed = mp_expression_is_indexed(term) ||
                                   mp_expression_notations(term, true) == MP_WITH_INDICES};
}

MpSpan mp_start_span(const MpProgram *program, guint index)
{
    const MpNamedClaim *claim = mp_start_claim(program, index);

    return claim ? claim->span : mp_expression_span(mp_program_term(program, index));
}

const char *mp_start_note(const MpProgram *program, guint index)
{
    guint slide = mp_slide_of_start(program, index);

    return slide == MP_NONE ? NULL : mp_slide_at(program, slide)->note;
}
