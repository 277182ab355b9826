#include "notation/outline.h"

#include "core/calls/cases.h"
#include "core/calls/equations.h"
#include "core/calls/offers.h"
#include "notation/naming.h"
#include "notation/outliner.h"
#include "notation/sugar.h"

#include <stdlib.h>

enum {
    LEAST_SHARE = 5, /* of the budget, worth showing an argument for */
    KEPT_SHARE = 8,
    KEPT_ARGUMENTS = 24,
};

/* A binder in scope. */
typedef struct {
    guint32 part;  /* MP_NONE for the x and z that cases hide */
    guint32 shown; /* how many of the binders up to this one are shown */
} Scope;

static MpPart *part_of(const MpOutliner *outliner, guint32 part)
{
    return &g_array_index(outliner->parts, MpPart, part);
}

guint32 mp_outliner_open_part(MpOutliner *outliner, MpCursor cursor, MpPartKind kind)
{
    MpPart part = {.term = cursor.term,
                   .at = cursor.at,

                   .verdict = cursor.term->verdict,
                   .end = outliner->parts->len + 1,
                   .binder = MP_NONE,
                   .kind = (guint8)kind};

    g_array_append_val(outliner->parts, part);
    outliner->spent++;
    outliner->outline->elides |= kind == MP_PART_ELIDED || kind == MP_PART_TRUNCATED;
    return outliner->parts->len - 1;
}

void mp_outliner_close_part(MpOutliner *outliner, guint32 part)
{
    part_of(outliner, part)->end = outliner->parts->len;
}

static guint32 shown_among(const GArray *scope, guint32 count)
{
    return count ? g_array_index(scope, Scope, count - 1).shown : 0;
}

void mp_outliner_enter(MpOutliner *outliner, MpKind sort, guint32 part)
{
    GArray *scope = outliner->scope[sort];
    Scope binder = {part, shown_among(scope, scope->len) + (part != MP_NONE)};

    g_array_append_val(scope, binder);
}

void mp_outliner_leave(MpOutliner *outliner, MpKind sort)
{
    g_array_set_size(outliner->scope[sort], outliner->scope[sort]->len - 1);
}

guint mp_outliner_clicks(const MpOutliner *outliner, MpToggle toggle, MpPlace at)
{
    GHashTable *toggles = outliner->options->toggles;

    return toggles ? GPOINTER_TO_UINT(g_hash_table_lookup(toggles, mp_toggle_key(toggle, at))) : 0;
}

static MpSymbol outer_name(const MpOutliner *outliner, const MpTerm *index, guint32 beyond)
{
    guint32 count = outliner->options->outer_count[index->kind];

    if (outliner->options->nameless)
        return NULL;
    if (beyond > count)
        return mp_enumeration_name(outliner->outline->loaded->free, beyond - count);

    MpSymbol name =
        mp_binder_name(outliner->options->outer[index->kind][count - beyond], index->secondary);
    return name ? name : mp_symbol("_");
}

/* The name of a constructor needs its hat where it could be taken for another. */
static void drop_hat(const MpOutliner *outliner, MpPart *index)
{
    const MpOutlineOptions *options = outliner->options;
    guint32 beyond = index->term->primary - outliner->scope[MP_MATCHABLE]->len;
    guint32 outer = options->nameless ? 0 : options->outer_count[MP_MATCHABLE];

    /* In an excerpt from the pattern of an equation. */
    if (index->binder == MP_NONE && beyond <= outer) {
        index->is_hatless = options->outer[MP_MATCHABLE][outer - beyond]->role.quote != NULL;
        return;
    }
    if (index->binder == MP_NONE) {
        index->is_hatless =
            index->name && mp_is_capitalised(index->name) && !outliner->capitals &&
            !g_hash_table_contains(outliner->outline->loaded->capitalised, index->name);
        return;
    }

    const MpPart *arm = part_of(outliner, index->binder);
    const MpBinder *binder = arm->term->binder;
    index->is_hatless = arm->is_arm;
    index->is_wildcard =
        arm->is_arm && binder->names && !mp_binder_name(binder, index->term->secondary);
}

