#include "document/deck/shown-slide.h"

#include "homework/filling.h"
#include "homework/starts.h"

MpShownSlide *mp_shown_slide_new(void)
{
    return g_atomic_rc_box_new0(MpShownSlide);
}

MpShownSlide *mp_shown_slide_ref(const MpShownSlide *slide)
{
    return g_atomic_rc_box_acquire((MpShownSlide *)slide);
}

static void clear(gpointer data)
{
    MpShownSlide *slide = data;

    g_clear_pointer(&slide->title, mp_prose_unref);
    g_clear_pointer(&slide->note, mp_prose_unref);
    g_clear_pointer(&slide->aside, mp_prose_unref);
    g_clear_pointer(&slide->lines, mp_board_lines_unref);
    g_free(slide->counter);
    g_free(slide->warning);
    g_free(slide->legend);
}

void mp_shown_slide_unref(MpShownSlide *slide)
{
    g_atomic_rc_box_release_full(slide, clear);
}

static bool goes_by_calls(const MpProgram *program, const MpSlide *slide)
{
    const MpLink *gap = mp_start_gap(program, slide->start);

    return gap ? mp_gap_is_by_calls(gap) && !mp_program_rules(program)
               : mp_slide_goes_by_calls(program, mp_start_term(program, slide->start),
                                        slide->options);
}

void mp_view_suit_slide(MpView *view, const MpProgram *program, guint index)
{
    const MpSlide *slide = mp_slide_at(program, index);
    const MpSlideOptions *options = slide->options ? slide->options : &(MpSlideOptions){0};

    if (slide->start != MP_NONE)
        view->level = goes_by_calls(program, slide) ? &mp_by_calls : &mp_by_steps;
    view->level_is_chosen = false;
    view->collapsed_families = 0;
    if (!mp_program_has_prepared_slides(program))
        return;
    view->strategy = options->way.strategy;
    view->order = options->way.order;
    view->trees = options->trees;
}
