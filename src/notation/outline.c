#include "notation/outline.h"

#include "core/calls/cases.h"
#include "core/calls/equations.h"
#include "core/calls/offers.h"
#include "notation/naming.h"
#include "notation/sugar.h"

#include <stdlib.h>

enum {
    LEAST_SHARE = 5,     /* of the budget, worth showing an argument for */
    OPENED_BUDGET = 400, /* what a click on an ellipsis adds */
    ELEMENT_SHARE = 24, /* of a long list, whose first elements are shown before all are glimpsed */
    KEPT_SHARE = 8,
    KEPT_ARGUMENTS = 24,
};

#define UNSHARED G_MAXUINT32

/* A binder in scope. */
typedef struct {
    guint32 part;  /* MP_NONE for the x and z that cases hide */
    guint32 shown; /* how many of the binders up to this one are shown */
} Scope;

typedef struct {
    MpOutline *outline;
    const MpOutlineOptions *options;
    GArray *parts;
    GArray *scope[2];
    bool folds;
    guint64 spent, most;
    guint inside_kept;
    MpShapes *shapes; /* NULL unless it is shown as a program by equations */
    guint capitals;   /* how many binders in scope list a capitalised name */
} Builder;

static void add(Builder *builder, MpCursor cursor, guint32 share);

static MpPart *part_of(const Builder *builder, guint32 part)
{
    return &g_array_index(builder->parts, MpPart, part);
}

static guint32 open_part(Builder *builder, MpCursor cursor, MpPartKind kind)
{
    MpPart part = {.term = cursor.term,
                   .at = cursor.at,

                   .verdict = cursor.term->verdict,
                   .end = builder->parts->len + 1,
                   .binder = MP_NONE,
                   .kind = (guint8)kind};

    g_array_append_val(builder->parts, part);
    builder->spent++;
    builder->outline->elides |= kind == MP_PART_ELIDED || kind == MP_PART_TRUNCATED;
    return builder->parts->len - 1;
}

static void close_part(Builder *builder, guint32 part)
{
    part_of(builder, part)->end = builder->parts->len;
}

static guint32 shown_among(const GArray *scope, guint32 count)
{
    return count ? g_array_index(scope, Scope, count - 1).shown : 0;
}

static void enter(Builder *builder, MpKind sort, guint32 part)
{
    GArray *scope = builder->scope[sort];
    Scope binder = {part, shown_among(scope, scope->len) + (part != MP_NONE)};

    g_array_append_val(scope, binder);
}

static void leave(Builder *builder, MpKind sort)
{
    g_array_set_size(builder->scope[sort], builder->scope[sort]->len - 1);
}

static guint clicks(const Builder *builder, MpToggle toggle, MpPlace at)
{
    GHashTable *toggles = builder->options->toggles;

    return toggles ? GPOINTER_TO_UINT(g_hash_table_lookup(toggles, mp_toggle_key(toggle, at))) : 0;
}

static MpSymbol outer_name(const Builder *builder, const MpTerm *index, guint32 beyond)
{
    guint32 count = builder->options->outer_count[index->kind];

    if (builder->options->nameless)
        return NULL;
    if (beyond > count)
        return mp_enumeration_name(builder->outline->loaded->free, beyond - count);

    MpSymbol name =
        mp_binder_name(builder->options->outer[index->kind][count - beyond], index->secondary);
    return name ? name : mp_symbol("_");
}

/* The name of a constructor needs its hat where it could be taken for another. */
static void drop_hat(const Builder *builder, MpPart *index)
{
    const MpOutlineOptions *options = builder->options;
    guint32 beyond = index->term->primary - builder->scope[MP_MATCHABLE]->len;
    guint32 outer = options->nameless ? 0 : options->outer_count[MP_MATCHABLE];

    /* In an excerpt from the pattern of an equation. */
    if (index->binder == MP_NONE && beyond <= outer) {
        index->is_hatless = options->outer[MP_MATCHABLE][outer - beyond]->role.quote != NULL;
        return;
    }
    if (index->binder == MP_NONE) {
        index->is_hatless =
            index->name && mp_is_capitalised(index->name) && !builder->capitals &&
            !g_hash_table_contains(builder->outline->loaded->capitalised, index->name);
        return;
    }

    const MpPart *arm = part_of(builder, index->binder);
    const MpBinder *binder = arm->term->binder;
    index->is_hatless = arm->is_arm;
    index->is_wildcard =
        arm->is_arm && binder->names && !mp_binder_name(binder, index->term->secondary);
}

