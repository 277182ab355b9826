#include "document/debugger/export-content.h"

#include "document/calls/calls-made.h"
#include "document/history/trackers.h"

MpExportContent *mp_export_content_new(MpTermHistory *history, const MpLevel *level,
                                       MpSubgraph *subgraph, MpSubgraph *tiling, const char *ending)
{
    MpExportContent *content = g_atomic_rc_box_new(MpExportContent);
    const MpHistory *steps = history->steps;

    *content = (MpExportContent){
        .loaded = mp_loaded_term_ref(steps->loaded),
        .places = mp_history_places(steps, 0, steps->position),
        /* A picture by steps has a line for each step, even of a round. */
        .stretches = mp_derivation(mp_term_history_read(history, level), level->shows_calls, 0,
                                   steps->position),
        .calls = level->shows_calls
                     ? mp_moves_made(mp_term_history_read(history, level), 0, steps->trace->len)
                     : NULL,
        .level = level,
        .term = mp_term_ref(steps->term),
        .subgraph = subgraph,
        .tiling = tiling,
        .ending = g_strdup(ending),
    };

    g_autofree guint32 *positions = g_new0(guint32, content->stretches->len + 1);
    for (guint i = 0; i < content->stretches->len; i++)
        positions[i + 1] = g_array_index(content->stretches, MpStretch, i).end;
    content->followed = mp_trackers_follow(history, positions, content->stretches->len + 1);
    return content;
}

MpExportContent *mp_export_content_ref(MpExportContent *content)
{
    return g_atomic_rc_box_acquire(content);
}

static void clear(gpointer data)
{
    MpExportContent *content = data;

    mp_loaded_term_unref(content->loaded);
    g_array_unref(content->places);
    g_array_unref(content->stretches);
    mp_term_unref(content->term);
    g_clear_pointer(&content->subgraph, mp_subgraph_unref);
    g_clear_pointer(&content->tiling, mp_subgraph_unref);
    g_clear_pointer(&content->followed, g_ptr_array_unref);
    g_clear_pointer(&content->calls, g_array_unref);
    g_free(content->ending);
}

void mp_export_content_unref(MpExportContent *content)
{
    g_atomic_rc_box_release_full(content, clear);
}
