#include "document/debugger/export-content.h"

MpExportContent *mp_export_content_new(const MpHistory *history, MpSubgraph *subgraph,
                                       const char *ending)
{
    MpExportContent *content = g_atomic_rc_box_new(MpExportContent);

    *content = (MpExportContent){mp_loaded_term_ref(history->loaded),
                                 mp_history_places(history, 0, history->position),
                                 mp_term_ref(history->term), subgraph, g_strdup(ending)};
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
    mp_term_unref(content->term);
    g_clear_pointer(&content->subgraph, mp_subgraph_unref);
    g_free(content->ending);
}

void mp_export_content_unref(MpExportContent *content)
{
    g_atomic_rc_box_release_full(content, clear);
}
