/* The caller's side of layout-helper.c, which describes the exchange. */
#include "base/installation.h"
#include "render/graph/placement.h"
#include "system/system.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum { PATIENCE_MS = 2000, MOST_POINTS = 10000 };

/* In points. The rows of a wide graph are set further apart, so that it is no ribbon. */
static long row_gap(const MpLayout *layout)
{
    enum { LEAST = 34, MOST = 220 };
    g_autofree guint32 *rows = mp_layers_of(layout->subgraph, false);
    guint32 gaps = 1;

    for (guint32 i = 0; i < layout->subgraph->node_count; i++)
        gaps = MAX(gaps, rows[i]);

    /* Graphviz spreads a graph wider than the layers do. */
    double lacking = 1.25 * layout->width / MP_WIDEST_ASPECT - layout->height;
    return layout->width < 900 ? LEAST : lround(CLAMP(LEAST + lacking / gaps, LEAST, MOST));
}

static char *describe(const MpLayout *layout)
{
    const MpSubgraph *subgraph = layout->subgraph;
    GString *request = g_string_new(NULL);

    g_string_printf(request, "%u %u %ld\n", subgraph->node_count, subgraph->edge_count,
                    row_gap(layout));
    for (guint32 i = 0; i < subgraph->node_count; i++)
        g_string_append_printf(request, "%ld %ld\n", lround(layout->nodes[i].rect.width),
                               lround(layout->nodes[i].rect.height));
    for (guint32 i = 0; i < subgraph->edge_count; i++)
        g_string_append_printf(request, "%u %u %d\n", subgraph->edges[i].from,
                               subgraph->edges[i].to,
                               subgraph->edges[i].steps > 1 && !subgraph->whole ? 2 : 1);
    return g_string_free(request, false);
}

typedef struct {
    const MpWatch *watch;
    gint64 deadline;
    bool ran_out;
} Patience;

static bool runs_out(gpointer data)
{
    Patience *patience = data;

    patience->ran_out =
        mp_watch_cancelled(patience->watch) || g_get_monotonic_time() > patience->deadline;
    return patience->ran_out;
}

/* Sets `trouble` if the helper could not be started, or had to be stopped. */
static char *ask_helper(const char *request, MpWatch *watch, const char **trouble)
{
    const char *chosen = g_getenv("MATCHPOINT_LAYOUT_HELPER");
    g_autofree char *path =
        chosen && *chosen ? g_strdup(chosen) : mp_find_helper("matchpoint-layout");
    Patience patience = {watch, g_get_monotonic_time() + PATIENCE_MS * G_TIME_SPAN_MILLISECOND,
                         false};
    char *answer = mp_system_ask_helper(path, request, runs_out, &patience);

    if (!answer)
        *trouble = _("The program matchpoint-layout, which runs Graphviz, could not be started, so "
                     "a simpler layout is shown.");
    else if (patience.ran_out)
        *trouble = _("Graphviz gave no layout in time, so a simpler one is shown.");
    return answer;
}

/* Sets `*text` to NULL at anything but a sane number. */
static double read_number(const char **text)
{
    char *end = NULL;
    double number = *text ? g_ascii_strtod(*text, &end) : 0;

    *text = end != *text && fabs(number) < 1e8 ? end : NULL;
    return *text ? number : 0;
}

static MpPoint read_point(const char **text)
{
    double x = read_number(text);

    return (MpPoint){x, read_number(text)};
}

static GArray *read_route(const char **text)
{
    double count = read_number(text);
    GArray *route =
        count >= 5 && count <= MOST_POINTS ? g_array_new(false, false, sizeof(MpPoint)) : NULL;

    for (guint i = 0; route && i < (guint)count; i++) {
        MpPoint point = read_point(text);
        g_array_append_val(route, point);
    }
    return route;
}

const char *mp_place_with_graphviz(MpLayout *layout, MpWatch *watch)
{
    const char *trouble = _("Graphviz failed to lay this graph out, so a simpler layout is shown.");
    g_autofree char *request = describe(layout);
    g_autofree char *answer = ask_helper(request, watch, &trouble);
    const char *text = answer;
    MpPoint size = read_point(&text);

    for (guint32 i = 0; i < layout->subgraph->node_count; i++) {
        MpRect *rect = &layout->nodes[i].rect;
        MpPoint centre = read_point(&text);

        rect->x = centre.x - rect->width / 2;
        rect->y = centre.y - rect->height / 2;
    }
    for (guint32 i = 0; i < layout->subgraph->edge_count; i++)
        layout->routes[i] = read_route(&text);
    layout->width = size.x;
    layout->height = size.y;
    if (text && g_str_equal(text, "\nend\n") && size.x > 0 && size.y > 0)
        return NULL;
    for (guint32 i = 0; i < layout->subgraph->edge_count; i++)
        g_clear_pointer(&layout->routes[i], g_array_unref);
    return trouble;
}
