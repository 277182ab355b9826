#include "homework/filling.h"

#include "claims/claims.h"
#include "core/calculus/equality.h"
#include "core/calls/recursion.h"
#include "notation/print.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { MOST_PARTS = 2000 };

typedef struct {
    MpProgram *program;
    const MpLink *gap;
    const MpLoadedTerm *loaded;
    const GPtrArray *terms;
    guint count;   /* of those to write */
    bool finishes; /* no gap is left */
} Filling;

static bool is_gap_end(const Filling *filling, const MpTerm *term)
{
    if (!filling->gap->right)
        return !filling->gap->ends_eval || !term->redexes;

    g_autoptr(MpLoadedTerm) end = mp_program_load(filling->program, filling->gap->right, false);
    g_autoptr(MpEnumeration) free = mp_enumeration_copy(filling->loaded->free);
    g_autoptr(MpTerm) renumbered = mp_term_renumber(end->term, end->free, free);
    return mp_gap_is_by_calls(filling->gap) ? mp_equal_when_rolled(term, renumbered)
                                            : mp_term_equal(term, renumbered);
}

static bool is_in_name(gunichar c)
{
    return c != 0x3bb && (g_unichar_isalnum(c) || g_unichar_ismark(c) || c == '_' || c == '\'');
}

/* Where each letter is a name, x1 must be written x₁. */
static void append_with_subscripts(GString *out, const MpProgram *program, const char *text)
{
    for (const char *end = text; *text; text = end) {
        for (end = g_utf8_next_char(text);
             is_in_name(g_utf8_get_char(text)) && is_in_name(g_utf8_get_char(end));)
            end = g_utf8_next_char(end);

        g_autofree char *word = g_strndup(text, (gsize)(end - text));
        bool lowers = g_unichar_isalpha(g_utf8_get_char(word)) && !strchr(word, '_') &&
                      !mp_program_definition(program, word);
        for (const char *p = word; *p; p++)
            if (lowers && g_ascii_isdigit(*p))
                g_string_append_unichar(out, 0x2080 + (gunichar)(*p - '0'));
            else
                g_string_append_c(out, *p);
    }
}

/* False if it is too large. */
static bool append_term(GString *out, const Filling *filling, const MpTerm *term, guint style,
                        bool folds)
{
    MpOutlineOptions options = {.budget = MOST_PARTS,
                                .abbreviates = folds,
                                .by_calls = folds && mp_gap_is_by_calls(filling->gap)};
    g_autoptr(MpOutline) outline = mp_outline_new(filling->loaded, term, &options);
    g_autoptr(GString) text = g_string_new(NULL);

    mp_print(text, outline, style, NULL);
    if (mp_program_is_elsa(filling->program))
        g_string_replace(text, ". ", " -> ", 0);
    if (mp_program_uses(filling->program) & MP_USE_LETTERS)
        append_with_subscripts(out, filling->program, text->str);
    else
        g_string_append(out, text->str);
    return !outline->elides;
}

/* A new line with the gap's arrow, under that if it starts its line. */
static char *joint_of(const char *text, MpSpan arrow)
{
    const char *line = text + arrow.start;

    while (line > text && line[-1] != '\n')
        line--;

    int indent = (int)strspn(line, " \t");
    return g_strdup_printf("\n%.*s%s%.*s ", indent, line,
                           line + indent == text + arrow.start ? "" : "  ",
                           (int)(arrow.end - arrow.start), text + arrow.start);
}

static MpEdit write_terms(const Filling *filling, guint style, bool folds)
{
    const MpLink *gap = filling->gap;
    g_autofree char *joint = joint_of(mp_program_text(filling->program), gap->arrow.span);
    g_autoptr(GString) out = g_string_new(NULL);

    if (!filling->count)
        return (MpEdit){{gap->arrow.span.start, gap->after_gap.span.start}, g_strdup("")};
    for (guint i = 0; i < filling->count; i++) {
        g_string_append(out, i ? joint : "");
        if (!append_term(out, filling, filling->terms->pdata[i], style, folds))
            return (MpEdit){0};
    }
    if (!filling->finishes)
        g_string_append_printf(out, "%s...", joint);
    return (MpEdit){gap->gap, g_strdup(out->str)};
}

