#include "notation/print.h"

#include "core/calls/equations.h"
#include "notation/signs.h"

typedef struct {
    GString *out;
    const MpOutline *outline;
    guint style;
    const bool *bracketed; /* by part; or NULL */
} Printer;

static void print_part(const Printer *printer, guint32 index);

static const char *digits_of(guint32 number, char buffer[static 11])
{
    char *digit = buffer + 10;

    *digit = '\0';
    do
        *--digit = (char)('0' + number % 10);
    while (number /= 10);
    return digit;
}

void mp_print_subscript(GString *out, guint32 number, guint style)
{
    char buffer[11];

    if (!(style & MP_PRINT_UNICODE))
        g_string_append_c(out, '_');
    for (const char *digit = digits_of(number, buffer); *digit; digit++)
        if (style & MP_PRINT_UNICODE)
            g_string_append_unichar(out, 0x2080 + (gunichar)(*digit - '0'));
        else
            g_string_append_c(out, *digit);
}

void mp_print_symbol(GString *out, MpKind sort, const char *name, guint style)
{
    const char *rest = name;

    if (sort == MP_MATCHABLE && (style & MP_PRINT_UNICODE)) {
        rest = g_utf8_next_char(name);
        g_string_append_len(out, name, rest - name);
        g_string_append(out, "\xcc\x82");
    } else if (sort == MP_MATCHABLE) {
        g_string_append_c(out, '^');
    }
    while (*rest)
        g_string_append_c(out, *rest++);
}

static void print_index(const Printer *printer, const MpPart *part)
{
    bool indexed = printer->style & MP_PRINT_INDEXED;
    guint32 number = mp_outline_primary(printer->outline, part, printer->style & MP_PRINT_CLASSIC);
    char buffer[11];

    if (!indexed && part->is_hatless) {
        g_string_append(printer->out, part->is_wildcard ? "_" : part->name);
        return;
    }
    mp_print_symbol(printer->out, part->term->kind,
                    indexed ? digits_of(number, buffer) : part->name, printer->style);
    if (indexed && !(printer->style & MP_PRINT_CLASSIC))
        mp_print_subscript(printer->out, part->term->secondary, printer->style);
}

static void print_inside(const Printer *printer, guint32 parent, guint32 child)
{
    bool parenthesised = mp_needs_parentheses(printer->outline, parent, child);

    if (parenthesised)
        g_string_append_c(printer->out, '(');
    print_part(printer, child);
    if (parenthesised)
        g_string_append_c(printer->out, ')');
}

static void print_child(const Printer *printer, guint32 parent, MpSide side)
{
    print_inside(printer, parent, mp_outline_child(printer->outline, parent, side));
}

static void print_with_signs(const Printer *printer, guint32 index)
{
    const MpPart *parts = printer->outline->parts;
    guint32 number = 0;

    g_string_append(printer->out, mp_opening_sign(&parts[index]));
    for (guint32 child = index + 1; child < parts[index].end; child = parts[child].end, number++) {
        g_string_append(printer->out, number ? mp_parting_sign(&parts[index], number) : "");
        print_inside(printer, index, child);
    }
    g_string_append(printer->out, mp_closing_sign(&parts[index]));
}

static void print_binder_list(GString *out, const MpBinder *names)
{
    g_string_append_c(out, '[');
    for (guint32 j = 0; j < names->arity; j++) {
        if (j)
            g_string_append_c(out, ',');
        g_string_append(out, names->names[j]);
    }
    g_string_append_c(out, ']');
}

static void print_abstraction(const Printer *printer, guint32 index)
{
    const MpPart *part = &printer->outline->parts[index];
    GString *out = printer->out;
    bool named = !(printer->style & MP_PRINT_INDEXED);

    if (named && part->is_arm) {
        print_child(printer, index, MP_FIRST);
        g_string_append(out,
                        mp_arm_sign(printer->outline, index, printer->style & MP_PRINT_UNICODE));
        print_child(printer, index, MP_SECOND);
        return;
    }
    g_string_append(out, printer->style & MP_PRINT_UNICODE ? "λ" : "\\");
    if (!(printer->style & MP_PRINT_CLASSIC) && !(named && part->is_short)) {
        if (printer->style & MP_PRINT_INDEXED)
            mp_print_subscript(out, part->term->binder->arity, printer->style);
        else
            print_binder_list(out, part->names);
        g_string_append_c(out, ' ');
        print_child(printer, index, MP_FIRST);
        g_string_append(out, ". ");
    } else if (named) {
        g_string_append_printf(out, "%s. ", part->names->names[0]);
    }
    print_child(printer, index, MP_SECOND);
}

