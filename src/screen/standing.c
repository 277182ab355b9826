#include "screen/standing.h"

#include "document/history/level.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

static void describe_steps(GString *text, const MpCurrentTerm *current)
{
    g_string_printf(text, _("Step %'u"), current->position);
    g_string_append(text, " · ");
    if (current->choices)
        g_string_append_printf(
            text, g_dngettext(GETTEXT_PACKAGE, "%'u redex", "%'u redexes", current->choices),
            current->choices);
    else
        g_string_append(text, _("normal form"));
    if (current->waiting)
        g_string_append_printf(
            g_string_append(text, " · "),
            g_dngettext(GETTEXT_PACKAGE, "%'u match waits", "%'u matches wait", current->waiting),
            current->waiting);
}

static void describe_calls(GString *text, const MpCurrentTerm *current)
{
    /* Plain steps belong to no call, and so the steps are given too once there are any. */
    g_autofree char *done = current->count.moves == current->line
                                ? mp_calls_phrase(current->count.moves)
                                : mp_count_phrase(current->count);

    /* Translators: as in “After 3 calls”. */
    g_string_printf(text, _("After %s"), done);
    if (current->choices)
        g_string_append_printf(g_string_append(text, " · "),
                               g_dngettext(GETTEXT_PACKAGE, "%'u call can be made",
                                           "%'u calls can be made", current->choices),
                               current->choices);
    if (!current->picks->len)
        g_string_append_printf(text, " · %s",
                               current->choices ? _("a value") : mp_final_term_word(current->term));
    if (current->waiting)
        g_string_append_printf(
            g_string_append(text, " · "),
            g_dngettext(GETTEXT_PACKAGE, "%'u call waits", "%'u calls wait", current->waiting),
            current->waiting);
    if (current->count.unmatched.count)
        g_string_append_printf(g_string_append(text, " · "), _("nothing matched call %'u"),
                               (guint)current->count.unmatched.first);
}

char *mp_describe_standing(const MpCurrentTerm *current)
{
    if (current->withheld.views)
        return g_strdup(_("The other views come back once this exercise is solved"));

    GString *text = g_string_new(NULL);
    if (current->step_in_line && current->is_in_move)
        g_string_printf(text, _("Inside call %'u, after step %'u of %'u"),
                        (guint)current->count.moves + 1, current->step_in_line,
                        current->line_steps);
    else if (current->step_in_line)
        g_string_printf(text, _("Between calls, after step %'u of %'u"), current->step_in_line,
                        current->line_steps);
    else if (current->level->shows_calls)
        describe_calls(text, current);
    else
        describe_steps(text, current);
    for (guint trackers = current->trackers; trackers; trackers &= trackers - 1) {
        guint tracker = (guint)__builtin_ctz(trackers);

        g_string_append_printf(text, " · %s ", mp_tracker_sign(tracker));
        g_string_append_printf(text, current->residuals[tracker] ? "×%'u" : _("gone"),
                               current->residuals[tracker]);
    }
    if (current->entered)
        g_string_append_printf(text, " · %s", current->entered);
    if (current->outline->elides)
        g_string_append_printf(g_string_append(text, " · "), _("%'u nodes; click … for more"),
                               current->term->size);
    return g_string_free(text, false);
}
