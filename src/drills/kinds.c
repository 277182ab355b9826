/* Each draft_… function rolls one term. It writes the drill and gives true if that is small and
 * has the trap that was chosen; the trap is a slip, as src/slips tells where one can be made. */
#include "core/calculus/equality.h"
#include "core/calculus/shift.h"
#include "core/calculus/substitute.h"
#include "core/engine/zipper.h"
#include "drills/draft.h"
#include "notation/print.h"
#include "slips/finding.h"
#include "slips/miscounts.h"
#include "slips/scopes.h"

#include <glib/gi18n-lib.h>

/* In nodes. */
enum { SMALLEST = 8, LARGEST = 14, LARGEST_MATCH = 20, LARGEST_ANSWER = 16 };

#define CHOOSE_TRAP(drill, ...)                                                                    \
    choose_trap(drill, (const MpSlip *[]){__VA_ARGS__},                                            \
                G_N_ELEMENTS(((const MpSlip *[]){__VA_ARGS__})))

static const MpSlip *choose_trap(MpDrill *drill, const MpSlip *const *traps, guint count)
{
    drill->trap = traps[drill->variant % count];
    return drill->trap;
}

static bool is_small(const MpTerm *term)
{
    return term->size >= SMALLEST && term->size <= LARGEST;
}

/* Takes over `miscounts`. */
static bool tempts(GArray *miscounts, const MpSlip *slip)
{
    bool has = mp_miscounts_have(miscounts, slip);

    g_array_unref(miscounts);
    return has;
}

static MpTerm *roll_term(MpDrill *drill, guint depth)
{
    return mp_draft_translate(drill, mp_dice_term(&drill->dice, depth));
}

static void show_term(MpDrill *drill, const char *instruction, const char *formula,
                      const MpTerm *term, guint style)
{
    mp_draft_show(drill, instruction, formula, (MpPiece[]){mp_draft_piece(drill, term, style)}, 1);
}

/* ---- Translations ---- */

static bool draft_translation(MpDrill *drill, const char *operation, const char *instruction,
                              guint from, guint to)
{
    g_autoptr(MpTerm) term = roll_term(drill, 3);

    if (!is_small(term) ||
        !tempts(mp_miscounts_of_translation(term, drill->loaded->free), drill->trap))
        return false;
    mp_draft_ask(drill, operation, term, from);
    drill->answer = mp_draft_text(drill, term, to);
    show_term(drill, instruction, "{1}", term, from);
    mp_draft_show_legend(drill);
    return true;
}

static bool draft_indices(MpDrill *drill)
{
    CHOOSE_TRAP(drill, &mp_counted_patterns, &mp_mistook_scope, &mp_counted_bodies);
    return draft_translation(drill, "indices of", _("Type the term with indices:"), MP_PRINT_NAMED,
                             MP_PRINT_INDEXED);
}

static bool draft_names(MpDrill *drill)
{
    CHOOSE_TRAP(drill, &mp_counted_patterns, &mp_counted_bodies);
    return draft_translation(drill, "names of", _("Type the term with names:"), MP_PRINT_INDEXED,
                             MP_PRINT_NAMED);
}

/* ---- Free symbols ---- */

typedef struct {
    MpKind sort;
    guint numbers; /* a bit for each that is free */
    bool has_bound;
} FreeSymbols;

static void note_symbol(const MpScoped *found, gpointer data)
{
    FreeSymbols *symbols = data;

    if (found->index->kind == symbols->sort && mp_scoped_number(found))
        symbols->numbers |= 1U << mp_scoped_number(found);
    else if (found->index->kind == symbols->sort)
        symbols->has_bound = true;
}

static bool draft_free_symbols(MpDrill *drill, MpKind sort, const char *operation,
                               const char *instruction)
{
    const MpEnumeration *free = drill->loaded->free;
    g_autoptr(MpTerm) term = roll_term(drill, 3);
    g_autoptr(GString) names = g_string_new(NULL);
    FreeSymbols symbols = {.sort = sort};
    bool has_trap = false;

    drill->trap = &mp_mistook_scope;
    mp_each_index(term, note_symbol, &symbols);
    for (guint32 number = 1; number <= mp_enumeration_length(free); number++) {
        MpSymbol name = mp_enumeration_name(free, number);

        if (!(symbols.numbers & 1U << number))
            continue;
        g_string_append_printf(names, "%s%s", names->len ? ", " : "", name);
        has_trap |= mp_slip_in_listing(term, free, sort, name, false).slip == drill->trap;
    }
    if (!is_small(term) || !symbols.has_bound || !has_trap)
        return false;
    mp_draft_ask(drill, operation, term, MP_PRINT_NAMED);
    drill->answer = g_strdup(names->str);
    show_term(drill, instruction, "{1}", term, MP_PRINT_NAMED);
    return true;
}

