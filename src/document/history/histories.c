#include "document/history/histories.h"

#include "core/calculus/equality.h"
#include "homework/starts.h"

enum { MOST_PARKED = 24 };

typedef struct {
    MpTermHistory *history;
    guint term_index, term_count; /* where its term stands, or stood last, and among how many */
    bool in_text;
    bool stale; /* it has the names and definitions of an earlier program */
} Entry;

struct MpHistories {
    MpProgram *program;
    GQueue entries; /* latest first */
};

/* How like a history's term the one that takes it over must be, from the most exacting. */
typedef enum { SAME_PLACE, MOVED, RENAMED } Likeness;

/* The terms of an edited program, built only as they are looked at. */
typedef struct {
    MpProgram *program;
    MpLoadedTerm **built;
    bool *taken;
} Candidates;

MpHistories *mp_histories_new(MpProgram *program)
{
    MpHistories *histories = g_new0(MpHistories, 1);

    histories->program = mp_program_ref(program);
    return histories;
}

static void free_entry(gpointer data)
{
    g_autofree Entry *entry = data;

    mp_term_history_free(entry->history);
}

void mp_histories_free(MpHistories *histories)
{
    g_queue_clear_full(&histories->entries, free_entry);
    mp_program_unref(histories->program);
    g_free(histories);
}

MpProgram *mp_histories_program(const MpHistories *histories)
{
    return histories->program;
}

static bool is_like(Candidates *candidates, guint index, const Entry *entry, Likeness likeness)
{
    const MpExpression *expression = mp_start_term(candidates->program, index);
    const MpLoadedTerm *old = entry->history->steps->loaded;

    if (candidates->taken[index] ||
        mp_expression_rules(candidates->program, expression) != old->rules ||
        mp_expression_size(expression) != old->term->size)
        return false;
    if (!candidates->built[index])
        candidates->built[index] = mp_program_load(candidates->program, expression, false);
    return (likeness == RENAMED ||
            mp_enumeration_equal(old->free, candidates->built[index]->free)) &&
           mp_term_equal(old->term, candidates->built[index]->term);
}

/* A term whose free symbols were renamed is the same term only if no other came or went. */
static guint find_term(Candidates *candidates, const Entry *entry, Likeness likeness)
{
    guint count = mp_start_count(candidates->program);
    guint end = likeness == MOVED ? count : MIN(count, entry->term_index + 1);

    if (likeness != MOVED && count != entry->term_count)
        return MP_NONE;
    for (guint index = likeness == MOVED ? 0 : entry->term_index; index < end; index++)
        if (is_like(candidates, index, entry, likeness))
            return index;
    return MP_NONE;
}

static void find_terms(MpHistories *histories)
{
    guint count = mp_start_count(histories->program);
    g_autofree MpLoadedTerm **built = g_new0(MpLoadedTerm *, count + 1);
    g_autofree bool *taken = g_new0(bool, count + 1);
    Candidates candidates = {histories->program, built, taken};

    for (Likeness likeness = SAME_PLACE; likeness <= RENAMED; likeness++)
        for (GList *link = histories->entries.head; link; link = link->next) {
            Entry *entry = link->data;
            guint index = entry->in_text ? MP_NONE : find_term(&candidates, entry, likeness);

            if (index != MP_NONE) {
                *entry = (Entry){entry->history, index, count, true, true};
                taken[index] = true;
            }
        }
    for (guint index = 0; index < count; index++)
        g_clear_pointer(&built[index], mp_loaded_term_unref);
}

/* Forgets those without a step, and the oldest of those whose terms have gone. */
static void prune(MpHistories *histories)
{
    guint parked = 0;

    for (GList *link = histories->entries.head, *next = NULL; link; link = next) {
        Entry *entry = link->data;

        next = link->next;
        if (!mp_term_history_edges(entry->history) || (!entry->in_text && ++parked > MOST_PARKED)) {
            free_entry(entry);
            g_queue_delete_link(&histories->entries, link);
        }
    }
}

bool mp_histories_follow_edit(MpHistories *histories, MpProgram *program)
{
    g_autoptr(GHashTable) were_in_text = g_hash_table_new(NULL, NULL);
    bool changed = false;

    prune(histories);
    mp_program_ref(program);
    mp_program_unref(histories->program);
    histories->program = program;
    for (GList *link = histories->entries.head; link; link = link->next) {
        Entry *entry = link->data;

        if (entry->in_text)
            g_hash_table_add(were_in_text, entry);
        entry->in_text = false;
    }
    find_terms(histories);
    for (GList *link = histories->entries.head; link; link = link->next)
        changed |=
            ((Entry *)link->data)->in_text != g_hash_table_contains(were_in_text, link->data);
    return changed;
}

static GList *find_entry(const MpHistories *histories, guint term_index)
{
    for (GList *link = histories->entries.head; link; link = link->next) {
        const Entry *entry = link->data;

        if (entry->in_text && entry->term_index == term_index)
            return link;
    }
    return NULL;
}

MpTermHistory *mp_histories_open(MpHistories *histories, guint term_index)
{
    GList *link = find_entry(histories, term_index);
    Entry *entry = link ? link->data : g_new0(Entry, 1);
    MpProgram *program = histories->program;

    if (link)
        g_queue_delete_link(&histories->entries, link);
    g_queue_push_head(&histories->entries, entry);
    if (link && !entry->stale)
        return entry->history;

    g_autoptr(MpLoadedTerm) loaded =
        mp_program_load(program, mp_start_term(program, term_index), true);
    if (entry->history)
        mp_term_history_rebase(entry->history, loaded);
    *entry = (Entry){entry->history ? entry->history : mp_term_history_new(loaded), term_index,
                     mp_start_count(program), true, false};
    return entry->history;
}

const MpTermHistory *mp_histories_next(const MpHistories *histories, guint *term_index)
{
    const Entry *first = NULL;

    for (GList *link = histories->entries.head; link; link = link->next) {
        const Entry *entry = link->data;

        if (entry->in_text && mp_term_history_edges(entry->history) &&
            entry->term_index >= *term_index && (!first || entry->term_index < first->term_index))
            first = entry;
    }
    if (!first)
        return NULL;
    *term_index = first->term_index;
    return first->history;
}

bool mp_histories_have_unwritten_steps(const MpHistories *histories)
{
    const MpProgram *program = mp_histories_program(histories);

    for (guint index = 0; mp_histories_next(histories, &index); index++)
        if (!mp_start_claim(program, index) || mp_start_gap(program, index))
            return true;
    return false;
}
