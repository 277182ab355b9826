#include "cli/mark/summary.h"

#include "cli/mark/columns.h"
#include "homework/exercises.h"

#include <glib/gi18n-lib.h>

enum { MOST_SLIPS_SHOWN = 3 };

typedef struct {
    const MpSlip *slip;
    guint students;
} SlipCount;

typedef struct {
    MpSymbol exercise;
    guint right, untouched;
    GArray *slips; /* SlipCount */
} Tally;

struct MpSummary {
    guint marked, unread;
    guint64 earned, possible; /* by all who were marked, in hundredths */
    GArray *tallies;
};

static void clear_tally(gpointer data)
{
    g_array_unref(((Tally *)data)->slips);
}

MpSummary *mp_summary_new(void)
{
    MpSummary *summary = g_new0(MpSummary, 1);

    summary->tallies = g_array_new(false, true, sizeof(Tally));
    g_array_set_clear_func(summary->tallies, clear_tally);
    return summary;
}

void mp_summary_free(MpSummary *summary)
{
    g_array_unref(summary->tallies);
    g_free(summary);
}

static gint commonest_first(gconstpointer first, gconstpointer second)
{
    const SlipCount *a = first, *b = second;

    if (a->students != b->students)
        return a->students > b->students ? -1 : 1;
    return g_strcmp0(a->slip->name, b->slip->name);
}

static void count_slip(GArray *slips, const MpSlip *slip)
{
    guint i = 0;

    while (i < slips->len && g_array_index(slips, SlipCount, i).slip != slip)
        i++;
    if (i == slips->len)
        g_array_append_vals(slips, &(SlipCount){slip, 0}, 1);
    g_array_index(slips, SlipCount, i).students++;
    g_array_sort(slips, commonest_first);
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
        tally->untouched += grade->is_untouched;
        if (!tally->slips)
            tally->slips = g_array_new(false, false, sizeof(SlipCount));
        if (!grade->holds && grade->slip.slip)
            count_slip(tally->slips, grade->slip.slip);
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

static char *slips_text(const GArray *slips)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < MIN(slips->len, MOST_SLIPS_SHOWN); i++) {
        const SlipCount *count = &g_array_index(slips, SlipCount, i);

        g_string_append_printf(text, "%s%s (%u)", i ? ", " : "", _(count->slip->label),
                               count->students);
    }
    return g_string_free(text, false);
}

enum { COLUMNS = 4 };

/* The heading and then each exercise, cell by cell. */
static GPtrArray *table_cells(const MpSummary *summary)
{
    /* Translators: the middle two head numbers of students. */
    const char *heading[COLUMNS] = {_("exercise"), C_("marks", "right"), _("not tried"),
                                    _("commonest slips")};
    GPtrArray *cells = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < COLUMNS; i++)
        g_ptr_array_add(cells, g_strdup(heading[i]));
    for (guint i = 0; i < summary->tallies->len; i++) {
        const Tally *tally = &g_array_index(summary->tallies, Tally, i);
        guint percent = (guint)rounded_quotient(100 * (guint64)tally->right, summary->marked);

        g_ptr_array_add(cells, g_strdup(tally->exercise));
        g_ptr_array_add(cells,
                        g_strdup_printf("%u/%u (%u%%)", tally->right, summary->marked, percent));
        g_ptr_array_add(cells, g_strdup_printf("%u", tally->untouched));
        g_ptr_array_add(cells, slips_text(tally->slips));
    }
    return cells;
}

static void append_table(GString *out, const GPtrArray *cells)
{
    guint widths[COLUMNS] = {0};

    for (guint i = 0; i < cells->len; i++)
        widths[i % COLUMNS] = MAX(widths[i % COLUMNS], mp_text_width(cells->pdata[i]));
    for (guint row = 0; row < cells->len; row += COLUMNS) {
        g_autoptr(GString) line = g_string_new(NULL);

        for (guint column = 0; column < COLUMNS; column++)
            mp_append_cell(line, cells->pdata[row + column], widths[column]);
        g_string_append_printf(out, "%s\n", g_strchomp(line->str));
    }
}

char *mp_summary_text(const MpSummary *summary)
{
    GString *out = g_string_new(NULL);

    append_totals(out, summary);
    if (summary->marked) {
        g_autoptr(GPtrArray) cells = table_cells(summary);

        append_table(g_string_append_c(out, '\n'), cells);
    }
    return g_string_free(out, false);
}
