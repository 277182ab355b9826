#include "render/figure/options.h"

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