static void print_part(const Printer *printer, guint32 index)
{
    const MpPart *part = &printer->outline->parts[index];
    bool bracketed = printer->bracketed && printer->bracketed[index];

    if (bracketed)
        g_string_append(printer->out, "⟨");
    switch (part->kind) {
    case MP_PART_INDEX:
        print_index(printer, part);
        break;
    case MP_PART_ABSTRACTION:
        print_abstraction(printer, index);
        break;
    case MP_PART_APPLICATION:
    case MP_PART_CASES:
        print_child(printer, index, MP_FIRST);
        if (part->kind == MP_PART_CASES)
            g_string_append(printer->out, " |");
        g_string_append_c(printer->out, ' ');
        print_child(printer, index, MP_SECOND);
        break;
    case MP_PART_FOLDED:
        g_string_append(printer->out, mp_outline_folded_name(printer->outline, index,
                                                             printer->style & MP_PRINT_INDEXED));
        g_string_append(printer->out, mp_outline_name_suffix(printer->outline, index));
        break;
    case MP_PART_TRUNCATED:
        print_child(printer, index, MP_FIRST);
        g_string_append(printer->out, " …");
        break;
    case MP_PART_ELIDED:
        g_string_append(printer->out, "…");
        break;
    default:
        print_with_signs(printer, index);
    }
    if (bracketed)
        g_string_append(printer->out, "⟩");
}

void mp_print(GString *out, const MpOutline *outline, guint style, const GArray *brackets)
{
    g_autofree bool *bracketed = brackets ? g_new0(bool, outline->count) : NULL;
    Printer printer = {out, outline,
                       outline->pure_lambda ? style : style & ~(guint)MP_PRINT_CLASSIC, bracketed};

    for (guint i = 0; bracketed && i < brackets->len; i++)
        bracketed[mp_outline_find(outline, mp_places_get(brackets, i))] = true;
    print_part(&printer, 0);
}

char *mp_outline_text(const MpOutline *outline, guint style)
{
    GString *out = g_string_new(NULL);

    mp_print(out, outline, style, NULL);
    return g_string_free(out, false);
}

char *mp_part_text(const MpOutline *outline, guint32 part, guint style, guint most)
{
    GString *out = g_string_new(NULL);

    print_part(&(Printer){out, outline, style, NULL}, part);
    if (g_utf8_strlen(out->str, -1) > (glong)most)
        g_string_append(
            g_string_truncate(out,
                              (gsize)(g_utf8_offset_to_pointer(out->str, (glong)most) - out->str)),
            "…");
    return g_string_free(out, false);
}

char *mp_term_text(const MpLoadedTerm *loaded, const MpTerm *term, guint style, guint32 budget)
{
    MpOutlineOptions options = {.budget = budget, .nameless = style & MP_PRINT_INDEXED};
    g_autoptr(MpOutline) outline = mp_outline_new(loaded, term, &options);

    return mp_outline_text(outline, style);
}

char *mp_term_text_by_calls(const MpLoadedTerm *loaded, const MpTerm *term, guint style,
                            guint32 budget)
{
    MpOutlineOptions options = {.budget = budget, .abbreviates = true, .by_calls = true};
    g_autoptr(MpOutline) outline = mp_outline_new(loaded, term, &options);

    return mp_outline_text(outline, style);
}

typedef struct {
    GHashTable *numbers;
    bool skips_functions; /* which show as their names */
} Present;

static void note_free(const MpTerm *term, guint32 bodies, guint32 patterns, const Present *present)
{
    if ((term->reach[MP_VARIABLE] <= bodies && term->reach[MP_MATCHABLE] <= patterns) ||
        (present->skips_functions && mp_term_is_function(term)))
        return;
    if (mp_term_is_index(term)) {
        g_hash_table_add(
            present->numbers,
            GUINT_TO_POINTER(term->primary - (term->kind == MP_VARIABLE ? bodies : patterns)));
        return;
    }
    note_free(term->child[MP_FIRST], bodies, patterns + (term->binder != NULL), present);
    note_free(term->child[MP_SECOND], bodies + (term->binder != NULL), patterns, present);
}

/* `first` is the number shown for the first symbol, or MP_NONE for no numbers. */
static char *legend_from(const MpLoadedTerm *loaded, const MpTerm *term, guint most, guint32 first)
{
    enum { LARGEST_SEARCHED = 100000 };
    const MpEnumeration *enumeration = loaded->free;
    g_autoptr(GHashTable) present =
        term && term->size <= LARGEST_SEARCHED ? g_hash_table_new(NULL, NULL) : NULL;
    GString *legend = g_string_new(NULL);
    guint listed = 0;

    if (present)
        note_free(term, 0, 0, &(Present){present, loaded->equations && first == MP_NONE});
    for (guint32 number = 1; number <= mp_enumeration_length(enumeration); number++) {
        if (present ? !g_hash_table_contains(present, GUINT_TO_POINTER(number))
                    : !mp_enumeration_uses(enumeration, number))
            continue;
        if (listed++ == most)
            return g_string_free(g_string_append(legend, ", …"), false);
        g_string_append(legend, legend->len ? ", " : "");
        if (first != MP_NONE)
            g_string_append_printf(legend, "%u = ", number - 1 + first);
        g_string_append(legend, mp_enumeration_name(enumeration, number));
    }
    return g_string_free(legend, false);
}

char *mp_free_names(const MpLoadedTerm *loaded, const MpTerm *term, guint most)
{
    return legend_from(loaded, term, most, MP_NONE);
}

char *mp_index_legend(const MpLoadedTerm *loaded, const MpTerm *term, guint most, bool classic)
{
    return legend_from(loaded, term, most, !(classic && loaded->from_zero));
}