G_GNUC_NO_INLINE static void add_index(MpOutliner *outliner, MpCursor cursor)
{
    const MpTerm *index = cursor.term;
    const GArray *scope = outliner->scope[index->kind];
    MpPart *part = part_of(outliner, mp_outliner_open_part(outliner, cursor, MP_PART_INDEX));

    part->primary = shown_among(scope, scope->len);
    if (index->primary <= scope->len) {
        part->binder = g_array_index(scope, Scope, scope->len - index->primary).part;
        part->primary -= shown_among(scope, scope->len - index->primary);
    } else {
        part->primary += index->primary - scope->len;
        part->name = outer_name(outliner, index, index->primary - scope->len);
    }
    if (outliner->shapes && index->kind == MP_MATCHABLE)
        drop_hat(outliner, part);
}

void mp_outliner_add_sibling(MpOutliner *outliner, MpCursor cursor, guint32 *left, guint32 siblings)
{
    if (*left == MP_UNSHARED) {
        mp_outliner_add(outliner, cursor, MP_UNSHARED);
        return;
    }

    guint32 share = *left / siblings;
    guint64 before = outliner->spent;
    mp_outliner_add(outliner, cursor, share);
    *left -= (guint32)MIN(share, outliner->spent - before);
}

static bool lists_capital(const MpBinder *binder)
{
    for (guint32 j = 0; binder->names && j < binder->arity; j++)
        if (binder->names[j] && mp_is_capitalised(binder->names[j]))
            return true;
    return false;
}

void mp_outliner_add_abstraction(MpOutliner *outliner, MpCursor cursor, guint32 share, guint stands)
{
    bool is_case = stands & MP_STANDS_BEFORE_BAR;
    bool has_capital = outliner->shapes && lists_capital(cursor.term->binder);
    guint32 part = mp_outliner_open_part(outliner, cursor, MP_PART_ABSTRACTION);
    guint32 arity = cursor.term->binder->arity;
    guint32 left = mp_share_less(share, 1 + arity);
    MpCursor body = mp_cursor_child(cursor, MP_SECOND);

    outliner->spent += arity;
    outliner->capitals += has_capital;
    part_of(outliner, part)->is_arm = (outliner->options->is_equation && !part) ||
                                      ((stands & MP_STANDS_AS_ARM) && mp_shape_is_arm(cursor.term));
    part_of(outliner, part)->is_short =
        outliner->shapes && !part_of(outliner, part)->is_arm && mp_term_is_lambda(cursor.term);
    part_of(outliner, part)->hue =
        mp_loaded_term_hue(outliner->outline->loaded, cursor.term->binder);
    mp_outliner_enter(outliner, MP_MATCHABLE, part);
    mp_outliner_add_sibling(outliner, mp_cursor_child(cursor, MP_FIRST), &left, 2);
    mp_outliner_leave(outliner, MP_MATCHABLE);

    mp_outliner_enter(outliner, MP_VARIABLE, part);
    if (is_case)
        mp_outliner_enter(outliner, MP_VARIABLE, MP_NONE);
    mp_outliner_add(outliner, is_case ? mp_cursor_child(body, MP_SECOND) : body, left);
    if (is_case)
        mp_outliner_leave(outliner, MP_VARIABLE);
    mp_outliner_leave(outliner, MP_VARIABLE);
    outliner->capitals -= has_capital;
    mp_outliner_close_part(outliner, part);
}

