#include "syntax/deck/formulas.h"

#include "notation/print.h"
#include "syntax/program.h"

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

static bool add_term(GArray *parts, const char *sign, const char *text, guint uses)
{
    g_autoptr(MpProgram) program = mp_program_read_using(text, uses);

    if (mp_program_has_errors(program) || mp_program_term_count(program) != 1)
        return false;

    const MpExpression *term = mp_program_term(program, 0);
    g_autoptr(MpLoadedTerm) loaded = mp_program_load(program, term, false);
    MpFormulaPart part = {
        .sign = sign,
        .outline = mp_outline_new(loaded, loaded->term,
                                  &(MpOutlineOptions){.budget = MOST_PARTS, .abbreviates = true}),
        .style = (mp_expression_is_indexed(term) ? MP_PRINT_INDEXED : MP_PRINT_NAMED) |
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
static bool add_terms(GArray *parts, const char *text, guint uses)
{
    const char *sign_before = NULL;

    for (const char *end = text; *end; end++) {
        const char *const *sign = end > text ? sign_at(end) : NULL;
        g_autofree char *term = sign ? g_strndup(text, (gsize)(end - text)) : NULL;

        if (sign && add_term(parts, sign_before, term, uses)) {
            sign_before = sign[1];
            text = end + strlen(sign[0]);
        }
    }
    return add_term(parts, sign_before, text, uses);
}

static void clear_part(gpointer data)
{
    mp_outline_unref(((MpFormulaPart *)data)->outline);
}

GArray *mp_formula_read(const char *text, MpSpan span, guint uses)
{
    g_autofree char *formula = mp_span_text(text, (MpSpan){span.start + 1, span.end - 1});
    g_autoptr(GArray) parts = g_array_new(false, false, sizeof(MpFormulaPart));

    /* The prelude would put its definitions in place of their names. */
    uses &= MP_USE_NUMERALS | MP_USE_INDICES_FROM_0;
    g_array_set_clear_func(parts, clear_part);
    return strlen(formula) <= LONGEST_FORMULA && add_terms(parts, formula, uses)
               ? g_steal_pointer(&parts)
               : NULL;
}
