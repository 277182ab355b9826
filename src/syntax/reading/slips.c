#include "syntax/reading/slips.h"

#include "syntax/spelling.h"
#include "syntax/text/characters.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* How far each check looks, which keeps it linear. */
enum {
    NEAREST_BINDERS = 16,
    FIRST_SYMBOLS = 8,
    MOST_STUDIED =
        500, /* free names that are compared with the definitions, and such definitions */
    LONGEST_STUDIED = 24,
    LONGEST_UNKNOWN = 2, /* of a name such as xs, which a term may leave free on purpose */
};

/* Letters that textbooks use alone. */
#define VARIABLES "uvwxyz"
#define ARGUMENTS "abcfgpq" VARIABLES
#define COMBINATORS "BCIKMNSWY"
#define EXPONENTS "ijklmnpqrKMN"

/* Letters that textbooks use one after another. */
#define LETTER_RUNS "abcd fgh mn pqrs uvwxyz MNPQR"

/* A free variable, at its first occurrence or at the one that looks most like a slip. */
typedef struct {
    const MpAst *name;
    const MpAst *word_binder; /* whose one name holds its letters, as xy holds x and yx */
    MpSymbol word;
    const MpAst *letter_binder; /* of one of its letters */
    guint32 bound;              /* a bit for each of its first letters that is a bound name */
    bool run_together;          /* all of them are */
    bool in_pattern, in_own_let;
    bool in_definition; /* at any of its occurrences */
} Suspect;

struct MpSlips {
    MpProgram *program;
    MpDiagnostics *diagnostics;
    GHashTable *defined;
    GPtrArray *suspects;
    GHashTable *suspected;    /* MpSymbol → Suspect */
    GHashTable *constructors; /* set of MpSymbol */
    GPtrArray *capitalised;   /* unused MpAst binders */
    GPtrArray *exponents;     /* MpAst constructors that are written like powers */
    MpConstructors *among_equations;
};

MpSlips *mp_slips_new(MpProgram *program, GHashTable *defined)
{
    MpSlips *slips = g_new(MpSlips, 1);

    *slips = (MpSlips){program,
                       &program->diagnostics,
                       defined,
                       g_ptr_array_new_with_free_func(g_free),
                       g_hash_table_new(NULL, NULL),
                       g_hash_table_new(NULL, NULL),
                       g_ptr_array_new(),
                       g_ptr_array_new(),
                       mp_constructors_new()};
    return slips;
}

static bool holds(const char *text, const char *letter)
{
    return g_utf8_strchr(text, -1, g_utf8_get_char(letter)) != NULL;
}

static bool holds_any(const char *text, const char *letters)
{
    while (*letters && !holds(text, letters))
        letters = g_utf8_next_char(letters);
    return *letters;
}

static bool holds_all(const char *text, const char *letters)
{
    while (*letters && holds(text, letters))
        letters = g_utf8_next_char(letters);
    return !*letters;
}

static bool could_be_several_names(MpSymbol bound)
{
    return strlen(bound) <= 8 && !strpbrk(bound, "0123456789_'") && g_utf8_strlen(bound, -1) <= 4;
}

static void compare_with_binders(Suspect *suspect, const MpSurroundings *around)
{
    MpSymbol name = suspect->name->symbol;
    g_autoptr(GString) single = g_string_new(NULL);
    g_autoptr(GString) any = g_string_new(NULL);
    guint position = 0;

    for (guint distance = 0;
         distance < NEAREST_BINDERS && around->enclosing(around->data, distance); distance++) {
        const MpAst *abstraction = around->enclosing(around->data, distance);

        for (guint32 j = 1;
             abstraction->binder->names && j <= MIN(abstraction->binder->arity, FIRST_SYMBOLS);
             j++) {
            MpSymbol bound = mp_binder_name(abstraction->binder, j);

            if (!bound || !could_be_several_names(bound) || !holds_any(name, bound))
                continue;
            g_string_append(any, bound);
            if (*g_utf8_next_char(bound)) {
                suspect->word_binder = abstraction;
                suspect->word = bound;
            } else {
                g_string_append(single, bound);
                suspect->letter_binder = abstraction;
            }
        }
    }
    suspect->run_together = *g_utf8_next_char(name) && holds_all(single->str, name);
    if (suspect->run_together || !holds_all(any->str, name))
        suspect->word_binder = NULL;
    for (const char *p = name; *p && position < LONGEST_STUDIED; p = g_utf8_next_char(p))
        suspect->bound |= (guint32)holds(single->str, p) << position++;
}