G_GNUC_NO_INLINE static void add_cases(MpOutliner *outliner, MpCursor cursor, guint32 share)
{
    guint32 part = mp_outliner_open_part(outliner, cursor, MP_PART_CASES);

    mp_outliner_enter(outliner, MP_VARIABLE, MP_NONE);
    mp_outliner_add_abstraction(outliner, mp_cases_first(cursor),
                                share == MP_UNSHARED ? share : share / 2, MP_STANDS_BEFORE_BAR);
    mp_outliner_add(outliner, mp_cases_rest(cursor), share == MP_UNSHARED ? share : share / 2);
    mp_outliner_leave(outliner, MP_VARIABLE);
    mp_outliner_close_part(outliner, part);
}

/* A function by equations counts as its name, and not as the application that it may be. */
static guint32 count_arguments(const MpOutliner *outliner, const MpTerm *term)
{
    guint32 count = 1;

    for (term = term->function;
         term->kind == MP_APPLICATION && !(outliner->shapes && mp_term_is_function(term));
         term = term->function)
        count++;
    return count;
}

static bool holds_any(const GArray *places, MpCursor cursor, bool strictly)
{
    for (guint i = 0; places && i < places->len; i++)
        if (mp_place_within(mp_places_get(places, i), cursor.term, cursor.at) &&
            !(strictly && mp_places_get(places, i) == cursor.at))
            return true;
    return false;
}

/* Past a few times the budget, nothing is kept any more. */
bool mp_outliner_holds_kept(const MpOutliner *outliner, MpCursor cursor)
{
    return outliner->spent < 4 * outliner->most &&
           holds_any(outliner->options->kept, cursor, false);
}

/* A head with more arguments than the share can show keeps the first few. */
static void add_application(MpOutliner *outliner, MpCursor cursor, guint32 share)
{
    guint32 arguments = share == MP_UNSHARED ? 1 : count_arguments(outliner, cursor.term);
    guint32 shown = MAX(outliner->options->kept ? KEPT_ARGUMENTS : 1, share / (2 * LEAST_SHARE));
    guint32 part = mp_outliner_open_part(
        outliner, cursor, arguments > shown ? MP_PART_TRUNCATED : MP_PART_APPLICATION);

    if (arguments > shown) {
        for (; arguments > shown; arguments--)
            cursor = mp_cursor_child(cursor, MP_FIRST);
        mp_outliner_add(outliner, cursor, share);
    } else if (share == MP_UNSHARED) {
        mp_outliner_add(outliner, mp_cursor_child(cursor, MP_FIRST), share);
        mp_outliner_add(outliner, mp_cursor_child(cursor, MP_SECOND), share);
    } else {
        guint32 for_argument = MIN(cursor.term->argument->size, share / (arguments + 1));
        guint32 left = share - for_argument;
        mp_outliner_add_sibling(outliner, mp_cursor_child(cursor, MP_FIRST), &left, 1);
        mp_outliner_add(outliner, mp_cursor_child(cursor, MP_SECOND),
                        mp_share_less(left + for_argument, 1));
    }
    mp_outliner_close_part(outliner, part);
}

/* None of these is inlined, as a deep term would then have the frames of all at each level. */
static void add_in_shape(MpOutliner *outliner, MpCursor cursor, guint32 share, MpPartKind shape)
{
    switch (shape) {
    case MP_PART_CASES:
        add_cases(outliner, cursor, share);
        break;
    case MP_PART_PAIR:
        mp_outliner_add_pair(outliner, cursor, share);
        break;
    case MP_PART_IF:
        mp_outliner_add_if(outliner, cursor, share);
        break;
    case MP_PART_MATCH:
        mp_outliner_add_match(outliner, cursor, share);
        break;
    default:
        mp_outliner_add_list(outliner, cursor, share, shape);
    }
}

/* By calls, the workings of a bar never show. */
static bool can_unsugar(bool by_calls, MpPartKind shape)
{
    return !by_calls || shape == MP_PART_LIST || shape == MP_PART_CONS || shape == MP_PART_PAIR;
}

static bool shows_shape(const MpOutliner *outliner, MpCursor cursor, MpPartKind shape)
{
    return shape != MP_PART_INDEX &&
           (!can_unsugar(outliner->options->by_calls, shape) ||
            mp_outliner_clicks(outliner, MP_TOGGLE_CASES, cursor.at) % 2 == 0);
}