static bool draft_variables(MpDrill *drill)
{
    return draft_free_symbols(drill, MP_VARIABLE, "variables of",
                              _("Type the free variables, with commas between them:"));
}

static bool draft_matchables(MpDrill *drill)
{
    return draft_free_symbols(drill, MP_MATCHABLE, "matchables of",
                              _("Type the free matchables, with commas between them:"));
}

/* ---- Matching ---- */

/* A failure is no trap unless something that stands before it waits. */
static bool waits_first(const MpTerm *applied)
{
    g_autoptr(GArray) derivation = g_array_new(false, false, sizeof(MpJudgement));
    MpMatch match;

    mp_match(&match, applied->function, applied->argument, derivation);
    mp_match_clear(&match);
    for (guint i = 0; i < derivation->len; i++)
        if (g_array_index(derivation, MpJudgement, i).rule == MP_RULE_WAIT)
            return true;
    return false;
}

/* NULL unless it has the drill's trap. */
static MpTerm *roll_match(MpDrill *drill)
{
    g_autoptr(MpTerm) term = mp_draft_translate(drill, mp_dice_match(&drill->dice));
    bool has_trap = mp_slip_in_match(term, MP_SUCCESS).slip == drill->trap ||
                    mp_slip_in_match(term, MP_FAIL).slip == drill->trap ||
                    mp_slip_in_match(term, MP_WAIT).slip == drill->trap;

    if (term->size > LARGEST_MATCH || !has_trap ||
        (drill->trap == &mp_waited_at_failure && !waits_first(term)))
        return NULL;
    return g_steal_pointer(&term);
}

static char *match_text(const MpDrill *drill, const MpTerm *applied)
{
    if (applied->verdict != MP_SUCCESS)
        return g_strdup(applied->verdict == MP_FAIL ? "fail" : "wait");

    GString *text = g_string_new(NULL);
    MpMatch match;

    mp_match(&match, applied->function, applied->argument, NULL);
    for (guint32 j = 1; j <= match.arity; j++) {
        g_autofree char *value = mp_draft_text(drill, match.bindings[j - 1].value, MP_PRINT_NAMED);

        g_string_append_printf(text, "%s%s := %s", j > 1 ? ", " : "",
                               mp_binder_name(applied->function->binder, j), value);
    }
    mp_match_clear(&match);
    return g_string_free(text, false);
}

/* A trap is listed twice to come twice as often, so that no verdict is a good guess. */
static bool draft_match(MpDrill *drill)
{
    CHOOSE_TRAP(drill, &mp_waited_for_value, &mp_waited_for_value, &mp_waited_for_value,
                &mp_waited_at_failure, &mp_waited_at_failure, &mp_bound_twice, &mp_left_unbound,
                &mp_failed_too_soon, &mp_split_too_soon, &mp_split_too_soon);

    g_autoptr(MpTerm) term = roll_match(drill);
    if (!term)
        return false;
    mp_draft_ask(drill, "match of", term, MP_PRINT_NAMED);
    drill->answer = match_text(drill, term);
    /* Translators: fail and wait are typed as they stand. */
    show_term(drill,
              _("Type what the match gives: a substitution such as x := y, z := ^c, or else "
                "fail or wait:"),
              "{1}", term, MP_PRINT_NAMED);
    return true;
}

/* ---- ↑ ⇑ ↓ ⇓ ---- */

/* Some index must move, and some other of its sort must stay. What is lowered was raised before,
 * so that no index meets another. */
