#include "cli/mark/summary.h"

#include "cli/mark/columns.h"
#include "homework/exercises.h"

#include <glib/gi18n-lib.h>

typedef struct {
    MpSymbol exercise;
    guint right;
} Tally;

struct MpSummary {
    guint marked, unread;
    guint64 earned, possible; /* by all who were marked, in hundredths */
    GArray *tallies;
};

MpSummary *mp_summary_new(void)
{
    MpSummary *summary = g_new0(MpSummary, 1);

    summary->tallies = g_array_new(false, true, sizeof(Tally));
    return summary;
}

void mp_summary_free(MpSummary *summary)
{
    g_array_unref(summary->tallies);
    g_free(summary);
}

void mp_summary_add(MpSummary *summary, const GArray *grades, bool is_unread)
{
    if (is_unread) {
        summary->unread++;
        return;
    }
    summary->marked++;
    g_array_set_size(summary->tallies, grades->len);
    for (guint i = 0; i < grades->len; i++) {
        const MpGrade *grade = &g_array_index(grades, MpGrade, i);
        Tally *tally = &g_array_index(summary->tallies, Tally, i);

        tally->exercise = grade->exercise->name;
        tally->right += grade->holds;
        summary->earned += grade->holds ? grade->exercise->points : 0;
        summary->possible += grade->exercise->points;
    }
}

static guint64 rounded_quotient(guint64 dividend, guint64 divisor)
{
    return (dividend + divisor / 2) / divisor;
}

static void append_totals(GString *out, const MpSummary *summary)
{
    if (summary->marked) {
        g_autofree char *mean = mp_points_text(rounded_quotient(summary->earned, summary->marked));
        g_autofree char *most = mp_points_text(summary->possible / summary->marked);

        g_string_append_printf(
            out,
            g_dngettext(GETTEXT_PACKAGE, "%u submission is marked, with %s points of %s.",
                        "%u submissions are marked, with a mean of %s points of %s.",
                        summary->marked),
            summary->marked, mean, most);
    }
    if (summary->unread)
        g_string_append_printf(
            g_string_append(out, summary->marked ? " " : ""),
            g_dngettext(GETTEXT_PACKAGE, "%u submission could not be read, and is not counted.",
                        "%u submissions could not be read, and are not counted.", summary->unread),
            summary->unread);
    g_string_append_c(out, '\n');
}

static char *share_text(guint right, guint marked)
{
    return g_strdup_printf("%u/%u (%u%%)", right, marked,
                           (guint)rounded_quotient(100 * (guint64)right, marked));
}

char *mp_summary_text(const MpSummary *summary)
{
    GString *out = g_string_new(NULL);
    guint name_width = mp_text_width(_("exercise"));

    append_totals(out, summary);
    if (!summary->marked)
        return g_string_free(out, false);
    for (guint i = 0; i < summary->tallies->len; i++)
        name_width =
            MAX(name_width, mp_text_width(g_array_index(summary->tallies, Tally, i).exercise));

    mp_append_cell(g_string_append_c(out, '\n'), _("exercise"), name_width);
    /* Translators: heads the number of students who got an exercise right. */
    g_string_append_printf(out, "%s\n", C_("marks", "right"));
    for (guint i = 0; i < summary->tallies->len; i++) {
        const Tally *tally = &g_array_index(summary->tallies, Tally, i);
        g_autofree char *share = share_text(tally->right, summary->marked);

        mp_append_cell(out, tally->exercise, name_width);
        g_string_append_printf(out, "%s\n", share);
    }
    return g_string_free(out, false);
}