/* A folded name would be misread where a symbol of that name is in scope. */
static bool name_is_taken(const MpOutliner *outliner, MpSymbol name)
{
    const GArray *scope = outliner->scope[MP_VARIABLE];

    for (guint i = 0; i < scope->len; i++) {
        guint32 part = g_array_index(scope, Scope, i).part;
        if (part != MP_NONE && mp_binder_find(part_of(outliner, part)->term->binder, name))
            return true;
    }
    return false;
}

static bool is_folded(const MpOutliner *outliner, MpCursor cursor, const MpDefinition *definition)
{
    bool toggled = mp_outliner_clicks(outliner, MP_TOGGLE_NAME, cursor.at) % 2;

    if (!definition || !outliner->options->by_calls)
        return definition && (outliner->folds || definition->among_indices) != toggled;
    return definition->recursive || holds_any(outliner->options->picks, cursor, true) == toggled;
}

static bool is_kept(const MpOutliner *outliner, MpPlace at)
{
    const GArray *kept = outliner->options->kept;

    for (guint i = 0; kept && i < kept->len; i++)
        if (mp_places_get(kept, i) == at)
            return true;
    return false;
}

/* What leads to a kept place has enough, and what lies beside all of them has next to nothing. */
static guint32 share_beside_kept(const MpOutliner *outliner, MpCursor cursor, guint32 share)
{
    if (mp_outliner_holds_kept(outliner, cursor))
        return MAX(share, KEPT_SHARE + (cursor.term->binder ? cursor.term->binder->arity : 0));
    return outliner->inside_kept ? share : 3 * (cursor.term->size <= 3);
}

void mp_outliner_add(MpOutliner *outliner, MpCursor cursor, guint32 share)
{
    const MpTerm *term = cursor.term;
    guint32 part = outliner->parts->len;

    if (mp_term_is_index(term) && !outliner->shapes) {
        add_index(outliner, cursor);
        return;
    }
    if (share != MP_UNSHARED)
        share += MP_OPENED_BUDGET * mp_outliner_clicks(outliner, MP_TOGGLE_ELISION, cursor.at);

    if (share != MP_UNSHARED && outliner->options->kept)
        share = share_beside_kept(outliner, cursor, share);
    outliner->inside_kept += is_kept(outliner, cursor.at);

    MpSugar sugar =
        mp_find_sugar(outliner->outline->loaded, outliner->shapes, cursor,
                      outliner->options->abbreviates, outliner->options->shows_numerals);
    const MpDefinition *definition =
        sugar.name && !name_is_taken(outliner, sugar.name->name) ? sugar.name : sugar.numeral;
    guint32 least = MIN(term->size, LEAST_SHARE) +
                    (term->binder ? MIN(term->binder->arity, MP_OPENED_BUDGET) : 0);

    if (is_folded(outliner, cursor, definition))
        mp_outliner_open_part(outliner, cursor, MP_PART_FOLDED);
    else if (mp_term_is_index(term) && !shows_shape(outliner, cursor, sugar.shape))
        add_index(outliner, cursor);
    else if (!mp_term_is_index(term) &&
             (share == MP_UNSHARED ? outliner->spent > outliner->most : share < least))
        mp_outliner_open_part(outliner, cursor, MP_PART_ELIDED);
    else if (shows_shape(outliner, cursor, sugar.shape))
        add_in_shape(outliner, cursor, share, sugar.shape);
    else if (term->binder)
        mp_outliner_add_abstraction(outliner, cursor, share, MP_STANDS_ALONE);
    else
        add_application(outliner, cursor, share);

    outliner->inside_kept -= is_kept(outliner, cursor.at);
    part_of(outliner, part)->definition = definition;
    if (part_of(outliner, part)->kind != MP_PART_FOLDED &&
        part_of(outliner, part)->kind != MP_PART_ELIDED)
        part_of(outliner, part)->sugar = (guint8)sugar.shape;
}

