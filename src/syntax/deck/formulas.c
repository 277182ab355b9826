#include "syntax/deck/formulas.h"

#include "notation/print.h"

#include <string.h>

/* These keep the reading of a formula quick and shallow enough for any thread. */
enum { LONGEST_FORMULA = 600, MOST_PARTS = 600 };

/* How each sign can be typed, and how it is shown. */
static const char *const signs[][2] = {
    {" = ", " = "},   {" == ", " = "},  {" -> ", " → "},   {" → ", " → "},
    {" ->* ", " ↠ "}, {" ->> ", " ↠ "}, {" ↠ ", " ↠ "},    {" →* ", " ↠ "},
    {" => ", " ⇒ "},  {" ⇒ ", " ⇒ "},   {" =>* ", " ⇒* "}, {" ⇒* ", " ⇒* "},
};

bool mp_formula_find(const char *text, guint32 from, MpSpan *span)
{
    for (const char *open = strchr(text + from, '$'); open; open = strchr(open + 1, '$')) {
        const char *close = strchr(open + 1, '$');

        if (close && close > open + 1 && open[1] != ' ' && close[-1] != ' ' &&
            !g_ascii_isdigit(close[1])) {
            *span = (MpSpan){(guint32)(open - text), (guint32)(close + 1 - text)};
            return true;
        }
    }
    return false;
}

/* Whether a text has a binder's list or a subscript, which classic notation would drop. */
static bool is_classic(const char *text)
{
    return !strpbrk(text, "[_^") && !strstr(text, "₁");
}

/* NULL unless the text is one term. The prelude would put its definitions in place of their names.
 */
static MpLoadedTerm *load(const char *text, const MpProgram *file, bool *is_indexed)
{
    g_autoptr(MpProgram) program = mp_program_read_using(
        text, mp_program_uses(file) & (MP_USE_NUMERALS | MP_USE_INDICES_FROM_0));

    if (mp_program_has_errors(program) || mp_program_term_count(program) != 1)
        return NULL;
    *is_indexed = mp_expression_is_indexed(mp_program_term(program, 0));
    return mp_program_load(program, mp_program_term(program, 0), true);
}

/* A name is set upright only if it folds a definition. So each of the file's that the term uses
 * gets a stand-in, which no other part of the term can equal. */
static MpLoadedTerm *load_with_names(const char *text, const MpProgram *file, bool *is_indexed)
{
    g_autoptr(MpLoadedTerm) plain = load(text, file, is_indexed);
    g_autoptr(GString) defined = g_string_new(NULL);

    for (guint32 i = 1; plain && i <= MIN(mp_enumeration_length(plain->free), MOST_PARTS); i++) {
        MpSymbol name = mp_enumeration_name(plain->free, i);

        if (mp_program_definition(file, name))
            g_string_append_printf(defined, "%s = ^standIn ^standIn%u\n", name, i);
    }

    MpLoadedTerm *named =
        defined->len ? load(g_string_append(defined, text)->str, file, is_indexed) : NULL;
    return named ? named : g_steal_pointer(&plain);
}

/* A note may speak of an index such as 1₂, which is no term without its binder. */
static MpLoadedTerm *load_index(const char *text)
{
    g_auto(GStrv) numbers = g_strsplit(text + (*text == '^'), "_", -1);
    guint64 primary = 0;
    guint64 secondary = 0;

    if (g_strv_length(numbers) != 2 ||
        !g_ascii_string_to_unsigned(numbers[0], 10, 1, MOST_PARTS, &primary, NULL) ||
        !g_ascii_string_to_unsigned(numbers[1], 10, 1, MOST_PARTS, &secondary, NULL))
        return NULL;
    return mp_loaded_term_new(
        mp_index(*text == '^' ? MP_MATCHABLE : MP_VARIABLE, (guint32)primary, (guint32)secondary),
        mp_enumeration_new());
}

static bool add_term(GArray *parts, const char *sign, const char *text, const MpProgram *file)
{
    bool is_indexed = true;
    g_autoptr(MpLoadedTerm) loaded = load_index(text);

    if (!loaded)
        loaded = load_with_names(text, file, &is_indexed);
    if (!loaded)
        return false;

    MpFormulaPart part = {
        .sign = sign,
        .outline = mp_outline_new(loaded, loaded->term,
                                  &(MpOutlineOptions){.budget = MOST_PARTS, .abbreviates = true}),
        .style = (is_indexed ? MP_PRINT_INDEXED : MP_PRINT_NAMED) |
                 (is_classic(text) ? MP_PRINT_CLASSIC : 0)};

    g_array_append_val(parts, part);
    return true;
}

/* The row of the sign that the text starts with, or NULL. */
static const char *const *sign_at(const char *text)
{
    for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
        if (g_str_has_prefix(text, signs[i][0]))
            return signs[i];
    return NULL;
}

/* A sign may also lie inside a term, as in `\x -> x`. Then what stands before it is no term. */
static bool add_terms(GArray *parts, const char *text, const MpProgram *file)
{
    const char *sign_before = NULL;

    for (const char *end = text; *end; end++) {
        const char *const *sign = end > text ? sign_at(end) : NULL;
        g_autofree char *term = sign ? g_strndup(text, (gsize)(end - text)) : NULL;

        if (sign && add_term(parts, sign_before, term, file)) {
            sign_before = sign[1];
            text = end + strlen(sign[0]);
        }
    }
    return add_term(parts, sign_before, text, file);
}

static void clear_part(gpointer data)
{
    mp_outline_unref(((MpFormulaPart *)data)->outline);
}

GArray *mp_formula_read(const char *text, MpSpan span, const MpProgram *file)
{
    g_autofree char *formula = mp_span_text(text, (MpSpan){span.start + 1, span.end - 1});
    g_autoptr(GArray) parts = g_array_new(false, false, sizeof(MpFormulaPart));

    g_array_set_clear_func(parts, clear_part);
    return strlen(formula) <= LONGEST_FORMULA && add_terms(parts, formula, file)
               ? g_steal_pointer(&parts)
               : NULL;
}