static guint suspicion(const Suspect *suspect)
{
    return suspect->word_binder || suspect->run_together || suspect->in_own_let
               ? 2
               : suspect->bound != 0;
}

static bool looks_like_exponent(const MpSlips *slips, const MpAst *name)
{
    return name->is_raised && !name->symbol[1] && strchr(EXPONENTS, *name->symbol) &&
           slips->program->text[name->span.start] == '^';
}

void mp_slips_note_free(MpSlips *slips, const MpAst *name, const MpSurroundings *surroundings)
{
    if (looks_like_exponent(slips, name)) {
        g_ptr_array_add(slips->exponents, (gpointer)name);
        return;
    }

    Suspect *known =
        name->sort == MP_VARIABLE ? g_hash_table_lookup(slips->suspected, name->symbol) : NULL;
    bool is_new = name->sort == MP_VARIABLE
                      ? !known
                      : g_hash_table_add(slips->constructors, (gpointer)name->symbol);
    Suspect suspect = {.name = name,
                       .in_pattern = surroundings->in_pattern,
                       .in_own_let = surroundings->in_own_let,
                       .in_definition =
                           surroundings->in_definition || (known && known->in_definition)};

    if (known)
        known->in_definition = suspect.in_definition;
    if (is_new && mp_symbol_has_hat_inside(name->symbol)) {
        mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, name->span,
                    _("%s is one name, with a circumflex inside it"), name->symbol);
        mp_suggest(slips->diagnostics,
                   _("If a matchable starts at that letter, put a space before it."));
    }
    if (name->sort == MP_MATCHABLE || (known && suspicion(known) == 2))
        return;
    if (surroundings->enclosing(surroundings->data, 0))
        compare_with_binders(&suspect, surroundings);
    if (!known) {
        known = g_memdup2(&suspect, sizeof suspect);
        g_ptr_array_add(slips->suspects, known);
        g_hash_table_insert(slips->suspected, (gpointer)name->symbol, known);
    } else if (suspicion(&suspect) > suspicion(known)) {
        *known = suspect;
    }
}

void mp_slips_note_constructor(MpSlips *slips, const MpAst *node, bool in_pattern)
{
    mp_constructors_note(slips->among_equations, node, in_pattern);
}

void mp_slips_note_unused(MpSlips *slips, const MpAst *abstraction)
{
    MpSymbol name = mp_binder_name(abstraction->binder, 1);

    if (name && g_unichar_isupper(g_utf8_get_char(name)))
        g_ptr_array_add(slips->capitalised, (gpointer)abstraction);
}

static bool is_written_plainly(const MpSlips *slips, MpSpan span, MpSymbol name)
{
    return span.end - span.start == strlen(name) &&
           g_str_has_prefix(slips->program->text + span.start, name);
}

/* Only if the name is spelled as we spell it, and not in LaTeX, say. */
static void offer_in_place_of(MpSlips *slips, MpSpan span, MpSymbol name, const char *text)
{
    if (is_written_plainly(slips, span, name))
        mp_offer_edit(slips->diagnostics, span, text);
}

/* The i-th last definition, if the suspect can see it; else NULL. */
static MpSymbol definition_above(const MpSlips *slips, const Suspect *suspect, guint i)
{
    const GPtrArray *all = slips->program->abbreviations;
    const MpAbbreviation *abbreviation = all->pdata[all->len - 1 - i];

    return abbreviation->expression.has_equations ||
                   abbreviation->expression.span.end <= suspect->name->span.start
               ? abbreviation->name
               : NULL;
}

static guint studied_definitions(const MpSlips *slips)
{
    return MIN(slips->program->abbreviations->len, MOST_STUDIED);
}

static gsize longest_definition_at(const MpSlips *slips, const Suspect *suspect, const char *text)
{
    gsize longest = 0;

    for (guint i = 0; i < studied_definitions(slips); i++) {
        MpSymbol name = definition_above(slips, suspect, i);

        if (name && *name == *text && g_str_has_prefix(text, name))
            longest = MAX(longest, strlen(name));
    }
    return longest;
}

/* (λq. q m)mn. Its letters follow one another in the alphabet, or are names in the file, and it
 * touches a parenthesis as it would in a textbook. One of these signs alone is not enough. */
