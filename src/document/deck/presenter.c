/* How to read this: mp_presenter_execute, at the end, first catches up with what happened since the
 * last command, such as an edit. It then turns the command into one for the debugger, or into
 * nothing if the presenter has dealt with it, and lastly describes the slide. */
#include "document/deck/presenter.h"

#include "document/calls/call-words.h"
#include "document/calls/calls-made.h"
#include "document/deck/claim-slide.h"
#include "document/deck/note-prose.h"
#include "document/deck/plan.h"
#include "homework/starts.h"
#include "notation/print.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

#define NOTHING ((MpCommand){0})

struct MpPresenter {
    MpDebugger *debugger;
    MpProgram *program;
    guint asked; /* the slide at which presenting is to begin, or MP_NONE for the term on show */

    /* The slide on show. Its index is MP_NONE while nobody presents. */
    guint index;
    MpProgram *entered_in; /* the program as it was then */
    guint term_index;      /* and the debugger's term */
    MpView view;
    MpProse *title, *note;
    MpPlan plan;
    MpClaimSlide *claim; /* or NULL */
    int leaves_deck;
};

typedef enum { AT_START, AT_END, AS_IT_STANDS } Entry;

static void leave_slide(MpPresenter *self)
{
    g_clear_pointer(&self->title, mp_prose_unref);
    g_clear_pointer(&self->note, mp_prose_unref);
    g_clear_pointer(&self->claim, mp_claim_slide_free);
    g_clear_pointer(&self->entered_in, mp_program_unref);
    mp_plan_clear(&self->plan);
    self->index = MP_NONE;
}

MpPresenter *mp_presenter_new(MpDebugger *debugger)
{
    MpPresenter *self = g_atomic_rc_box_new0(MpPresenter);

    self->debugger = mp_debugger_ref(debugger);
    self->asked = self->index = MP_NONE;
    return self;
}

MpPresenter *mp_presenter_ref(MpPresenter *presenter)
{
    return g_atomic_rc_box_acquire(presenter);
}

static void clear(gpointer data)
{
    MpPresenter *self = data;

    leave_slide(self);
    g_clear_pointer(&self->program, mp_program_unref);
    mp_debugger_unref(self->debugger);
}

void mp_presenter_unref(MpPresenter *presenter)
{
    g_atomic_rc_box_release_full(presenter, clear);
}

void mp_presenter_set_deck(MpPresenter *presenter, MpProgram *program, bool is_new)
{
    if (is_new) {
        presenter->asked = presenter->index == MP_NONE ? MP_NONE : 0;
        leave_slide(presenter);
    }
    if (program == presenter->program)
        return;
    g_clear_pointer(&presenter->program, mp_program_unref);
    presenter->program = program ? mp_program_ref(program) : NULL;
}

static const MpSlide *slide_of(const MpPresenter *self)
{
    return mp_slide_at(self->entered_in, self->index);
}

static MpExportSubject subject_of(const MpPresenter *self)
{
    const MpSlide *slide = slide_of(self);

    if (slide->kind != MP_SLIDE_TERM)
        return 0;
    return slide->options && slide->options->subject && !self->plan.trouble
               ? slide->options->subject
               : MP_EXPORT_TRACE;
}

static MpHistory *steps_of(const MpPresenter *self)
{
    return self->debugger->history->steps;
}

/* Of a slide that is prepared as one; else NULL. */
static MpTiledJoin *tiling_of(const MpPresenter *self)
{
    return subject_of(self) == MP_EXPORT_TILING ? self->debugger->history->join : NULL;
}

/* Entering a slide */

static void show_stage(const MpPresenter *self, guint32 stage)
{
    MpTiledJoin *join = tiling_of(self);

    mp_tiled_join_go_to(join, steps_of(self), mp_tiled_join_set_stage(join, stage));
}

/* Where the trace passes that node, if it does. */
static void return_to(MpHistory *steps, guint32 position, MpNodeId node, guint32 first)
{
    if (position >= first && position <= steps->trace->len &&
        mp_history_node_at(steps, position) == node)
        mp_history_seek(steps, position);
}

