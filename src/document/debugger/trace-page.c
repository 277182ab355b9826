#include "document/debugger/trace-page.h"

#include "document/history/trackers.h"
#include "notation/excerpt.h"
#include "notation/print.h"

enum { ROW_PARTS = 160, EXCERPT_NODES = 30, NEAR_STEPS = 2000 };

static guint64 key_of(const MpStretch *stretch)
{
    return (guint64)stretch->start << 32 | stretch->end;
}

static gint by_key(gconstpointer first, gconstpointer second)
{
    guint64 a = *(const guint64 *)first;
    guint64 b = *(const guint64 *)second;

    return (a > b) - (a < b);
}

guint64 mp_trace_row_key(const MpTraceRow *row)
{
    return key_of(&row->stretch);
}

void mp_trace_set_open(GArray *opened, guint64 key, bool open)
{
    guint index = 0;

    if (g_array_binary_search(opened, &key, by_key, &index))
        g_array_remove_index(opened, index);
    if (open)
        g_array_sort(g_array_append_val(opened, key), by_key);
}

/* Goes through all the rows, and keeps those from `first` up to `end`. */
typedef struct {
    MpTermHistory *history;
    GArray *opened;
    guint32 first, end;
    guint32 total, current;
    GArray *kept;
} Lister;

static void add_row(Lister *lister, MpTraceRow row)
{
    if (!row.is_heading && row.stretch.end == lister->history->steps->position)
        lister->current = lister->total;
    if (lister->total >= lister->first && lister->total < lister->end)
        g_array_append_val(lister->kept, row);
    lister->total++;
}

static bool is_open(const Lister *lister, const MpStretch *stretch)
{
    guint32 position = lister->history->steps->position;
    guint64 key = key_of(stretch);

    return stretch->end - stretch->start > 1 &&
           ((stretch->start < position && position < stretch->end) ||
            g_array_binary_search(lister->opened, &key, by_key, NULL));
}

/* Only the outermost rows are groups. A group opens into its moves, and a move into its steps. */
static void add_rows(Lister *lister, MpStretch within, guint8 depth)
{
    const MpReading *reading =
        mp_term_history_read(lister->history, within.is_single ? &mp_by_steps : within.level);
    g_autoptr(GArray) stretches = mp_derivation(reading, depth == 0, within.start, within.end);

    for (guint i = 0; i < stretches->len; i++) {
        MpStretch stretch = g_array_index(stretches, MpStretch, i);
        bool open = is_open(lister, &stretch);

        add_row(
            lister,
            (MpTraceRow){.stretch = stretch, .number = i + 1, .depth = depth, .is_heading = open});
        if (open)
            add_rows(lister, stretch, (guint8)(depth + 1));
    }
}

static void list_rows(Lister *lister, const MpLevel *level)
{
    lister->total = 0;
    add_row(lister, (MpTraceRow){.stretch = {.level = level, .is_single = true}});
    add_rows(lister, (MpStretch){.end = lister->history->steps->trace->len, .level = level}, 0);
}

/* The largest subterm that adds little to the one at `at`. */
static MpPlace surroundings(const MpTerm *term, MpPlace at)
{
    MpCursor cursor = {.term = term};
    guint32 most = mp_term_at(term, at)->size + EXCERPT_NODES;

    while (cursor.term->size > most)
        cursor = mp_cursor_towards(cursor, at);
    return cursor.at;
}

