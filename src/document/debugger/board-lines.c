#include "document/debugger/board-lines.h"

#include "core/calculus/equality.h"
#include "core/engine/zipper.h"
#include "document/debugger/current-term.h"
#include "document/history/trackers.h"
#include "notation/print.h"
#include "tutor/definition-card.h"

/* On each side of the live line. No screen has room for more. */
enum { MOST_LINES = 16, MOST_PARTS = 1000 };

enum { LARGEST_FORESEEN = 5000, MOST_OFFERS = 300, NODES_FOR_A_PART = 16 };

typedef struct {
    MpTermHistory *history;
    const MpReading *reading;
    MpView view;
    guint32 entered_start, entered_end; /* of the line that the current term is inside; or zeros */
} Reader;

/* The stretch between two lines, with its MpPlace unless they are too many. */
typedef struct {
    MpStretch stretch;
    GArray *steps;
} Link;

static void clear_link(Link *link)
{
    g_clear_pointer(&link->steps, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Link, clear_link)

/* The line that the current term is inside is read step by step. */
static bool is_entered(const Reader *reader, guint32 step)
{
    return reader->entered_start <= step && step < reader->entered_end;
}

static bool continues_group(const Reader *reader, guint32 position)
{
    const MpHistory *steps = reader->reading->steps;

    return position < steps->trace->len && mp_history_stride(steps, position)->continues;
}

static guint32 position_before(const Reader *reader, guint32 position)
{
    if (is_entered(reader, position - 1))
        return position - 1;

    guint32 lines = mp_reading_lines_before(reader->reading, position - 1);
    while (lines && continues_group(reader, mp_reading_end_of(reader->reading, lines)))
        lines--;
    return mp_reading_end_of(reader->reading, lines);
}

static guint32 position_after(const Reader *reader, guint32 position)
{
    if (is_entered(reader, position))
        return position + 1;

    guint32 line = mp_reading_lines_before(reader->reading, position);
    guint32 end = mp_reading_line(reader->reading, line).end;
    while (end && continues_group(reader, end))
        end = mp_reading_line(reader->reading, ++line).end;
    return end ? end : reader->reading->steps->trace->len;
}

static Link link_of_trace(const Reader *reader, guint32 start, guint32 end)
{
    g_autoptr(GArray) stretches = mp_derivation(reader->reading, true, start, end);

    return (Link){g_array_index(stretches, MpStretch, 0),
                  end - start <= MP_LONGEST_MOVE
                      ? mp_history_places(reader->reading->steps, start, end)
                      : NULL};
}

/* The round that Step would take. Its picks are fired from the right, so that their places hold. */
static Link foreseen_link(const Reader *reader, const MpTerm *term)
{
    const MpLevel *level = reader->view.level;
    g_autoptr(GArray) picks = level->pick(term, reader->view);
    Link link = {.stretch = {.level = level, .moves = picks->len, .is_single = picks->len == 1},
                 .steps = mp_places_new()};

    for (guint i = picks->len; i-- > 0 && link.steps->len <= MP_LONGEST_MOVE;) {
        g_autoptr(GArray) plan = level->plan(term, mp_places_get(picks, i));

        g_array_append_vals(link.steps, plan->data, plan->len);
    }
    link.stretch.at = picks->len ? mp_places_get(picks, picks->len - 1) : MP_NONE;
    return link;
}

/* NULL if a term on the way is too large to be worth foreseeing. */
static MpTerm *foreseen_term(const MpTerm *start, const GArray *steps)
{
    g_autoptr(MpTerm) term = mp_term_ref(start);

    for (guint i = 0; i < steps->len; i++) {
        mp_term_replace(&term, mp_step(term, mp_places_get(steps, i), NULL));
        if (!term || term->size > LARGEST_FORESEEN)
            return NULL;
    }
    return g_steal_pointer(&term);
}

/* As the panes would show it. `position` is MP_NONE for a term that is only foreseen. */
static MpBoardLine line_of(const Reader *reader, const MpTerm *term, guint32 position)
{
    bool is_inside = position > reader->entered_start && position < reader->entered_end;
    const MpLevel *level = is_inside ? &mp_by_steps : reader->view.level;
    g_autoptr(GArray) offers = level->offer ? level->offer(term, reader->view, MOST_OFFERS) : NULL;
    g_autoptr(GArray) picks = level->pick(term, reader->view);
    g_autoptr(GPtrArray) followed = position < reader->reading->steps->position
                                        ? mp_trackers_follow(reader->history, &position, 1)
                                        : NULL;

    g_array_set_size(picks, MIN(picks->len, MOST_OFFERS));
    return (MpBoardLine){
        .outline =
            mp_pane_outline(reader->reading->steps->loaded, term, reader->view,
                            (MpOutlineOptions){.by_calls = level->shows_calls,
                                               .offers = offers,
                                               .picks = picks,
                                               .followed = followed ? followed->pdata[0] : NULL}),
        .fired = MP_NONE,
        .position = position,
    };
}

/* Each redex of a round lies wholly to the left of the one fired before it. */
static GArray *rest_of_round(const MpTerm *term, const GArray *steps)
{
    GArray *places = mp_places_new();

    for (guint i = 1; i < steps->len; i++) {
        MpPlace at = mp_places_get(steps, i);
        MpPlace last = mp_places_get(steps, i - 1);

        if (at >= last || at + mp_term_at(term, at)->size > last)
            break;
        mp_places_add(places, at);
    }
    return places;
}

static void join_lines(const Reader *reader, MpBoardLine *from, MpBoardLine *to, const Link *link)
{
    MpBrief brief =
        mp_brief(from->outline, to->outline, &link->stretch, link->steps, reader->view.classic);

    from->fired = link->stretch.at;
    if (link->steps && link->steps->len > 1 && !mp_stretch_is_calls(&link->stretch))
        from->fired_too = rest_of_round(from->outline->term, link->steps);
    to->arrow = mp_stretch_arrow(&link->stretch);
    to->reason = brief.both;
    to->reason_alone[0] = brief.alone[0];
    to->reason_alone[1] = brief.alone[1];
}

/* A term that is folded small still costs time to go through. */
static guint32 cost_of(const MpBoardLine *line)
{
    return MAX(line->outline->count, line->outline->term->size / NODES_FOR_A_PART);
}

/* The terms of the lines just before the current one, in order. A history replays each term from a
 * checkpoint, which may be far back after a long run, so it is asked for the first only. */
static GPtrArray *earlier_terms(const Reader *reader)
{
    const MpHistory *steps = reader->reading->steps;
    GPtrArray *terms = g_ptr_array_new_with_free_func((GDestroyNotify)mp_term_unref);
    guint32 positions[MOST_LINES + 2] = {steps->position};
    guint count = 0;

    while (count <= MOST_LINES && positions[count] > 0 && steps->term->size <= LARGEST_FORESEEN) {
        guint32 before = position_before(reader, positions[count]);

        if (positions[count] - before > MP_LONGEST_MOVE)
            break;
        positions[++count] = before;
    }
    if (count)
        g_ptr_array_add(terms, mp_history_term_at(steps, positions[count]));
    for (; count > 1; count--) {
        g_autoptr(GArray) places = mp_history_places(steps, positions[count], positions[count - 1]);

        g_ptr_array_add(terms, mp_replay(terms->pdata[terms->len - 1],
                                         (const MpPlace *)(gpointer)places->data, places->len));
    }
    return terms;
}

/* The earliest line that is read only gives the next one its reason, unless the trace starts there.
 */
static void read_earlier(const Reader *reader, MpBoardLines *lines)
{
    guint32 first = reader->view.first_position;
    g_autoptr(GPtrArray) terms = earlier_terms(reader);
    guint32 parts = cost_of(mp_board_line(lines, 0));

    while (mp_board_line(lines, 0)->position > first) {
        guint32 end = mp_board_line(lines, 0)->position;
        guint32 start = position_before(reader, end);
        g_auto(Link) link = link_of_trace(reader, start, end);
        g_autoptr(MpTerm) term = terms->len ? g_ptr_array_steal_index(terms, terms->len - 1)
                                            : mp_history_term_at(reader->reading->steps, start);
        MpBoardLine line = line_of(reader, term, start);

        g_array_prepend_val(lines->lines, line);
        join_lines(reader, mp_board_line(lines, 0), mp_board_line(lines, 1), &link);
        if (start > first && (lines->live == MOST_LINES || parts > MOST_PARTS)) {
            g_array_remove_index(lines->lines, 0);
            return;
        }
        parts += cost_of(&line);
        lines->live++;
    }
}

static bool has_come_round(const MpBoardLines *lines)
{
    const MpTerm *last = mp_board_line(lines, lines->lines->len - 1)->outline->term;

    for (guint i = 0; i + 1 < lines->lines->len; i++)
        if (mp_term_equal(mp_board_line(lines, i)->outline->term, last))
            return true;
    return false;
}

/* False if there is no further line. */
static bool read_next(const Reader *reader, MpBoardLines *lines)
{
    const MpHistory *steps = reader->reading->steps;
    guint last = lines->lines->len - 1;
    guint32 start = mp_board_line(lines, last)->position;
    const MpTerm *before = mp_board_line(lines, last)->outline->term;
    guint32 end = start < steps->trace->len ? position_after(reader, start) : MP_NONE;

    if (end == MP_NONE && reader->view.has_last_position && start == reader->view.last_position)
        return false;
    if (before->size > LARGEST_FORESEEN || (end == MP_NONE && has_come_round(lines)))
        return false;

    g_auto(Link) link =
        end == MP_NONE ? foreseen_link(reader, before) : link_of_trace(reader, start, end);
    if (end == MP_NONE && (!link.steps->len || link.steps->len > MP_LONGEST_MOVE))
        return false;

    g_autoptr(MpTerm) term =
        link.steps ? foreseen_term(before, link.steps) : mp_history_term_at(steps, end);
    if (!term)
        return false;

    MpBoardLine line = line_of(reader, term, end);
    g_array_append_val(lines->lines, line);
    join_lines(reader, mp_board_line(lines, last), mp_board_line(lines, last + 1), &link);
    return true;
}

static MpProse *card_of(const Reader *reader, const MpTerm *term, MpPlace call)
{
    return mp_definition_card(reader->reading->steps->loaded, term, call,
                              reader->view.classic ? MP_PRINT_CLASSIC : 0);
}

/* Of the call that leads to a line, as its reason is; for the first line, of the call to come. */
static MpProse *card_of_line(const Reader *reader, const MpBoardLines *lines, guint index)
{
    const MpBoardLine *from = mp_board_line(lines, index ? index - 1 : 0);

    if (!from->outline->by_calls || from->fired == MP_NONE)
        return NULL;
    return card_of(reader, from->outline->term, from->fired);
}

/* Only the live line shows its card. If it has none, that of any other makes the board keep room.
 */
static void add_card(const Reader *reader, MpBoardLines *lines)
{
    MpPlace entered = mp_reading_line(reader->reading, reader->reading->moves->position).at;
    MpProse **card = &mp_board_line(lines, lines->live)->card;

    if (reader->entered_end && entered != MP_NONE) {
        g_autoptr(MpTerm) term = mp_history_term_at(reader->reading->steps, reader->entered_start);

        *card = card_of(reader, term, entered);
    } else {
        *card = card_of_line(reader, lines, lines->live);
    }
    for (guint i = 0; !*card && i < lines->lines->len; i++) {
        card = &mp_board_line(lines, i)->card;
        *card = card_of_line(reader, lines, i);
    }
}

MpBoardLines *mp_board_lines_of_history(MpTermHistory *history, MpView view,
                                        const MpOutline *outline)
{
    const MpReading *reading = mp_term_history_read(history, view.level);
    Reader reader = {.history = history, .reading = reading, .view = view};
    MpBoardLines *lines = mp_board_lines_new();
    MpBoardLine live = {
        .outline = mp_outline_ref(outline), .fired = MP_NONE, .position = history->steps->position};

    if (mp_reading_is_inside(reading)) {
        guint32 end = mp_reading_line(reading, reading->moves->position).end;

        reader.entered_start = mp_reading_end_of(reading, reading->moves->position);
        reader.entered_end = end ? end : history->steps->trace->len + 1;
    }
    g_array_append_val(lines->lines, live);
    read_earlier(&reader, lines);

    guint32 parts = cost_of(&live);
    for (guint i = 1; i <= MOST_LINES && parts <= MOST_PARTS && read_next(&reader, lines); i++)
        parts += cost_of(mp_board_line(lines, lines->live + i));
    add_card(&reader, lines);
    return lines;
}