static void enter_term(MpPresenter *self, Entry entry, MpWatch *watch)
{
    const MpSlide *slide = slide_of(self);

    mp_debugger_load(self->debugger, self->program, slide->start);

    MpTermHistory *history = self->debugger->history;
    MpHistory *steps = history->steps;
    guint32 position = steps->position;
    MpNodeId node = mp_history_node(steps);
    guint32 stage = history->join ? mp_tiled_join_stage(history->join) : 0;

    /* A prepared slide is the same each time. Any other keeps the path of a rehearsal. */
    if (entry == AT_START && slide->options)
        mp_history_cut(steps, 0);
    if (entry == AT_START)
        mp_history_seek(steps, 0);
    if (slide->options)
        self->plan = mp_plan_new(history, slide->options, self->view, watch);

    if (tiling_of(self))
        show_stage(self, entry == AS_IT_STANDS ? stage : entry == AT_END ? G_MAXUINT32 : 0);
    else if (self->plan.strides && entry == AT_END)
        mp_history_seek(steps, steps->trace->len);
    else if (self->plan.strides && entry == AS_IT_STANDS)
        return_to(steps, position, node, self->plan.first);
}

/* The level that a user chose for the term on show, or has begun to work at, stays. */
static bool keeps_level(const MpPresenter *self, Entry entry)
{
    const MpSlide *slide = slide_of(self);

    if (slide->kind != MP_SLIDE_TERM)
        return true;
    return self->debugger->history && !slide->options && slide->start == self->term_index &&
           (self->view.level_is_chosen || (entry == AS_IT_STANDS && steps_of(self)->position));
}

static MpProse *heading_of_claim(const MpProgram *program, const MpSlide *slide)
{
    const MpNamedClaim *claim =
        slide->start == MP_NONE ? NULL : mp_start_claim(program, slide->start);
    MpProse *heading = claim ? mp_prose_new(NULL) : NULL;

    if (claim)
        mp_line_add(mp_prose_line(heading, MP_LINE_HEADING, 0), mp_piece_words("%s", claim->name));
    return heading;
}

static void enter_slide(MpPresenter *self, guint index, Entry entry, MpWatch *watch)
{
    const MpSlide *slide = mp_slide_at(self->program, index);
    MpView before = self->view;

    leave_slide(self);
    self->index = index;
    self->entered_in = mp_program_ref(self->program);
    self->title = slide->note ? mp_note_heading(self->program, slide->note)
                              : heading_of_claim(self->program, slide);
    self->note = mp_note_prose(self->program, slide->note);
    if (self->note)
        self->note->is_centred = slide->kind == MP_SLIDE_TITLE;

    bool keeps = keeps_level(self, entry);
    mp_view_suit_slide(&self->view, self->program, index);
    self->view.visit++;
    if (keeps) {
        self->view.level = before.level;
        self->view.level_is_chosen = before.level_is_chosen;
    }

    if (slide->kind == MP_SLIDE_TERM)
        enter_term(self, entry, watch);
    if (slide->kind == MP_SLIDE_CLAIM)
        self->claim = mp_claim_slide_new(self->program, slide, self->view);
    for (bool goes_on = self->claim && entry == AT_END; goes_on;)
        goes_on = mp_claim_slide_advance(self->claim);
    self->term_index = self->debugger->term_index;
}

/* MP_NONE if the debugger's term is not in the deck. */
static guint slide_of_debugger(const MpPresenter *self)
{
    const MpDebugger *debugger = self->debugger;

    return debugger->history && mp_histories_program(debugger->histories) == self->program
               ? mp_slide_of_start(self->program, debugger->term_index)
               : MP_NONE;
}

static void catch_up(MpPresenter *self, MpWatch *watch)
{
    guint last = mp_slide_count(self->program) - 1;
    bool begins = self->index == MP_NONE;
    bool is_edited = !begins && self->entered_in != self->program;

    if (begins)
        self->term_index = self->debugger->term_index;
    if (begins && self->asked != MP_NONE) {
        enter_slide(self, MIN(self->asked, last), AT_START, watch);
    } else if (is_edited && slide_of(self)->kind != MP_SLIDE_TERM) {
        enter_slide(self, MIN(self->index, last), AS_IT_STANDS, watch);
    } else if (begins || is_edited || self->term_index != self->debugger->term_index) {
        guint index = slide_of_debugger(self);

        enter_slide(self, index == MP_NONE ? 0 : index, AS_IT_STANDS, watch);
    }
    self->asked = MP_NONE;
}

/* The presses */

/* A term that loops is finished once it has come round. What lies inside a round was never shown.
 */
static bool has_come_round(const MpHistory *steps)
{
    enum { LONGEST_LOOP = 1000 };

    for (guint32 back = 1; back <= MIN(steps->position, LONGEST_LOOP); back++)
        if (mp_history_node_at(steps, steps->position - back) == mp_history_node(steps) &&
            !mp_history_stride(steps, steps->position - back)->continues)
            return true;
    return false;
}