static void add_index(Builder *builder, MpCursor cursor)
{
    const MpTerm *index = cursor.term;
    const GArray *scope = builder->scope[index->kind];
    MpPart *part = part_of(builder, open_part(builder, cursor, MP_PART_INDEX));

    part->primary = shown_among(scope, scope->len);
    if (index->primary <= scope->len) {
        part->binder = g_array_index(scope, Scope, scope->len - index->primary).part;
        part->primary -= shown_among(scope, scope->len - index->primary);
    } else {
        part->primary += index->primary - scope->len;
        part->name = outer_name(builder, index, index->primary - scope->len);
    }
    if (builder->shapes && index->kind == MP_MATCHABLE)
        drop_hat(builder, part);
}

/* Adds one of `siblings` subterms that have `*left` to share. Small ones leave more for the rest.
 */
static void add_sibling(Builder *builder, MpCursor cursor, guint32 *left, guint32 siblings)
{
    if (*left == UNSHARED) {
        add(builder, cursor, UNSHARED);
        return;
    }

    guint32 share = *left / siblings;
    guint64 before = builder->spent;
    add(builder, cursor, share);
    *left -= (guint32)MIN(share, builder->spent - before);
}

static guint32 less(guint32 share, guint32 cost)
{
    return share == UNSHARED ? share : share - MIN(share, cost);
}

static bool lists_capital(const MpBinder *binder)
{
    for (guint32 j = 0; binder->names && j < binder->arity; j++)
        if (binder->names[j] && mp_is_capitalised(binder->names[j]))
            return true;
    return false;
}

/* Where an abstraction stands, as flags. Before a bar, its body is that of the λz inside it. */
enum { ALONE = 0, BEFORE_BAR = 1 << 0, AS_ARM = 1 << 1 };

static void add_abstraction(Builder *builder, MpCursor cursor, guint32 share, guint stands)
{
    bool is_case = stands & BEFORE_BAR;
    bool has_capital = builder->shapes && lists_capital(cursor.term->binder);
    guint32 part = open_part(builder, cursor, MP_PART_ABSTRACTION);
    guint32 arity = cursor.term->binder->arity;
    guint32 left = less(share, 1 + arity);
    MpCursor body = mp_cursor_child(cursor, MP_SECOND);

    builder->spent += arity;
    builder->capitals += has_capital;
    part_of(builder, part)->is_arm = (builder->options->is_equation && !part) ||
                                     ((stands & AS_ARM) && mp_shape_is_arm(cursor.term));
    part_of(builder, part)->is_short =
        builder->shapes && !part_of(builder, part)->is_arm && mp_term_is_lambda(cursor.term);
    part_of(builder, part)->hue = mp_loaded_term_hue(builder->outline->loaded, cursor.term->binder);
    enter(builder, MP_MATCHABLE, part);
    add_sibling(builder, mp_cursor_child(cursor, MP_FIRST), &left, 2);
    leave(builder, MP_MATCHABLE);

    enter(builder, MP_VARIABLE, part);
    if (is_case)
        enter(builder, MP_VARIABLE, MP_NONE);
    add(builder, is_case ? mp_cursor_child(body, MP_SECOND) : body, left);
    if (is_case)
        leave(builder, MP_VARIABLE);
    leave(builder, MP_VARIABLE);
    builder->capitals -= has_capital;
    close_part(builder, part);
}

static void add_cases(Builder *builder, MpCursor cursor, guint32 share)
{
    guint32 part = open_part(builder, cursor, MP_PART_CASES);

    enter(builder, MP_VARIABLE, MP_NONE);
    add_abstraction(builder, mp_cases_first(cursor), share == UNSHARED ? share : share / 2,
                    BEFORE_BAR);
    add(builder, mp_cases_rest(cursor), share == UNSHARED ? share : share / 2);
    leave(builder, MP_VARIABLE);
    close_part(builder, part);
}