static bool is_textbook_application(const MpSlips *slips, const Suspect *suspect)
{
    MpSymbol name = suspect->name->symbol;
    const char *text = slips->program->text;
    MpSpan span = suspect->name->span;
    gsize length = strlen(name);
    gsize known = 0;

    if (!g_str_is_ascii(name) || length < 2 || length > 4)
        return false;
    for (gsize i = 0; i < length; i++)
        known += (suspect->bound >> i & 1) ||
                 g_hash_table_contains(slips->suspected, mp_symbol((char[]){name[i], 0}));

    bool is_run = strstr(LETTER_RUNS, name) != NULL;
    bool touches = span.start && text[span.start - 1] == ')';
    return touches ? is_run || known == length ||
                         (known && length == 2 && name[1] != 's' && !g_str_equal(name, "id"))
                   : is_run && known;
}

/* The name as definitions and letters with spaces between, if that is likely what was meant. */
static char *split_name(const MpSlips *slips, const Suspect *suspect)
{
    MpSymbol name = suspect->name->symbol;
    g_autoptr(GString) spaced = g_string_new(NULL);
    g_autoptr(GString) unknown = g_string_new(NULL);
    guint pieces = 0;

    for (const char *p = name; *p; pieces++) {
        gsize defined = longest_definition_at(slips, suspect, p);
        gssize length = defined ? (gssize)defined : g_utf8_next_char(p) - p;

        if (!defined && !g_unichar_isalpha(g_utf8_get_char(p)))
            return NULL;
        if (!defined && !suspect->run_together &&
            !(suspect->bound >> g_utf8_pointer_to_offset(name, p) & 1))
            g_string_append_len(unknown, p, length);
        g_string_append(spaced, pieces ? " " : "");
        g_string_append_len(spaced, p, length);
        p += length;
    }

    bool is_pair = g_utf8_strlen(name, -1) == 2;
    bool likely = !unknown->len || (unknown->len <= 6 && holds_all(COMBINATORS, unknown->str) &&
                                    holds_all(COMBINATORS VARIABLES, name));
    if (g_unichar_isupper(g_utf8_get_char(name)) && longest_definition_at(slips, suspect, name))
        likely |= is_pair || (unknown->len <= 3 && holds_all(ARGUMENTS, unknown->str));
    likely |= is_textbook_application(slips, suspect);
    if (suspect->letter_binder)
        likely |= suspect->letter_binder->is_unused ? is_pair || holds_all(VARIABLES, unknown->str)
                                                    : holds_all(VARIABLES, name);
    return likely && pieces > 1 ? g_strdup(spaced->str) : NULL;
}

static bool warn_of_typo(MpSlips *slips, const Suspect *suspect)
{
    MpSymbol name = suspect->name->symbol;
    MpSymbol meant = NULL;
    bool is_only = true;

    for (guint i = 0; i < studied_definitions(slips); i++) {
        MpSymbol defined = definition_above(slips, suspect, i);

        if (defined && defined != name && mp_is_typo(name, defined)) {
            is_only &= !meant || meant == defined;
            meant = defined;
        }
    }
    if (!meant)
        return false;
    mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, suspect->name->span,
                _("%s is a free variable, though %s is defined"), name, meant);
    mp_suggest(slips->diagnostics, _("Write %s, or declare: free %s"), meant, name);
    if (is_only)
        offer_in_place_of(slips, suspect->name->span, name, meant);
    return true;
}

static bool warn_of_missing_spaces(MpSlips *slips, const Suspect *suspect)
{
    g_autofree char *spaced = split_name(slips, suspect);

    if (!spaced)
        return false;
    mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, suspect->name->span,
                _("%s is one name, not an application"), suspect->name->symbol);
    mp_suggest(slips->diagnostics, _("Write %s, or %%use letters."), spaced);
    offer_in_place_of(slips, suspect->name->span, suspect->name->symbol, spaced);
    return true;
}

static bool warn_of_word_binder(MpSlips *slips, const Suspect *suspect)
{
    MpSymbol name = suspect->name->symbol;
    g_autoptr(GString) spaced = g_string_new(NULL);

    if (!suspect->word_binder || (*g_utf8_next_char(name) && !suspect->word_binder->is_unused))
        return false;
    for (const char *p = suspect->word; *p; p = g_utf8_next_char(p)) {
        g_string_append(spaced, spaced->len ? " " : "");
        g_string_append_unichar(spaced, g_utf8_get_char(p));
    }
    mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, suspect->name->span,
                _("%s is free: the binder binds the single name %s"), name, suspect->word);
    mp_suggest(slips->diagnostics, _("Write %s, or %%use letters."), spaced->str);
    if (!suspect->word_binder->child[MP_FIRST] && !suspect->word_binder->is_let)
        offer_in_place_of(slips, suspect->word_binder->span, suspect->word, spaced->str);
    return true;
}

