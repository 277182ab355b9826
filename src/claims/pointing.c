#include "claims/pointing.h"

#include "core/calculus/equality.h"
#include "notation/excerpt.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

char *mp_point_at(MpPointing *pointing, MpSide side, const MpLoadedTerm *loaded, const MpTerm *term,
                  MpPlace at)
{
    g_autofree char *place = pointing->quotes ? mp_excerpt_text(loaded, term, at, pointing->style)
                                              : mp_position_text(term, at);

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
    g_autofree char *right = mp_excerpt_text(loaded, expected, at, pointing->style);
    g_autofree char *wrong = mp_excerpt_text(loaded, given, at, pointing->style);
    if (g_str_equal(right, wrong))
        return g_strdup_printf(
            _("They first differ at %s: both have %s, but not bound by the same binder."), place,
            wrong);
    return g_strdup_printf(_("They first differ at %s: %s stands where %s is expected."), place,
                           wrong, right);
}