static bool shows_pure_lambda(const MpOutline *outline)
{
    for (guint32 i = 0; i < outline->count; i++) {
        const MpPart *part = &outline->parts[i];

        if (part->kind == MP_PART_ABSTRACTION && mp_term_is_lambda(part->term))
            i++; /* its pattern */
        else if (part->kind == MP_PART_ABSTRACTION || part->kind == MP_PART_CASES ||
                 part->term->kind == MP_MATCHABLE)
            return false;
    }
    return true;
}

static void note_calls(MpOutline *outline, const GArray *offers)
{
    for (MpPart *part = outline->parts; part < outline->parts + outline->count; part++) {
        const MpOffer *offer = offers && offers->len ? bsearch(&part->at, offers->data, offers->len,
                                                               sizeof(MpOffer), mp_places_compare)
                                                     : NULL;

        part->verdict = (guint8)(offer ? offer->verdict : MP_NO_MATCH);
    }
}

static void number_choices(MpOutline *outline)
{
    for (MpPart *part = outline->parts; part < outline->parts + outline->count; part++)
        if (part->verdict == MP_SUCCESS || part->verdict == MP_FAIL)
            part->number = ++outline->numbered;
}

/* A picture of a call that was made has no offers, but must still show whether that call failed. */
static void note_failed_picks(MpOutline *outline, const GArray *picks)
{
    g_auto(MpCall) call;

    mp_call_init(&call);
    for (guint i = 0; i < picks->len; i++)
        if (mp_call_find(&call, outline->term, mp_places_get(picks, i)) && mp_call_fails(&call))
            outline->parts[mp_outline_find(outline, mp_places_get(picks, i))].verdict = MP_FAIL;
}

static void note_residuals(MpOutline *outline, const MpOutlineOptions *options)
{
    for (guint i = 0; options->followed && i < options->followed->len; i++) {
        MpFollowed residual = g_array_index(options->followed, MpFollowed, i);

        if (residual.at < outline->term->size)
            outline->parts[mp_outline_find(outline, residual.at)].trackers |=
                (guint8)(1U << residual.tracker);
    }
    for (guint32 i = 0; options->last_step && i < outline->count; i++)
        if (outline->parts[i].number)
            outline->parts[i].creation =
                (guint8)mp_creation_of(options->last_step, options->previous, outline->parts[i].at);
}

MpOutline *mp_outline_new(const MpLoadedTerm *loaded, const MpTerm *term,
                          const MpOutlineOptions *options)
{
    static const MpOutlineOptions whole = {0};
    g_autoptr(GArray) variables = g_array_new(false, false, sizeof(Scope));
    g_autoptr(GArray) matchables = g_array_new(false, false, sizeof(Scope));
    MpOutline *outline = g_atomic_rc_box_new0(MpOutline);

    options = options ? options : &whole;
    guint32 budget = options->budget ? options->budget : 2 * MP_MAX_SIZE;
    MpCursor root = {.term = term, .binders = {options->outer_count[0], options->outer_count[1]}};
    bool as_equations = loaded->equations && (options->abbreviates || options->shows_numerals);
    MpShapes shapes = as_equations ? mp_shapes_of(loaded->free) : (MpShapes){0};
    MpOutliner outliner = {
        .outline = outline,
        .options = options,
        .parts = g_array_sized_new(false, false, sizeof(MpPart), MIN(term->size, budget)),
        .scope = {variables, matchables},
        .folds = as_equations || term->size > options->folds_above,
        .shapes = as_equations ? &shapes : NULL,
        .most = budget,
    };

    outline->term = mp_term_ref(term);
    outline->loaded = mp_loaded_term_ref(loaded);

    /* Folding may make a large term fit, so all of it is tried first; else the budget is shared. */
    bool may_fit = as_equations || term->depth < budget;
    if (may_fit)
        mp_outliner_add(&outliner, root, MP_UNSHARED);
    if (!may_fit || outline->elides) {
        g_array_set_size(outliner.parts, 0);
        outline->elides = false;
        outliner.spent = options->kept ? 0 : outliner.spent;
        mp_outliner_add(&outliner, root, options->budget ? budget : MP_OPENED_BUDGET);
    }

    outline->count = outliner.parts->len;
    outline->parts = (MpPart *)(gpointer)g_array_free(outliner.parts, false);
    outline->pure_lambda = shows_pure_lambda(outline);
    outline->by_calls = options->by_calls;
    outline->is_equation = options->is_equation;
    if (options->by_calls)
        note_calls(outline, options->offers);
    number_choices(outline);
    if (options->by_calls && !options->offers && options->picks)
        note_failed_picks(outline, options->picks);
    note_residuals(outline, options);
    if (!options->nameless)
        mp_name_parts(outline->parts, outline->count);
    return outline;
}