/* `next` is the row with the next term, or NULL. */
static void outline_row(MpTraceRow *row, const MpTraceRow *next, const MpLoadedTerm *loaded,
                        const MpTerm *term, MpTraceRequest request, GArray *followed)
{
    g_autoptr(GArray) fired = mp_places_new();
    MpOutlineOptions options = {
        .budget = ROW_PARTS,
        .abbreviates = request.abbreviates,
        .folds_above = request.level->shows_calls ? 0 : MP_SMALL_TERM,
        .by_calls = mp_stretch_is_calls(next ? &next->stretch : &row->stretch),
        .picks = fired,
        .followed = followed,
    };

    row->fired = next ? next->stretch.at : MP_NONE;
    if (next)
        mp_places_add(fired, row->fired);
    row->outline = mp_outline_new(loaded, term, &options);

    MpPlace focus = next ? row->fired : MIN(row->stretch.at, term->size - 1);
    MpPartKind kind = row->outline->parts[mp_outline_find(row->outline, focus)].kind;
    if (kind != MP_PART_ELIDED && kind != MP_PART_TRUNCATED)
        return;

    MpPlace at = surroundings(term, focus);
    if (next)
        g_array_index(fired, MpPlace, 0) = row->fired -= at;
    for (guint i = 0; followed && i < followed->len; i++)
        g_array_index(followed, MpFollowed, i).at -= at;
    mp_outline_unref(row->outline);
    row->outline = mp_excerpt(loaded, term, at, options);
    row->is_excerpt = at > 0;
}

static MpTerm *term_after(const MpHistory *steps, const MpTerm *term, MpStretch stretch)
{
    if (stretch.end - stretch.start > NEAR_STEPS)
        return mp_history_term_at(steps, stretch.end);

    g_autoptr(GArray) places = mp_history_places(steps, stretch.start, stretch.end);
    return mp_replay(term, (const MpPlace *)(gpointer)places->data, places->len);
}

/* The rows that were kept go a little past the page, to tell what its last row fires. */
static void fill_rows(MpTracePage *page, guint32 kept, const MpTermHistory *history,
                      MpTraceRequest request)
{
    const MpHistory *steps = history->steps;
    g_autofree guint32 *positions = g_new(guint32, page->count);

    for (guint32 i = 0; i < page->count; i++)
        positions[i] =
            page->rows[i].is_heading ? page->rows[i].stretch.start : page->rows[i].stretch.end;

    g_autoptr(GPtrArray) followed = mp_trackers_follow(history, positions, page->count);
    g_autoptr(MpTerm) term = mp_history_term_at(steps, page->rows[0].stretch.start);

    for (guint32 i = 0; i < page->count; i++) {
        MpTraceRow *row = &page->rows[i];
        guint32 next = i + 1;

        if (row->stretch.end)
            row->reason = mp_stretch_reason(&row->stretch, term);
        if (row->is_heading)
            continue;
        while (next < kept && page->rows[next].is_heading)
            next++;
        mp_term_replace(&term, term_after(steps, term, row->stretch));
        outline_row(row, next < kept ? &page->rows[next] : NULL, steps->loaded, term, request,
                    followed ? followed->pdata[i] : NULL);
    }
}

MpTracePage *mp_trace_page_new(MpTermHistory *history, MpTraceRequest request)
{
    enum { MOST_HEADINGS = 2 };
    MpTracePage *page = g_new0(MpTracePage, 1);
    Lister lister = {.history = history,
                     .opened = request.opened,
                     .kept = g_array_new(false, false, sizeof(MpTraceRow))};

    list_rows(&lister, request.level);
    page->total = lister.total;
    page->current = lister.current;
    page->position = history->steps->position;
    page->count = MIN(request.count, page->total);
    page->first = MIN(request.first == MP_NONE ? page->current - MIN(page->current, page->count / 2)
                                               : request.first,
                      page->total - page->count);

    lister.first = page->first;
    lister.end = page->first + page->count + MOST_HEADINGS + 1;
    list_rows(&lister, request.level);

    guint32 kept = lister.kept->len;
    page->rows = (MpTraceRow *)(gpointer)g_array_free(lister.kept, false);
    fill_rows(page, kept, history, request);
    return page;
}

void mp_trace_page_free(MpTracePage *page)
{
    for (guint32 i = 0; i < page->count; i++) {
        g_free(page->rows[i].reason);
        g_clear_pointer(&page->rows[i].outline, mp_outline_unref);
    }
    g_free(page->rows);
    g_free(page);
}
