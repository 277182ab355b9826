#include "document/deck/lecture.h"

#include "document/debugger/derived-graphs.h"
#include "document/debugger/endless.h"
#include "document/deck/presenter.h"

#include <glib/gi18n-lib.h>

typedef struct {
    MpDebugger *debugger;
    MpPresenter *presenter;
    MpView view;
    guint most_presses;
    MpWatch *watch;
    GArray *presses;
    GString *cut_slides; /* their numbers */
} Rehearsal;

static MpExportContent *picture_of(const Rehearsal *rehearsal, const MpShownSlide *slide)
{
    MpTermHistory *history = rehearsal->debugger->history;
    MpSubgraph *graph = NULL;
    MpSubgraph *tiling = NULL;

    if (slide->subject == MP_EXPORT_TILING)
        tiling = mp_subgraph_of_tiling(history->join, history->steps->loaded, history->steps->term);
    else if (slide->subject == MP_EXPORT_GRAPH)
        graph = mp_subgraph_for_view(history, slide->view, true, MP_MOST_DRAWN);
    else
        return NULL;
    return mp_export_content_new(history, slide->view.level, graph, tiling, NULL);
}

static const MpOutline *last_outline(const MpShownSlide *slide)
{
    return slide->lines ? mp_board_line(slide->lines, slide->lines->live)->outline : NULL;
}

/* The result is valid until the next press. */
static MpPress *press(Rehearsal *rehearsal, MpCommand command)
{
    GArray *presses = rehearsal->presses;
    const MpPress *before =
        presses->len ? &g_array_index(presses, MpPress, presses->len - 1) : NULL;
    MpPress added = {0};
    g_autoptr(MpCurrentTerm) current G_GNUC_UNUSED = mp_presenter_execute(
        rehearsal->presenter, command, rehearsal->view, rehearsal->watch, &added.slide);

    added.picture = picture_of(rehearsal, added.slide);
    if (before && !before->ends_slide)
        added.line = before->line + (last_outline(before->slide) != last_outline(added.slide));
    g_array_append_val(presses, added);
    return &g_array_index(presses, MpPress, presses->len - 1);
}

/* Only a term that the strategy drives can be endless, and only a long slide is worth that test. */
static bool goes_too_far(const Rehearsal *rehearsal, const MpShownSlide *slide, guint presses)
{
    if (slide->subject != MP_EXPORT_TRACE && slide->subject != MP_EXPORT_CALLS)
        return false;
    if (rehearsal->most_presses != MP_NONE)
        return presses == rehearsal->most_presses;

    const MpHistory *steps = rehearsal->debugger->history->steps;
    if (steps->position < steps->trace->len)
        return false;
    return presses >= MP_USUAL_PRESSES ||
           (presses == MP_ENDLESS_LINES && mp_run_seems_endless(steps->term, slide->view));
}

static bool give_slide(Rehearsal *rehearsal, guint number, GError **error)
{
    MpPress *last = press(rehearsal, (MpCommand){.verb = mp_verb("slide"), .number = number});

    if (last->slide->has_lost_plan) {
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT, _("slide %'u: %s"), number,
                    last->slide->warning);
        return false;
    }
    for (guint presses = 0; !last->slide->is_finished && !mp_watch_cancelled(rehearsal->watch) &&
                            !goes_too_far(rehearsal, last->slide, presses);
         presses++)
        last = press(rehearsal, (MpCommand){.verb = mp_verb("level-advance")});
    last->ends_slide = true;
    if (!last->slide->is_finished)
        g_string_append_printf(rehearsal->cut_slides, "%s%u",
                               rehearsal->cut_slides->len ? ", " : "", number);
    return true;
}

static void clear_press(gpointer data)
{
    MpPress *press = data;

    mp_shown_slide_unref(press->slide);
    g_clear_pointer(&press->picture, mp_export_content_unref);
}

MpLecture *mp_lecture_new(MpProgram *program, MpView view, guint most_slides, guint most_presses,
                          MpWatch *watch, GError **error)
{
    g_autoptr(MpLecture) lecture = g_new0(MpLecture, 1);
    g_autoptr(MpDebugger) debugger = mp_debugger_new();
    g_autoptr(MpPresenter) presenter = mp_presenter_new(debugger);
    g_autoptr(GString) cut_slides = g_string_new(NULL);

    lecture->presses = g_array_new(false, false, sizeof(MpPress));
    g_array_set_clear_func(lecture->presses, clear_press);
    if (!mp_slide_count(program)) {
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT,
                    _("there are no slides: write a note, a term or a claim"));
        return NULL;
    }

    view.presents = true;
    Rehearsal rehearsal = {debugger, presenter,        view,      most_presses,
                           watch,    lecture->presses, cut_slides};
    mp_presenter_set_deck(presenter, program, true);
    for (guint number = 1; number <= MIN(most_slides, mp_slide_count(program)); number++) {
        if (!give_slide(&rehearsal, number, error))
            return NULL;
        if (mp_watch_cancelled(watch)) {
            g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("the export was cancelled"));
            return NULL;
        }
    }
    if (cut_slides->len)
        lecture->ending = g_strdup_printf(
            _("Only the beginning is shown of these slides: %s. A %%slide line can say where to "
              "stop, with --steps."),
            cut_slides->str);
    return g_steal_pointer(&lecture);
}

void mp_lecture_free(MpLecture *lecture)
{
    g_array_unref(lecture->presses);
    g_free(lecture->ending);
    g_free(lecture);
}
