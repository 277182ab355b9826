#include "syntax/deck/choices.h"

#include <glib/gi18n-lib.h>

const MpSubjectNames mp_subjects[] = {
    {MP_EXPORT_TERM, "term", N_("Term")},
    {MP_EXPORT_TRACE, "trace", N_("Trace")},
    {MP_EXPORT_GRAPH, "graph", N_("Reduction graph")},
    {MP_EXPORT_TILING, "tiling", N_("Tiling")},
    {MP_EXPORT_CALLS, "calls", N_("Tree of calls")},
    {MP_EXPORT_EXPLANATION, "explanation", N_("Explanation")},
    {MP_EXPORT_LECTURE, "lecture", N_("Lecture")},
    {0},
};

guint mp_subject_row(MpExportSubject subject)
{
    guint row = 0;

    while (mp_subjects[row].subject != subject)
        row++;
    return row;
}

bool mp_subject_of_name(const char *name, MpExportSubject *subject)
{
    for (const MpSubjectNames *names = mp_subjects; names->name; names++)
        if (g_str_equal(name, names->name)) {
            *subject = names->subject;
            return true;
        }
    return false;
}

static const char *const notations[] = {
    [MP_NOTATION_NAMED] = "named", [MP_NOTATION_INDEXED] = "db", [MP_NOTATION_BOTH] = "both"};

const char *mp_notation_name(MpNotation notation)
{
    return notations[notation];
}

bool mp_notation_parse(const char *name, MpNotation *notation)
{
    for (guint i = 0; i < G_N_ELEMENTS(notations); i++)
        if (g_str_equal(name, notations[i])) {
            *notation = i;
            return true;
        }
    return false;
}

bool mp_range_parse(const char *text, MpRange *range)
{
    g_auto(GStrv) ends = g_regex_split_simple("[-–]", text, 0, 0);
    guint count = g_strv_length(ends);
    guint64 first = 0;
    guint64 last = MP_OPEN_END;

    if (count < 1 || count > 2 ||
        !g_ascii_string_to_unsigned(g_strstrip(ends[0]), 10, 0, G_MAXINT32, &first, NULL))
        return false;
    if (*g_strstrip(ends[count - 1]) &&
        !g_ascii_string_to_unsigned(ends[count - 1], 10, 1, G_MAXINT32, &last, NULL))
        return false;
    *range = (MpRange){MAX(1, (guint)first), (guint)last};
    return first <= last;
}

char *mp_refuse_choice(const char *option, const char *value, const char *choices)
{
    return g_strdup_printf(_("%s cannot be “%s”; choose from: %s"), option, value, choices);
}
