#include "document/history/export-content.h"

MpExhibit *mp_exhibit_new(const MpHistory *history, MpScene *scene, const char *ending)
{
    MpExhibit *exhibit = g_atomic_rc_box_new(MpExhibit);

    *exhibit = (MpExhibit){mp_problem_ref(history->problem),
                           mp_history_places(history, 0, history->position),
                           mp_term_ref(history->term), scene, g_strdup(ending)};
    return exhibit;
}

MpExhibit *mp_exhibit_ref(MpExhibit *exhibit)
{
    return g_atomic_rc_box_acquire(exhibit);
}

static void clear(gpointer data)
{
    MpExhibit *exhibit = data;

    mp_problem_unref(exhibit->problem);
    g_array_unref(exhibit->places);
    mp_term_unref(exhibit->term);
    g_clear_pointer(&exhibit->scene, mp_scene_unref);
    g_free(exhibit->ending);
}

void mp_exhibit_unref(MpExhibit *exhibit)
{
    g_atomic_rc_box_release_full(exhibit, clear);
}