MpOutline *mp_outline_ref(const MpOutline *outline)
{
    return g_atomic_rc_box_acquire((MpOutline *)outline);
}

static void clear(gpointer data)
{
    MpOutline *outline = data;

    g_free(outline->parts);
    mp_term_unref(outline->term);
    mp_loaded_term_unref(outline->loaded);
}

void mp_outline_unref(MpOutline *outline)
{
    g_atomic_rc_box_release_full(outline, clear);
}

guint32 mp_outline_find(const MpOutline *outline, MpPlace at)
{
    guint32 found = 0;

    for (guint32 i = 1; i < outline->parts[found].end;)
        if (mp_place_within(at, outline->parts[i].term, outline->parts[i].at))
            found = i++;
        else
            i = outline->parts[i].end;
    return found;
}

guint32 mp_outline_part_at(const MpOutline *outline, MpPlace at)
{
    guint32 part = mp_outline_find(outline, at);

    return outline->parts[part].at == at ? part : MP_NONE;
}

guint32 mp_outline_numbered(const MpOutline *outline, guint32 number)
{
    for (guint32 part = 0; number && part < outline->count; part++)
        if (outline->parts[part].number == number)
            return part;
    return MP_NONE;
}

guint32 mp_redex_number(const MpOutline *shown, const MpTerm *term, MpPlace at)
{
    if (!shown)
        return mp_cursor_at(term, at).redexes_before + 1;

    guint32 part = mp_outline_part_at(shown, at);
    return part == MP_NONE ? 0 : shown->parts[part].number;
}

guint32 mp_outline_parent(const MpOutline *outline, guint32 part)
{
    for (guint32 i = part; i > 0; i--)
        if (outline->parts[i - 1].end > part)
            return i - 1;
    return MP_NONE;
}

bool mp_outline_can_toggle(const MpOutline *outline, guint32 part, MpToggle toggle)
{
    if (!outline->by_calls || toggle == MP_TOGGLE_ELISION)
        return true;
    return toggle == MP_TOGGLE_NAME ? !outline->parts[part].definition->recursive
                                    : can_unsugar(true, outline->parts[part].sugar);
}

const char *mp_outline_folded_name(const MpOutline *outline, guint32 part, bool indexed)
{
    const MpDefinition *definition = outline->parts[part].definition;

    return indexed && definition->among_indices ? definition->among_indices : definition->name;
}

const char *mp_outline_name_suffix(const MpOutline *outline, guint32 part)
{
    return outline->parts[part].definition->unrolled && !outline->by_calls ? "*" : "";
}

guint32 mp_outline_hidden_redexes(const MpOutline *outline, guint32 part)
{
    const MpTerm *term = outline->parts[part].term;
    guint32 hidden = term->redexes - mp_term_is_redex(term);

    for (guint32 i = part + 1; i < outline->parts[part].end; i = outline->parts[i].end)
        hidden -= outline->parts[i].term->redexes;
    return outline->by_calls ? 0 : hidden;
}
