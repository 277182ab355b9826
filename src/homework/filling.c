#include "homework/filling.h"

#include "claims/claims.h"
#include "core/calculus/equality.h"
#include "core/calls/recursion.h"
#include "core/engine/search.h"
#include "notation/print.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { MOST_PARTS = 2000, MOST_SEARCHED_TERMS = 5000 };

typedef struct {
    MpProgram *program;
    const MpLink *gap;
    const MpLoadedTerm *loaded;
    const GPtrArray *terms;
    guint count;        /* of those to write */
    bool reuses_end;    /* the term after them is the gap's far end, which is written already */
    const MpSpan *rest; /* the arrow of the gap that is left, or NULL if none is */
} Filling;

bool mp_gap_takes_clicks(const MpLink *gap)
{
    MpRelation relation = gap->arrow.relation;

    if (gap->by_hand || relation.kind == MP_LINK_EQUAL || relation.kind == MP_LINK_ETA)
        return false;
    return !relation.backwards ||
           (gap->right && mp_relation_equal(relation, gap->after_gap.relation));
}

static bool is_same(const MpLink *gap, const MpTerm *a, const MpTerm *b)
{
    return mp_gap_is_by_calls(gap) ? mp_equal_when_rolled(a, b) : mp_term_equal(a, b);
}

/* Where both ends reduce to a common term, the steps from the first may stop at any reduct of the
 * second. The arrow that closes the gap takes over from there. */
static void plan_meeting(Filling *filling, const MpTerm *end)
{
    const MpLink *gap = filling->gap;
    const MpTerm *last = filling->terms->pdata[filling->count - 1];
    g_autoptr(GArray) path = mp_places_new();

    if (mp_search_reduction(end, last, mp_allowance(MOST_SEARCHED_TERMS), NULL, path) !=
            MP_END_DONE &&
        last->redexes)
        return;

    bool needs_more =
        !mp_relation_is_many(gap->after_gap.relation) && mp_find_step(end, last, NULL) == MP_NONE;
    filling->rest = needs_more ? &gap->after_gap.span : NULL;
}

