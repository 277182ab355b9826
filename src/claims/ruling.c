#include "claims/ruling.h"

#include "notation/print.h"

#include <glib/gi18n-lib.h>

MpRuling mp_ruled(MpTruth truth, const char *why)
{
    return (MpRuling){.truth = truth, .why = g_strdup(why)};
}

MpRuling mp_ruled_unfinished(const char *why)
{
    return (MpRuling){.truth = MP_DOES_NOT_HOLD, .is_unfinished = true, .why = g_strdup(why)};
}

void mp_ruling_add(MpRuling *ruling, const char *sentence)
{
    g_autofree char *why = ruling->why;

    ruling->why = g_strjoin(" ", why, sentence, NULL);
}

void mp_ruling_clear(MpRuling *ruling)
{
    g_clear_pointer(&ruling->why, g_free);
    g_clear_pointer(&ruling->mend.text, g_free);
}

static bool is_ascii(const MpProgram *program, const MpExpression *expression)
{
    MpSpan span = mp_expression_span(expression);

    for (guint32 i = span.start; i < span.end; i++)
        if ((guchar)mp_program_text(program)[i] >= 0x80)
            return false;
    return true;
}

/* The MpPrint flags. A name reads the same with a hat on it or before it, but 3_1 and 3₁ and 3 are
 * three ways to write an index. */
static guint print_style(const MpProgram *program, const MpExpression *expression, bool classic)
{
    guint style = classic ? MP_PRINT_CLASSIC : 0;

    if (!mp_expression_is_indexed(expression))
        return style | MP_PRINT_UNICODE;
    return style | MP_PRINT_INDEXED | (is_ascii(program, expression) ? 0 : MP_PRINT_UNICODE);
}

MpPointing mp_pointing_for(const MpProgram *program, const MpExpression *first,
                           const MpExpression *second, guint style)
{
    MpPointing pointing = MP_POINTING(style & MP_RULING_UNDERLINES);
    bool classic = (style & MP_RULING_CLASSIC) ||
                   (mp_expression_is_classic(first) && mp_expression_is_classic(second));

    pointing.first_style = print_style(program, first, classic);
    pointing.style = print_style(program, second, classic);
    pointing.withholds = style & MP_RULING_WITHHOLDS;
    return pointing;
}

const char *mp_unfilled_gap_sentence(void)
{
    return _("The gap is not filled in.");
}

const char *mp_notation_sentence(bool indexed)
{
    return indexed ? _("This must be written with indices, as in \\_1 ^1_1. 1_1.")
                   : _("This must be written with names, as in \\[x] ^x. x.");
}

char *mp_unwritten_sentence(MpSymbol definition)
{
    return g_strdup_printf(_("The definition of %s is still to be written."), definition);
}

const char *mp_truth_sign(MpTruth truth)
{
    static const char *const signs[] = {
        [MP_HOLDS] = "✓", [MP_DOES_NOT_HOLD] = "✗", [MP_NOT_SETTLED] = "?"};

    return signs[truth];
}

const char *mp_ruling_sign(const MpRuling *ruling)
{
    return ruling->is_unfinished ? "○" : mp_truth_sign(ruling->truth);
}
