/* The presenter goes through a deck. It decides what each press does: the next line of a claim, a
 * side or a tile of a tiling, a move of a term, or the next slide. All that is about a term it
 * hands on to the debugger. The window and an exported lecture (lecture.h) both get their slides
 * from it.
 *
 * It is used by one job at a time, as the debugger is. */
#pragma once

#include "document/debugger/debugger.h"
#include "document/deck/shown-slide.h"

typedef struct MpPresenter MpPresenter;

/* It takes a reference to the debugger. */
MpPresenter *mp_presenter_new(MpDebugger *debugger);
MpPresenter *mp_presenter_ref(MpPresenter *presenter);
void mp_presenter_unref(MpPresenter *presenter);

/* The program has no errors, or is NULL. If it has a term, the debugger has loaded that. Unless it
 * `is_new`, it is the last program or an edit of it, and the slide on show stays. */
void mp_presenter_set_deck(MpPresenter *presenter, MpProgram *program, bool is_new);

/* As mp_debugger_execute. It also sets `shown`, which is NULL unless the view presents. */
MpCurrentTerm *mp_presenter_execute(MpPresenter *presenter, MpCommand command, MpView view,
                                    MpWatch *watch, MpShownSlide **shown);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpPresenter, mp_presenter_unref)