static bool is_term_finished(const MpPresenter *self, const MpCurrentTerm *current)
{
    MpHistory *steps = steps_of(self);
    const MpTiledJoin *join = tiling_of(self);

    if (join)
        return mp_tiled_join_stage(join) == mp_tiled_join_last_stage(join);

    bool is_planned = mp_plan_resume(&self->plan, steps);
    if (steps->position < steps->trace->len)
        return false;
    return (is_planned && self->plan.ends) || has_come_round(steps) ||
           (current && !current->picks->len);
}

static MpCommand turn(MpPresenter *self, bool forwards, Entry entry, MpWatch *watch)
{
    if (forwards ? self->index + 1 == mp_slide_count(self->program) : self->index == 0)
        self->leaves_deck = forwards ? 1 : -1;
    else
        enter_slide(self, forwards ? self->index + 1 : self->index - 1, entry, watch);
    return NOTHING;
}

static MpCommand go_to_stage(MpTiledJoin *join, guint32 stage)
{
    return (MpCommand){.verb = mp_verb("go-to-corner"),
                       .node = mp_tiled_join_set_stage(join, stage)};
}

static MpCommand advance(MpPresenter *self, MpCommand command, MpWatch *watch)
{
    MpTiledJoin *join = tiling_of(self);

    if (self->claim && mp_claim_slide_advance(self->claim))
        return NOTHING;
    if (!subject_of(self) || is_term_finished(self, self->debugger->current))
        return turn(self, true, AT_START, watch);
    return join ? go_to_stage(join, mp_tiled_join_stage(join) + 1) : command;
}

static MpCommand go_back(MpPresenter *self, MpCommand command, MpWatch *watch)
{
    MpTiledJoin *join = tiling_of(self);

    if (self->claim && mp_claim_slide_back(self->claim))
        return NOTHING;
    if (join && mp_tiled_join_stage(join))
        return go_to_stage(join, mp_tiled_join_stage(join) - 1);
    if (!join && subject_of(self) && steps_of(self)->position > self->plan.first)
        return command;
    return turn(self, false, AT_END, watch);
}

/* Home and End. */
static MpCommand seek(MpPresenter *self, MpCommand command, MpWatch *watch)
{
    if (subject_of(self) && !tiling_of(self)) {
        command.position = MAX(command.position, self->plan.first);
        return command;
    }
    if (!command.position || command.position == G_MAXUINT32) {
        enter_slide(self, self->index, command.position ? AT_END : AT_START, watch);
        return NOTHING;
    }
    return subject_of(self) ? command : NOTHING;
}

/* Gives what is left for the debugger to do. */
static MpCommand interpret(MpPresenter *self, MpCommand command, MpWatch *watch)
{
    const MpVerb *verb = command.verb;

    if (mp_verb_has(verb, MP_VERB_TURNS_ON))
        return advance(self, command, watch);
    if (mp_verb_has(verb, MP_VERB_TURNS_BACK))
        return go_back(self, command, watch);
    if (verb == mp_verb("next-slide") || verb == mp_verb("previous-slide"))
        return turn(self, verb == mp_verb("next-slide"), AT_START, watch);
    if (verb == mp_verb("seek"))
        return seek(self, command, watch);
    if (verb == mp_verb("slide")) {
        enter_slide(self, CLAMP(command.number, 1, mp_slide_count(self->program)) - 1, AT_START,
                    watch);
        return NOTHING;
    }
    if (!verb || subject_of(self))
        return command;

    /* Nothing happens out of sight: a command about the term behind this slide brings that up. */
    guint index = slide_of_debugger(self);
    if (index == MP_NONE || mp_slide_at(self->program, index)->kind != MP_SLIDE_TERM)
        return NOTHING;
    enter_slide(self, index, AS_IT_STANDS, watch);
    return command;
}

/* What is on show */

static MpProse *ref_or_null(MpProse *prose)
{
    return prose ? mp_prose_ref(prose) : NULL;
}

/* NULL if the lecturer has switched to steps. */
static MpProse *describe_calls(const MpPresenter *self)
{
    const MpHistory *steps = steps_of(self);

    if (!self->view.level->shows_calls)
        return NULL;

    g_autoptr(MpCallTree) tree = mp_call_tree_new(steps->loaded->term);
    g_autoptr(GArray) moves = mp_moves_made(
        mp_term_history_read(self->debugger->history, self->view.level), 0, steps->position);
    mp_call_tree_add_moves(tree, moves);
    return mp_call_tree_prose(tree, steps->loaded, self->view.classic ? MP_PRINT_CLASSIC : 0);
}