static bool warn_of_recursion(MpSlips *slips, const Suspect *suspect)
{
    MpSymbol name = suspect->name->symbol;
    MpSpan span = suspect->name->span;
    const MpAbbreviation *later = g_hash_table_lookup(slips->defined, name);
    bool is_own = later && later->name_span.start < span.start;

    if (is_own || suspect->in_own_let) {
        mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is used in its own definition, where it is a free variable"), name);
        mp_suggest(slips->diagnostics, _("For recursion write: rec %s = …"), name);
    } else if (later) {
        mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is defined only further down, on line %u; here it is a free variable"),
                    name, later->expression.line);
        mp_suggest(slips->diagnostics, _("Move the definition up."));
    }
    if (is_own && !later->recursive && !slips->program->is_elsa) {
        g_autofree char *recursive = g_strconcat("rec ", name, NULL);

        offer_in_place_of(slips, later->name_span, name, recursive);
    }
    return later || suspect->in_own_let;
}

static bool looks_like_constructor(const MpSlips *slips, const Suspect *suspect)
{
    MpSymbol name = suspect->name->symbol;
    gunichar second = g_utf8_get_char(g_utf8_next_char(name));

    if (g_unichar_isupper(g_utf8_get_char(name)) &&
        (suspect->in_pattern || g_unichar_islower(second)))
        return !slips->program->is_elsa;
    return (suspect->in_pattern || g_unichar_isalpha(second)) &&
           g_hash_table_contains(slips->constructors, name);
}

const char *mp_no_powers_sentence(void)
{
    return _("There are no powers: write f (f x), or apply a numeral, as in n f x.");
}

static bool has_raised_letter(MpSymbol name)
{
    return holds_any(g_utf8_next_char(name), "ⁿᵏᵐⁱʲ");
}

/* A definition in Elsa must be closed. Elsewhere, a word in capitals is usually a definition's. */
static bool seems_undefined(const MpSlips *slips, const Suspect *suspect)
{
    MpSymbol name = suspect->name->symbol;
    gsize capitals = strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_");

    return suspect->in_definition &&
           (slips->program->is_elsa || (capitals >= 3 && !name[capitals]));
}

/* Here names are words, so a free one is most likely a function that is missing. But in a term a
 * short name may well stand for any value. */
static void judge_among_equations(MpSlips *slips, const Suspect *suspect, bool in_depth)
{
    MpSymbol name = suspect->name->symbol;
    MpSpan span = suspect->name->span;
    MpSymbol constructor = in_depth ? mp_constructor_like(slips->among_equations, name) : NULL;

    if (suspect->in_own_let) {
        mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is used in its own definition, where it is a free variable"), name);
        mp_suggest(slips->diagnostics,
                   _("Give the function equations of its own, above or below."));
    } else if (constructor) {
        mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is a free variable, not a constructor"), name);
        mp_suggest(slips->diagnostics, _("A constructor starts with a capital: %s"), constructor);
        offer_in_place_of(slips, span, name, constructor);
    } else if (!(in_depth && warn_of_typo(slips, suspect)) &&
               (suspect->in_definition || strlen(name) > LONGEST_UNKNOWN)) {
        mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is not defined, so it is a free variable"), name);
        mp_suggest(slips->diagnostics, _("No function is built in. Define it, or declare: free %s"),
                   name);
    }
}