/* Why the edit would not do, or NULL. */
static char *flaw_of(const Filling *filling, const MpEdit *edit)
{
    const GArray *old = mp_program_links(filling->program);
    g_autofree char *text =
        edit->text ? mp_edit_apply(edit, mp_program_text(filling->program)) : NULL;
    g_autoptr(MpProgram) program =
        text ? mp_program_read_using(text, mp_program_uses(filling->program)) : NULL;
    guint first = (guint)(filling->gap - (const MpLink *)(gconstpointer)old->data);
    guint count = filling->count + (filling->gap->right || !filling->finishes);

    if (!program || mp_program_has_errors(program) ||
        mp_program_links(program)->len != old->len - 1 + count)
        return g_strdup(_("These terms are too large to write out, or cannot be written in this "
                          "file’s notation."));
    mp_program_set_rules(program, mp_program_rules(filling->program));
    for (guint i = 0; i < count - !filling->finishes; i++) {
        g_auto(MpRuling) ruling =
            mp_check_link(program, &g_array_index(mp_program_links(program), MpLink, first + i),
                          MP_DEFAULT_TERMS, 0, NULL);

        if (ruling.truth != MP_HOLDS)
            return g_strdup_printf(_("Term %u does not follow as the exercise asks. %s"), i + 1,
                                   ruling.why);
    }
    return NULL;
}

const char *mp_by_hand_sentence(void)
{
    return _("This exercise must be written by hand.");
}

static const char *refusal(const Filling *filling)
{
    const GArray *claims = mp_program_named_claims(filling->program);
    guint link = (guint)(filling->gap -
                         (const MpLink *)(gconstpointer)mp_program_links(filling->program)->data);

    for (guint i = 0; i < claims->len; i++) {
        const MpNamedClaim *claim = &g_array_index(claims, MpNamedClaim, i);

        if (link - claim->first_link < claim->link_count && claim->by_hand)
            return mp_by_hand_sentence();
    }
    if (filling->count > MP_MOST_FILLED)
        return _("These terms are too large to write out, or cannot be written in this file’s "
                 "notation.");
    return filling->count ? NULL : _("No step has been taken yet.");
}

MpEdit mp_fill_gap(MpProgram *program, const MpLink *gap, const MpLoadedTerm *loaded,
                   const GPtrArray *terms, GError **error)
{
    Filling filling = {program, gap, loaded, terms, terms->len, false};
    g_autofree char *flaw = g_strdup(refusal(&filling));

    if (flaw) {
        g_set_error_literal(error, MP_ERROR, MP_ERROR_FAILED, flaw);
        return (MpEdit){0};
    }
    filling.finishes = is_gap_end(&filling, terms->pdata[terms->len - 1]);
    /* The last term is written already. */
    if (filling.finishes && gap->right &&
        mp_relation_equal(gap->arrow.relation, gap->after_gap.relation))
        filling.count--;

    /* The start's own style is tried first. Names written out always mean the same. */
    g_autofree char *start = mp_span_text(mp_program_text(program), mp_expression_span(gap->left));
    guint plain = MP_PRINT_CLASSIC | (strstr(start, "λ") ? MP_PRINT_UNICODE : 0);
    for (guint attempt = 0; attempt < 2; attempt++) {
        bool indexed = !attempt && mp_expression_is_indexed(gap->left);
        MpEdit edit = write_terms(&filling, plain | (indexed ? MP_PRINT_INDEXED : 0), !attempt);
        g_autofree char *found = flaw_of(&filling, &edit);

        if (!found)
            return edit;
        g_free(edit.text);
        if (!flaw)
            flaw = g_steal_pointer(&found);
    }
    g_set_error_literal(error, MP_ERROR, MP_ERROR_FAILED, flaw);
    return (MpEdit){0};
}