/* Decides how many of the terms to write, and what is left to do after them. */
static void plan(Filling *filling)
{
    const MpLink *gap = filling->gap;
    MpTerm *const *terms = (MpTerm *const *)filling->terms->pdata;

    filling->count = filling->terms->len;
    filling->rest = &gap->arrow.span;
    if (!gap->right) {
        if (!gap->ends_eval || !terms[filling->count - 1]->redexes)
            filling->rest = NULL;
        return;
    }

    g_autoptr(MpLoadedTerm) written = mp_program_load(filling->program, mp_link_target(gap), false);
    g_autoptr(MpEnumeration) free = mp_enumeration_copy(filling->loaded->free);
    g_autoptr(MpTerm) end = mp_term_renumber(written->term, written->free, free);
    for (guint i = 0; i < filling->terms->len; i++)
        if (is_same(gap, terms[i], end)) {
            filling->reuses_end = mp_link_is_join(gap) ||
                                  mp_relation_equal(gap->arrow.relation, gap->after_gap.relation);
            filling->count = i + !filling->reuses_end;
            filling->rest = NULL;
            return;
        }
    if (mp_link_is_join(gap) || gap->after_gap.relation.kind == MP_LINK_CONVERTIBLE)
        plan_meeting(filling, end);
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

/* A new line with `arrow`, under the gap's own if that starts its line. */
static char *joint_of(const Filling *filling, MpSpan arrow)
{
    const char *text = mp_program_text(filling->program);
    const char *own = text + filling->gap->arrow.span.start;
    const char *line = own;

    while (line > text && line[-1] != '\n')
        line--;

    int indent = (int)strspn(line, " \t");
    return g_strdup_printf("\n%.*s%s%.*s ", indent, line, line + indent == own ? "" : "  ",
                           (int)(arrow.end - arrow.start), text + arrow.start);
}

static MpEdit write_terms(const Filling *filling, guint style, bool folds)
{
    const MpLink *gap = filling->gap;
    bool backwards = gap->arrow.relation.backwards;
    bool replaces_closing = filling->reuses_end && mp_link_is_join(gap);
    g_autofree char *joint = joint_of(filling, gap->arrow.span);
    g_autoptr(GString) out = g_string_new(backwards && filling->rest ? "..." : NULL);

    if (!filling->count && !replaces_closing)
        return (MpEdit){{gap->arrow.span.start, gap->after_gap.span.start}, g_strdup("")};
    for (guint i = 0; i < filling->count; i++) {
        g_string_append(out, out->len ? joint : "");
        if (!append_term(out, filling,
                         filling->terms->pdata[backwards ? filling->count - 1 - i : i], style,
                         folds))
            return (MpEdit){0};
    }
    if (replaces_closing)
        return (MpEdit){{gap->gap.start, mp_expression_span(gap->right).start},
                        g_strconcat(out->str, out->len ? joint : "", NULL)};

    g_autofree char *rest = filling->rest && !backwards ? joint_of(filling, *filling->rest) : NULL;
    if (rest)
        g_string_append_printf(out, "%s...", rest);
    return (MpEdit){gap->gap, g_strdup(out->str)};
}

static const char *too_large_sentence(void)
{
    return _("These terms are too large to write out, or cannot be written in this file’s "
             "notation.");
}

static guint index_of_gap(const Filling *filling)
{
    const GArray *links = mp_program_links(filling->program);

    return (guint)(filling->gap - &g_array_index(links, MpLink, 0));
}

/* Why the edit would not do, or NULL. */
static char *flaw_of(const Filling *filling, const MpEdit *edit)
{
    g_autofree char *text =
        edit->text ? mp_edit_apply(edit, mp_program_text(filling->program)) : NULL;
    g_autoptr(MpProgram) program =
        text ? mp_program_read_using(text, mp_program_uses(filling->program)) : NULL;
    guint count = filling->count + (filling->gap->right || filling->rest);

    if (!program || mp_program_has_errors(program) ||
        mp_program_links(program)->len != mp_program_links(filling->program)->len - 1 + count)
        return g_strdup(too_large_sentence());
    mp_program_set_rules(program, mp_program_rules(filling->program));
    for (guint i = 0; i < count; i++) {
        const MpLink *link =
            &g_array_index(mp_program_links(program), MpLink, index_of_gap(filling) + i);
        g_auto(MpRuling) ruling = mp_check_link(program, link, MP_DEFAULT_TERMS, 0, NULL);

        if (ruling.truth != MP_HOLDS && !mp_link_is_gap(link))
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
    if (!mp_gap_takes_clicks(filling->gap))
        return mp_by_hand_sentence();
    if (filling->terms->len > MP_MOST_FILLED)
        return too_large_sentence();
    return filling->terms->len ? NULL : _("No step has been taken yet.");
}

/* The MpPrint flags of the notation that the exercise asks for, or else that its term has. */
static guint own_style(const Filling *filling)
{
    const MpLink *gap = filling->gap;
    const MpNamedClaim *claim =
        gap->claim ? mp_program_find_claim(filling->program, gap->claim) : NULL;
    g_autofree char *start =
        mp_span_text(mp_program_text(filling->program), mp_expression_span(gap->left));
    bool was_indexed = mp_expression_is_indexed(gap->left);
    bool indexed = claim && claim->notation ? claim->notation == MP_WITH_INDICES : was_indexed;
    bool classic = mp_expression_is_classic(gap->left) && indexed == was_indexed;

    return (indexed ? MP_PRINT_INDEXED : 0) | (classic ? MP_PRINT_CLASSIC : 0) |
           (strstr(start, "λ") ? MP_PRINT_UNICODE : 0);
}

MpEdit mp_fill_gap(MpProgram *program, const MpLink *gap, const MpLoadedTerm *loaded,
                   const GPtrArray *terms, GError **error)
{
    Filling filling = {.program = program, .gap = gap, .loaded = loaded, .terms = terms};
    g_autofree char *flaw = g_strdup(refusal(&filling));

    if (flaw) {
        g_set_error_literal(error, MP_ERROR, MP_ERROR_FAILED, flaw);
        return (MpEdit){0};
    }
    plan(&filling);

    /* What is folded may read back as something else. Names written out always mean the same. */
    guint style = own_style(&filling);
    guint styles[] = {style, style, style & ~(guint)MP_PRINT_INDEXED};
    for (guint attempt = 0; attempt < G_N_ELEMENTS(styles); attempt++) {
        MpEdit edit = write_terms(&filling, styles[attempt], !attempt);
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