static bool draft_shift(MpDrill *drill, MpKind sort, bool raises, const char *word,
                        const char *sign)
{
    guint32 depth = mp_dice_roll(&drill->dice, 3);
    g_autoptr(MpTerm) low = roll_term(drill, 3);
    g_autoptr(MpTerm) high = mp_increment(low, sort, depth);
    const MpTerm *term = raises ? low : high;
    g_autoptr(GArray) miscounts = mp_miscounts_of_shift(term, sort, depth, raises);

    if (raises)
        drill->trap = sort == MP_VARIABLE ? &mp_counted_patterns : &mp_counted_bodies;
    else
        drill->trap = sort == MP_VARIABLE ? &mp_missed_down : &mp_missed_down_matchables;
    if (!is_small(term) || !mp_miscounts_have(miscounts, drill->trap) ||
        !mp_miscounts_have(miscounts, &mp_moved_too_much))
        return false;

    g_autofree char *operation = g_strdup_printf("%s %u of", word, depth);
    g_autoptr(GString) shift = g_string_new(sign);
    /* Translators: %s is ↑, ⇑, ↓ or ⇓. */
    g_autofree char *instruction =
        g_strdup_printf(_("Type the result of %s at depth %u, with indices:"), sign, depth);
    mp_print_subscript(shift, depth, MP_PRINT_UNICODE);
    mp_draft_ask(drill, operation, term, MP_PRINT_INDEXED);
    drill->answer = mp_draft_text(drill, raises ? high : low, MP_PRINT_INDEXED);
    mp_draft_show(
        drill, instruction, "{1} ({2})",
        (MpPiece[]){mp_piece_signs(shift->str), mp_draft_piece(drill, term, MP_PRINT_INDEXED)}, 2);
    return true;
}

static bool draft_up(MpDrill *drill)
{
    return draft_shift(drill, MP_VARIABLE, true, "up", "↑");
}

static bool draft_up_matchables(MpDrill *drill)
{
    return draft_shift(drill, MP_MATCHABLE, true, "up^", "⇑");
}

static bool draft_down(MpDrill *drill)
{
    return draft_shift(drill, MP_VARIABLE, false, "down", "↓");
}

static bool draft_down_matchables(MpDrill *drill)
{
    return draft_shift(drill, MP_MATCHABLE, false, "down^", "⇓");
}

/* ---- Substitution and steps ---- */

/* A capture is a trap with names, and a count with indices. */
static guint style_for(const MpSlip *trap)
{
    return trap == &mp_captured || trap == &mp_waited_at_failure ? MP_PRINT_NAMED
                                                                 : MP_PRINT_INDEXED;
}

/* Some value must really be moved under a binder, or the ↑ and ↓ of a step would cancel. */
static bool traps_substituting(const MpDrill *drill, const MpSubstituting *substituting,
                               const MpTerm *result)
{
    MpSubstituting bare = *substituting;

    bare.is_step = drill->trap == &mp_missed_down;
    return result->size <= LARGEST_ANSWER &&
           tempts(drill->trap == &mp_captured ? mp_miscounts_of_capture(result, drill->loaded->free)
                                              : mp_miscounts_of_substitution(&bare),
                  drill->trap);
}

static bool draft_substitution(MpDrill *drill)
{
    guint style = style_for(
        CHOOSE_TRAP(drill, &mp_captured, &mp_captured, &mp_missed_up, &mp_missed_up_matchables));
    guint32 number = mp_enumeration_find(drill->loaded->free, mp_dice_variable(&drill->dice));
    g_autoptr(MpTerm) variable = mp_index(MP_VARIABLE, number, 1);
    g_autoptr(MpTerm) value = roll_term(drill, 1);
    g_autoptr(MpTerm) term = roll_term(drill, 3);
    MpBinding binding = {.value = value};
    g_autoptr(MpTerm) result = mp_substitute(term, number, &binding);

    if (!is_small(term) || value->binder || mp_term_equal(value, variable) ||
        !traps_substituting(drill, &(MpSubstituting){term, number, &binding, false, 0}, result))
        return false;

    g_autofree char *replaced = mp_draft_text(drill, variable, style);
    g_autofree char *by = mp_draft_text(drill, value, style);
    g_autofree char *operation = g_strdup_printf("substitute %s := %s in", replaced, by);
    mp_draft_ask(drill, operation, term, style);
    drill->answer = mp_draft_text(drill, result, style);
    mp_draft_show(drill,
                  style == MP_PRINT_NAMED ? _("Type the result of the substitution, with names:")
                                          : _("Type the result of the substitution, with indices:"),
                  "{{1} \\ {2}} ({3})",
                  (MpPiece[]){mp_draft_piece(drill, variable, style),
                              mp_draft_piece(drill, value, style),
                              mp_draft_piece(drill, term, style)},
                  3);
    return true;
}