static void show_term(const MpPresenter *self, const MpCurrentTerm *current, MpShownSlide *shown)
{
    const GArray *path = self->plan.strides;

    shown->lines = mp_board_lines_ref(current->board);
    shown->legend = g_strdup(current->legend);
    shown->is_finished = is_term_finished(self, current);
    shown->is_picture_alone =
        shown->subject == MP_EXPORT_TILING || (shown->subject == MP_EXPORT_GRAPH && !path->len);
    if (shown->subject == MP_EXPORT_CALLS)
        shown->aside = describe_calls(self);
    else if (path && current->position == path->len)
        shown->aside = ref_or_null(self->plan.explanation);
    shown->has_lost_plan = self->plan.trouble != NULL;
    shown->warning =
        self->plan.trouble
            ? g_strdup_printf(_("This slide is not as it was prepared: %s"), self->plan.trouble)
            : g_strdup(mp_rules_sentence(current->loaded->rules));
}

/* With indices, the calls of a program by equations would only be written a second time. */
static void choose_notation(const MpPresenter *self, const MpCurrentTerm *current,
                            MpShownSlide *shown)
{
    const MpSlideOptions *options = slide_of(self)->options;
    bool is_asked = options && options->has_notation;
    bool calls_equations =
        shown->subject && current && current->loaded->equations && self->view.level->shows_calls;

    shown->has_notation = is_asked || calls_equations;
    if (is_asked)
        shown->notation = options->notation;
    else
        shown->notation = calls_equations ? MP_NOTATION_NAMED : MP_NOTATION_BOTH;
}

static MpShownSlide *show_slide(const MpPresenter *self, const MpCurrentTerm *current)
{
    const MpSlide *slide = slide_of(self);
    guint count = mp_slide_count(self->program);
    MpShownSlide *shown = mp_shown_slide_new();

    *shown = (MpShownSlide){
        .index = self->index,
        .count = count,
        .kind = slide->kind,
        .subject = subject_of(self),
        .view = self->view,
        .title = ref_or_null(self->title),
        .note = ref_or_null(self->note),
        .counter = count > 1 ? g_strdup_printf(_("%u of %u"), self->index + 1, count) : NULL,
        .is_finished = true,
        .leaves_deck = self->leaves_deck,
    };
    choose_notation(self, current, shown);
    if (shown->subject && current)
        show_term(self, current, shown);
    if (self->claim) {
        mp_claim_slide_show(self->claim, shown);
        shown->warning = g_strdup(mp_rules_sentence(mp_program_rules(self->program)));
    }
    if (shown->legend && *shown->legend) {
        g_autofree char *indices = shown->legend;

        shown->legend = g_strdup_printf(_("Free indices: %s"), indices);
    }
    return shown;
}

/* A command that was sent before the last slide was seen has the view of an earlier one. */
static void take_view(MpPresenter *self, MpView view)
{
    if (self->index != MP_NONE && view.visit != self->view.visit)
        mp_view_take_slide(&view, self->view);
    view.visit = self->view.visit;
    self->view = view;
}

static MpCurrentTerm *execute_off_stage(MpPresenter *self, MpCommand command, MpView view,
                                        MpWatch *watch)
{
    MpTermHistory *history = self->debugger->history;

    leave_slide(self);
    if (command.verb == mp_verb("slide"))
        self->asked = MAX(command.number, 1) - 1;
    if (history && history->join)
        history->join->withheld = 0;
    return mp_debugger_execute(self->debugger, command, view, watch);
}

MpCurrentTerm *mp_presenter_execute(MpPresenter *presenter, MpCommand command, MpView view,
                                    MpWatch *watch, MpShownSlide **shown)
{
    MpPresenter *self = presenter;

    *shown = NULL;
    if (!view.presents || !self->program || !mp_slide_count(self->program))
        return execute_off_stage(self, command, view, watch);

    self->leaves_deck = 0;
    take_view(self, view);
    catch_up(self, watch);
    command = interpret(self, command, watch);

    view = self->view;
    view.first_position = self->plan.first;
    view.has_last_position = self->plan.ends;
    view.last_position = self->plan.ends ? self->plan.strides->len : 0;

    MpCurrentTerm *current = mp_debugger_execute(self->debugger, command, view, watch);
    if (current && self->leaves_deck > 0)
        current->report.message = g_strdup(_("That was the last slide."));
    *shown = show_slide(self, current);
    return current;
}
