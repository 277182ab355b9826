#include "screen/arrangement.h"

/* In pixels. */
enum { FOR_CARD = 640, NARROW = 900, ROOMY = 1200, LOW = 520, TERM_STRIP = 104 };

enum { SMALL_GRAPH = 6 }; /* terms */

/* The terms begin with most of the height. They yield it as the graph and the inspector get
 * something to show, but keep what they need to be read. */
static int height_for_terms(MpSituation situation)
{
    const double at_first = 0.72;
    const double most_later = 0.62;
    double share = situation.terms_met > SMALL_GRAPH ? 0.33 : 0.46;

    if (situation.terms_met <= 1 && !situation.explains)
        return (int)(at_first * situation.height);
    return (int)CLAMP(situation.terms_height, share * situation.height,
                      most_later * situation.height);
}

MpArrangement mp_arrange(MpSituation situation)
{
    bool narrow = situation.width < NARROW;
    bool low = situation.height < LOW;
    /* In practice, the editor, the graph and the inspector would give the answer away. */
    MpTask task = situation.practising ? MP_STEPPING : situation.task;
    bool writing = task == MP_WRITING;
    bool exploring = task == MP_EXPLORING;
    bool on_board = situation.presenting && !situation.practising;
    bool wants_history = !situation.presenting || situation.presents_graph || exploring;
    MpArrangement arrangement = {
        .shows_editor = writing,
        .editor_on_top = narrow,
        .shows_board = on_board,
        .shows_history =
            wants_history && !situation.practising && !situation.withholds && !(writing && narrow),
        .inspector_is_tab = on_board || narrow || (writing && situation.width < ROOMY),
        .shows_legend = exploring || (!narrow && !writing) || situation.width >= 3 * ROOMY / 2,
        .shows_sheet = !exploring && !situation.practising && !(writing && narrow && low),
        .shows_card = !exploring && !situation.practising && !low && situation.width >= FOR_CARD,
        .note_lines = low ? 2 : 5,
    };

    arrangement.shows_inspector =
        arrangement.inspector_is_tab || !exploring || situation.has_selected_edge;
    arrangement.stacks_terms =
        narrow ? !(exploring && low) : situation.presenting && !arrangement.shows_history;
    if (on_board || exploring || (writing && narrow && low))
        arrangement.note_lines = 0;
    arrangement.term_height_is_fixed = exploring && !on_board;
    arrangement.term_height = arrangement.term_height_is_fixed
                                  ? TERM_STRIP * (arrangement.stacks_terms ? 3 : 2) / 2
                                  : height_for_terms(situation);
    return arrangement;
}