/* Whether the step at the root has the drill's trap. */
static bool traps_step(const MpDrill *drill, const MpTerm *redex, const MpTerm *reduct)
{
    MpMatch match;

    mp_match(&match, redex->function, redex->argument, NULL);

    bool traps = traps_substituting(
        drill, &(MpSubstituting){redex->function->body, 1, match.bindings, true, 0}, reduct);
    mp_match_clear(&match);
    return traps;
}

/* The failure lies in an argument, so that the answer is more than the identity alone. */
static MpTerm *roll_failure(MpDrill *drill)
{
    MpTerm *failure = roll_match(drill);

    return failure ? mp_application(roll_term(drill, 0), failure) : NULL;
}

static bool draft_step(MpDrill *drill)
{
    guint style =
        style_for(CHOOSE_TRAP(drill, &mp_captured, &mp_captured, &mp_missed_up,
                              &mp_missed_up_matchables, &mp_missed_down, &mp_waited_at_failure));
    bool fails = drill->trap == &mp_waited_at_failure;
    g_autoptr(MpTerm) term = fails
                                 ? roll_failure(drill)
                                 : mp_draft_translate(drill, mp_dice_redex(&drill->dice, 2, NULL));

    if (!term || term->redexes != 1)
        return false;

    g_autoptr(MpTerm) reduct = mp_step(term, mp_term_redex(term, 1), NULL);
    if (!fails &&
        (!is_small(term) || mp_term_is_index(term->function->body) ||
         mp_ignores_nearest_binder(term->function->body) || !traps_step(drill, term, reduct)))
        return false;
    mp_draft_ask_steps(drill, term, NULL, style);
    drill->answer = mp_draft_text(drill, reduct, style);
    show_term(drill,
              style == MP_PRINT_NAMED ? _("Take one step, and type its result with names:")
                                      : _("Take one step, and type its result with indices:"),
              "{1}  →  ?", term, style);
    return true;
}

/* One redex lies in the argument of another, whose body uses it once. Each side has fired one of
 * them, and fires the other to meet. */
static bool draft_join(MpDrill *drill)
{
    g_autoptr(MpNamed) inner = mp_dice_redex(&drill->dice, 1, NULL);
    g_autoptr(MpTerm) top = mp_draft_translate(drill, mp_dice_redex(&drill->dice, 2, inner));

    drill->trap = &mp_captured;
    if (top->redexes != 2 || top->size > LARGEST_MATCH)
        return false;

    g_autoptr(MpTerm) left = mp_step(top, 0, NULL);
    g_autoptr(MpTerm) right = mp_step(top, mp_term_redex(top, 2), NULL);
    g_autoptr(MpTerm) met = mp_step(right, 0, NULL);
    if (left->redexes != 1 || right->redexes != 1 || met->redexes || mp_term_equal(left, right) ||
        left->size > LARGEST || !traps_step(drill, right, met))
        return false;
    mp_draft_ask_steps(drill, left, right, MP_PRINT_NAMED);
    drill->answer = mp_draft_text(drill, met, MP_PRINT_NAMED);
    mp_draft_show(drill, _("Type the term that both reach in one step, with names:"),
                  "{1}  →  ?  ←  {2}",
                  (MpPiece[]){mp_draft_piece(drill, left, MP_PRINT_NAMED),
                              mp_draft_piece(drill, right, MP_PRINT_NAMED)},
                  2);
    return true;
}

const MpDrillKind mp_drill_kinds[] = {
    {"indices", N_("From Names to Indices"), draft_indices},
    {"names", N_("From Indices to Names"), draft_names},
    {"variables", N_("Free Variables"), draft_variables},
    {"matchables", N_("Free Matchables"), draft_matchables},
    {"match", N_("Matches"), draft_match},
    {"up", N_("Raising Variables (↑)"), draft_up},
    {"up^", N_("Raising Matchables (⇑)"), draft_up_matchables},
    {"down", N_("Lowering Variables (↓)"), draft_down},
    {"down^", N_("Lowering Matchables (⇓)"), draft_down_matchables},
    {"substitute", N_("Substitutions"), draft_substitution},
    {"step", N_("Steps"), draft_step},
    {"join", N_("Joins"), draft_join},
};