/* A function by equations counts as its name, and not as the application that it may be. */
static guint32 count_arguments(const Builder *builder, const MpTerm *term)
{
    guint32 count = 1;

    for (term = term->function;
         term->kind == MP_APPLICATION && !(builder->shapes && mp_term_is_function(term));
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
static bool holds_kept(const Builder *builder, MpCursor cursor)
{
    return builder->spent < 4 * builder->most && holds_any(builder->options->kept, cursor, false);
}

/* A head with more arguments than the share can show keeps the first few. */
static void add_application(Builder *builder, MpCursor cursor, guint32 share)
{
    guint32 arguments = share == UNSHARED ? 1 : count_arguments(builder, cursor.term);
    guint32 shown = MAX(builder->options->kept ? KEPT_ARGUMENTS : 1, share / (2 * LEAST_SHARE));
    guint32 part =
        open_part(builder, cursor, arguments > shown ? MP_PART_TRUNCATED : MP_PART_APPLICATION);

    if (arguments > shown) {
        for (; arguments > shown; arguments--)
            cursor = mp_cursor_child(cursor, MP_FIRST);
        add(builder, cursor, share);
    } else if (share == UNSHARED) {
        add(builder, mp_cursor_child(cursor, MP_FIRST), share);
        add(builder, mp_cursor_child(cursor, MP_SECOND), share);
    } else {
        guint32 for_argument = MIN(cursor.term->argument->size, share / (arguments + 1));
        guint32 left = share - for_argument;
        add_sibling(builder, mp_cursor_child(cursor, MP_FIRST), &left, 1);
        add(builder, mp_cursor_child(cursor, MP_SECOND), less(left + for_argument, 1));
    }
    close_part(builder, part);
}

static MpCursor first_of_two(MpCursor applied)
{
    return mp_cursor_child(mp_cursor_child(applied, MP_FIRST), MP_SECOND);
}

static void add_pair(Builder *builder, MpCursor cursor, guint32 share)
{
    guint32 part = open_part(builder, cursor, MP_PART_PAIR);
    guint32 left = less(share, 1);

    add_sibling(builder, first_of_two(cursor), &left, 2);
    add(builder, mp_cursor_child(cursor, MP_SECOND), left);
    close_part(builder, part);
}

/* When the share is used up, one ellipsis stands for the rest of the list. */
static void add_list(Builder *builder, MpCursor cursor, guint32 share, MpPartKind kind)
{
    guint32 part = open_part(builder, cursor, kind);
    guint32 left = less(share, 1);

    for (; mp_shape_is_cons(builder->shapes, cursor); cursor = mp_cursor_child(cursor, MP_SECOND)) {
        bool is_first = builder->parts->len == part + 1;

        if (left != UNSHARED && !is_first)
            left += OPENED_BUDGET * clicks(builder, MP_TOGGLE_ELISION, cursor.at);
        if (!is_first && (left == UNSHARED ? builder->spent > builder->most
                                           : !left && !holds_kept(builder, cursor)))
            break;

        guint32 own = left == UNSHARED ? left : MAX(left / 2, MIN(left, ELEMENT_SHARE));
        guint64 before = builder->spent;
        add(builder, first_of_two(cursor), own);
        left = less(left, (guint32)(builder->spent - before));
    }
    if (mp_shape_is_cons(builder->shapes, cursor))
        open_part(builder, cursor, MP_PART_ELIDED);
    else if (kind == MP_PART_CONS)
        add(builder, cursor, left);
    close_part(builder, part);
}

/* An `if` hides the λx of its bar, the binders of its two arms, and the λz of the first. */
static void add_if(Builder *builder, MpCursor cursor, guint32 share)
{
    guint32 part = open_part(builder, cursor, MP_PART_IF);
    MpCursor cases = mp_cursor_child(cursor, MP_FIRST);
    MpCursor ignoring = mp_cursor_child(mp_cases_first(cases), MP_SECOND);
    guint32 left = less(share, 1);

    add_sibling(builder, mp_cursor_child(cursor, MP_SECOND), &left, 3);
    for (guint hidden = 0; hidden < 3; hidden++)
        enter(builder, MP_VARIABLE, MP_NONE);
    add_sibling(builder, mp_cursor_child(ignoring, MP_SECOND), &left, 2);
    leave(builder, MP_VARIABLE);
    add(builder, mp_cursor_child(mp_cases_rest(cases), MP_SECOND), left);
    leave(builder, MP_VARIABLE);
    leave(builder, MP_VARIABLE);
    close_part(builder, part);
}

static void add_match(Builder *builder, MpCursor cursor, guint32 share)
{
    guint32 part = open_part(builder, cursor, MP_PART_MATCH);
    MpCursor arms = mp_cursor_child(cursor, MP_FIRST);
    guint32 left = less(share, 1);
    guint bars = 0;

    add_sibling(builder, mp_cursor_child(cursor, MP_SECOND), &left, 2);
    for (; left && mp_term_is_cases(arms.term); arms = mp_cases_rest(arms), bars++) {
        guint64 before = builder->spent;

        enter(builder, MP_VARIABLE, MP_NONE);
        add_abstraction(builder, mp_cases_first(arms), left == UNSHARED ? left : left / 2,
                        AS_ARM | BEFORE_BAR);
        left = less(left, (guint32)(builder->spent - before));
    }
    left += left == UNSHARED ? 0 : OPENED_BUDGET * clicks(builder, MP_TOGGLE_ELISION, arms.at);
    if (mp_term_is_cases(arms.term))
        add(builder, arms, left);
    else
        add_abstraction(builder, arms, left, AS_ARM);
    for (; bars > 0; bars--)
        leave(builder, MP_VARIABLE);
    close_part(builder, part);
}

static void add_in_shape(Builder *builder, MpCursor cursor, guint32 share, MpPartKind shape)
{
    switch (shape) {
    case MP_PART_CASES:
        add_cases(builder, cursor, share);
        break;
    case MP_PART_PAIR:
        add_pair(builder, cursor, share);
        break;
    case MP_PART_IF:
        add_if(builder, cursor, share);
        break;
    case MP_PART_MATCH:
        add_match(builder, cursor, share);
        break;
    default:
        add_list(builder, cursor, share, shape);
    }
}

/* By calls, the workings of a bar never show. */
static bool can_unsugar(bool by_calls, MpPartKind shape)
{
    return !by_calls || shape == MP_PART_LIST || shape == MP_PART_CONS || shape == MP_PART_PAIR;
}

static bool shows_shape(const Builder *builder, MpCursor cursor, MpPartKind shape)
{
    return shape != MP_PART_INDEX && (!can_unsugar(builder->options->by_calls, shape) ||
                                      clicks(builder, MP_TOGGLE_CASES, cursor.at) % 2 == 0);
}

/* A folded name would be misread where a symbol of that name is in scope. */
static bool name_is_taken(const Builder *builder, MpSymbol name)
{
    const GArray *scope = builder->scope[MP_VARIABLE];

    for (guint i = 0; i < scope->len; i++) {
        guint32 part = g_array_index(scope, Scope, i).part;
        if (part != MP_NONE && mp_binder_find(part_of(builder, part)->term->binder, name))
            return true;
    }
    return false;
}

static bool is_folded(const Builder *builder, MpCursor cursor, const MpDefinition *definition)
{
    bool toggled = clicks(builder, MP_TOGGLE_NAME, cursor.at) % 2;

    if (!definition || !builder->options->by_calls)
        return definition && (builder->folds || definition->among_indices) != toggled;
    return definition->recursive || holds_any(builder->options->picks, cursor, true) == toggled;
}

static bool is_kept(const Builder *builder, MpPlace at)
{
    const GArray *kept = builder->options->kept;

    for (guint i = 0; kept && i < kept->len; i++)
        if (mp_places_get(kept, i) == at)
            return true;
    return false;
}

/* What leads to a kept place has enough, and what lies beside all of them has next to nothing. */
static guint32 share_beside_kept(const Builder *builder, MpCursor cursor, guint32 share)
{
    if (holds_kept(builder, cursor))
        return MAX(share, KEPT_SHARE + (cursor.term->binder ? cursor.term->binder->arity : 0));
    return builder->inside_kept ? share : 3 * (cursor.term->size <= 3);
}

static void add(Builder *builder, MpCursor cursor, guint32 share)
{
    const MpTerm *term = cursor.term;
    guint32 part = builder->parts->len;

    if (mp_term_is_index(term) && !builder->shapes) {
        add_index(builder, cursor);
        return;
    }
    if (share != UNSHARED)
        share += OPENED_BUDGET * clicks(builder, MP_TOGGLE_ELISION, cursor.at);

    if (share != UNSHARED && builder->options->kept)
        share = share_beside_kept(builder, cursor, share);
    builder->inside_kept += is_kept(builder, cursor.at);

    MpSugar sugar = mp_find_sugar(builder->outline->loaded, builder->shapes, cursor,
                                  builder->options->abbreviates, builder->options->shows_numerals);
    const MpDefinition *definition =
        sugar.name && !name_is_taken(builder, sugar.name->name) ? sugar.name : sugar.numeral;
    guint32 least =
        MIN(term->size, LEAST_SHARE) + (term->binder ? MIN(term->binder->arity, OPENED_BUDGET) : 0);

    if (is_folded(builder, cursor, definition))
        open_part(builder, cursor, MP_PART_FOLDED);
    else if (mp_term_is_index(term) && !shows_shape(builder, cursor, sugar.shape))
        add_index(builder, cursor);
    else if (!mp_term_is_index(term) &&
             (share == UNSHARED ? builder->spent > builder->most : share < least))
        open_part(builder, cursor, MP_PART_ELIDED);
    else if (shows_shape(builder, cursor, sugar.shape))
        add_in_shape(builder, cursor, share, sugar.shape);
    else if (term->binder)
        add_abstraction(builder, cursor, share, ALONE);
    else
        add_application(builder, cursor, share);

    builder->inside_kept -= is_kept(builder, cursor.at);
    part_of(builder, part)->definition = definition;
    if (part_of(builder, part)->kind != MP_PART_FOLDED &&
        part_of(builder, part)->kind != MP_PART_ELIDED)
        part_of(builder, part)->sugar = (guint8)sugar.shape;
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
    Builder builder = {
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
        add(&builder, root, UNSHARED);
    if (!may_fit || outline->elides) {
        g_array_set_size(builder.parts, 0);
        outline->elides = false;
        builder.spent = options->kept ? 0 : builder.spent;
        add(&builder, root, options->budget ? budget : OPENED_BUDGET);
    }

    outline->count = builder.parts->len;
    outline->parts = (MpPart *)(gpointer)g_array_free(builder.parts, false);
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