static void judge(MpSlips *slips, const Suspect *suspect, bool in_depth)
{
    MpSymbol name = suspect->name->symbol;
    MpSpan span = suspect->name->span;

    if (mp_enumeration_find(slips->program->declared, name))
        return;
    if (slips->program->uses & MP_USE_EQUATIONS) {
        judge_among_equations(slips, suspect, in_depth);
        return;
    }
    if (warn_of_recursion(slips, suspect) || warn_of_word_binder(slips, suspect))
        return;
    in_depth = (in_depth || suspect->run_together) && strlen(name) <= LONGEST_STUDIED &&
               !g_hash_table_contains(slips->constructors, name);
    if (in_depth && (warn_of_missing_spaces(slips, suspect) || warn_of_typo(slips, suspect)))
        return;
    if (g_str_equal(name, "lambda")) {
        mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, span,
                    _("lambda is a free variable here"));
        mp_suggest(slips->diagnostics, _("An abstraction is written \\x. t or λx. t."));
    } else if (has_raised_letter(name)) {
        mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, span, _("%s is one name, not a power"),
                    name);
        mp_suggest(slips->diagnostics, "%s", mp_no_powers_sentence());
    } else if (!looks_like_constructor(slips, suspect) && seems_undefined(slips, suspect)) {
        mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is not defined, so it is a free variable"), name);
        mp_suggest(slips->diagnostics, _("Define it above, or bind it."));
    } else if (looks_like_constructor(slips, suspect)) {
        g_autofree char *hatted = g_strconcat("^", name, NULL);

        mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is a free variable, not a constructor"), name);
        mp_suggest(slips->diagnostics, _("A constructor has a hat: ^%s"), name);
        offer_in_place_of(slips, span, name, hatted);
    }
}

/* The name that follows the binder's in one list, as v does in \Box v; or NULL. */
static const MpAst *next_in_list(const MpSlips *slips, const MpAst *binder)
{
    const MpAst *next = binder->child[MP_SECOND];
    const char *text = slips->program->text;

    return next->kind == MP_AST_ABSTRACTION && !next->child[MP_FIRST] &&
                   mp_binder_name(next->binder, 1) &&
                   binder->span.end + strspn(text + binder->span.end, " ") == next->span.start
               ? next
               : NULL;
}

/* \Box v -> v is a pattern in Haskell, and two binders here. */
static void judge_binder(MpSlips *slips, const MpAst *binder)
{
    MpSymbol name = mp_binder_name(binder->binder, 1);
    g_autoptr(GString) list = g_string_new(NULL);
    g_autoptr(GString) pattern = g_string_new(NULL);
    MpSpan span = binder->span;

    if (!g_hash_table_contains(slips->constructors, name) || !span.start)
        return;
    for (const MpAst *next = next_in_list(slips, binder); next; next = next_in_list(slips, next)) {
        g_string_append_printf(list, "%s%s", list->len ? "," : "", mp_binder_name(next->binder, 1));
        g_string_append_printf(pattern, " ^%s", mp_binder_name(next->binder, 1));
        span.end = next->span.end;
    }

    g_autofree char *mended = g_strdup_printf("[%s] ^%s%s", list->str, name, pattern->str);
    const char *before = g_utf8_prev_char(slips->program->text + span.start);
    mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, binder->span,
                _("%s is a bound variable here, not a constructor"), name);
    mp_suggest(slips->diagnostics, _("The pattern is written \\%s"), mended);
    if ((*before == '\\' || g_utf8_get_char(before) == MP_LAMBDA) &&
        is_written_plainly(slips, binder->span, name))
        mp_offer_edit(slips->diagnostics, span, mended);
}

/* Once for each, and not if it is plainly a constructor elsewhere. */
static void judge_exponent(MpSlips *slips, const MpAst *name)
{
    if (mp_enumeration_find(slips->program->declared, name->symbol) ||
        !g_hash_table_add(slips->constructors, (gpointer)name->symbol))
        return;
    mp_diagnose(slips->diagnostics, MP_SEVERITY_WARNING, name->span,
                _("^%s is a constructor, not a power"), name->symbol);
    mp_suggest(slips->diagnostics, "%s", mp_no_powers_sentence());
}

void mp_slips_finish(MpSlips *slips)
{
    for (guint i = 0;
         i < slips->suspects->len && !mp_diagnostics_full(slips->diagnostics, MP_SEVERITY_WARNING);
         i++)
        judge(slips, slips->suspects->pdata[i], i < MOST_STUDIED);
    for (guint i = 0; i < slips->capitalised->len &&
                      !mp_diagnostics_full(slips->diagnostics, MP_SEVERITY_WARNING);
         i++)
        judge_binder(slips, slips->capitalised->pdata[i]);
    for (guint i = 0; i < slips->exponents->len; i++)
        judge_exponent(slips, slips->exponents->pdata[i]);
    mp_constructors_judge(slips->among_equations, slips->program);
    mp_constructors_free(slips->among_equations);
    g_ptr_array_unref(slips->exponents);
    g_ptr_array_unref(slips->suspects);
    g_ptr_array_unref(slips->capitalised);
    g_hash_table_unref(slips->suspected);
    g_hash_table_unref(slips->constructors);
    g_free(slips);
}
