#include "render/figure/options.h"

#include <glib/gi18n-lib.h>

const MpSubjectNames mp_subjects[] = {
    {MP_EXPORT_TERM, "term", N_("Term")},
    {MP_EXPORT_TRACE, "trace", N_("Trace")},
    {MP_EXPORT_GRAPH, "graph", N_("Reduction graph")},
    {MP_EXPORT_TILING, "tiling", N_("Tiling")},
    {MP_EXPORT_EXPLANATION, "explanation", N_("Explanation")},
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

MpExportSubject mp_subject_for_format(const MpFormat *format, MpExportSubject wanted)
{
    for (const MpSubjectNames *names = mp_subjects; names->name; names++)
        if (format->subjects == names->subject)
            return names->subject;
    return wanted;
}

static bool is_length(double millimetres)
{
    return millimetres >= MP_SMALLEST_PAGE && millimetres <= MP_LARGEST_PAGE;
}

bool mp_page_size_parse(const char *text, MpPageSize *page)
{
    static const struct {
        const char *name;
        MpPageKind kind;
    } named[] = {{"slide", MP_PAGE_SLIDE}, {"a4", MP_PAGE_A4}, {"letter", MP_PAGE_LETTER}};
    char *rest = NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(named); i++)
        if (g_ascii_strcasecmp(text, named[i].name) == 0) {
            *page = (MpPageSize){.kind = named[i].kind};
            return true;
        }
    *page = (MpPageSize){MP_PAGE_COLUMN, g_ascii_strtod(text, &rest), 0};
    if (g_ascii_tolower(*rest) == 'x')
        *page = (MpPageSize){MP_PAGE_CUSTOM, page->width, g_ascii_strtod(rest + 1, &rest)};
    return (!*rest || g_str_equal(rest, "mm")) && is_length(page->width) &&
           (page->kind == MP_PAGE_COLUMN || is_length(page->height));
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
