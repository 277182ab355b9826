#include "render/figure/options.h"

static bool is_length(double millimetres)
{
    return millimetres >= MP_SMALLEST_PAGE && millimetres <= MP_LARGEST_PAGE;
}

bool mp_page_size_parse(const char *text, MpPageSize *page)
{
    static const char *const names[] = {
        [MP_PAGE_SLIDE] = "slide", [MP_PAGE_A4] = "a4", [MP_PAGE_LETTER] = "letter"};
    char *rest = NULL;

    for (MpPageKind kind = MP_PAGE_SLIDE; kind <= MP_PAGE_LETTER; kind++)
        if (g_ascii_strcasecmp(text, names[kind]) == 0) {
            *page = (MpPageSize){.kind = kind};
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
    guint64 last = G_MAXINT32;

    if (count < 1 || count > 2 ||
        !g_ascii_string_to_unsigned(g_strstrip(ends[0]), 10, 0, G_MAXINT32, &first, NULL))
        return false;
    if (*g_strstrip(ends[count - 1]) &&
        !g_ascii_string_to_unsigned(ends[count - 1], 10, 1, G_MAXINT32, &last, NULL))
        return false;
    *range = (MpRange){MAX(1, (guint)first), (guint)last};
    return first <= last;
}
