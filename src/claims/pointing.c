#include "claims/pointing.h"

#include "core/calculus/equality.h"
#include "notation/excerpt.h"
#include "notation/shown-names.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { QUOTED_PARTS = 30 };

char *mp_quote(const MpPointing *pointing, MpSide side, const MpLoadedTerm *loaded,
               const MpTerm *term, MpPlace at)
{
    g_autoptr(MpTerm) shown = mp_term_as_shown(loaded, term);
    g_autoptr(MpOutline) outline =
        mp_excerpt(loaded, shown, at, (MpOutlineOptions){.budget = QUOTED_PARTS});

    return mp_outline_text(outline, side == MP_FIRST ? pointing->first_style : pointing->style);
}

char *mp_point_at(MpPointing *pointing, MpSide side, const MpLoadedTerm *loaded, const MpTerm *term,
                  MpPlace at)
{
    g_autofree char *place =
        pointing->quotes ? mp_quote(pointing, side, loaded, term, at) : mp_position_text(term, at);

    pointing->places[side] = at;
    /* Translators: both follow “at”. */
    return g_strdup_printf(pointing->quotes ? _("the underlined %s") : _("position %s"), place);
}

char *mp_difference_sentence(MpPointing *pointing, const MpLoadedTerm *loaded,
                             const MpTerm *expected, const MpTerm *given)
{
    MpPlace at = mp_term_difference(expected, given);

    if (at == MP_NONE)
        return NULL;

    g_autofree char *place = mp_point_at(pointing, MP_SECOND, loaded, given, at);
    if (pointing->withholds)
        return g_strdup_printf(_("It first goes wrong at %s."), place);

    g_autofree char *right = mp_quote(pointing, MP_SECOND, loaded, expected, at);
    g_autofree char *wrong = mp_quote(pointing, MP_SECOND, loaded, given, at);
    if (g_str_equal(right, wrong))
        return g_strdup_printf(
            _("They first differ at %s: both have %s, but not bound by the same binder."), place,
            wrong);
    return g_strdup_printf(_("They first differ at %s: %s stands where %s is expected."), place,
                           wrong, right);
}

char *mp_slip_sentence(MpPointing *pointing, const MpLoadedTerm *loaded,
                       const MpTerm *const sides[2], MpFinding finding)
{
    pointing->slip = finding;
    if (!finding.slip || !finding.slip->advice)
        return NULL;

    const MpTerm *term = sides[finding.side];
    g_autofree char *quoted = mp_quote(pointing, finding.side, loaded, term, finding.at);
    g_autofree char *place = pointing->places[finding.side] == finding.at
                                 /* Translators: it follows “at”, for a place just spoken of. */
                                 ? g_strdup(_("that place"))
                                 : mp_point_at(pointing, finding.side, loaded, term, finding.at);
    return g_strdup_printf(_(finding.slip->advice), place, quoted);
}
