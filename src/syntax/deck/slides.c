/* How to read this: mp_read_slides, near the end, lists the terms and claims in the order of the
 * text, gives each the note above it, and then hands out the `%slide` lines. */
#include "syntax/deck/slides.h"

#include "syntax/ast.h"
#include "syntax/deck/formulas.h"
#include "syntax/notes.h"

#include <string.h>

/* Reading must stay quick, so it only checks this much. The rest is met when it is shown. */
enum { MOST_CHECKED_FORMULAS = 500, LARGEST_CHECKED_TERM = 2000, LONGEST_CHECKED_PATH = 100 };

static MpSlide *slide_at(const GArray *slides, guint index)
{
    return &g_array_index(slides, MpSlide, index);
}

static const MpLink *link_at(const MpProgram *program, guint index)
{
    return &g_array_index(program->links, MpLink, index);
}

/* Terms and claims */

static void list_named_claims(const MpProgram *program, GArray *slides)
{
    for (guint i = 0; i < program->named->len; i++) {
        const MpNamedClaim *claim = &g_array_index(program->named, MpNamedClaim, i);
        MpSlide slide = {.kind = MP_SLIDE_CLAIM,
                         .span = claim->span,
                         .start = program->terms->len + i,
                         .first_link = claim->first_link,
                         .link_count = claim->link_count};

        for (guint link = 0; link < claim->link_count && !claim->by_hand; link++)
            if (mp_link_is_gap(mp_claim_link(program, claim, link)))
                slide.kind = MP_SLIDE_TERM;
        g_array_append_val(slides, slide);
    }
}

static void list_other_claims(const MpProgram *program, GArray *slides)
{
    for (guint i = 0; i < program->links->len; i++) {
        const MpLink *link = link_at(program, i);
        MpSlide begun = {
            .kind = MP_SLIDE_CLAIM, .span = link->left->span, .start = MP_NONE, .first_link = i};

        if (link->claim)
            continue;
        if (!i || link_at(program, i - 1)->right != link->left)
            g_array_append_val(slides, begun);

        MpSlide *slide = slide_at(slides, slides->len - 1);
        slide->link_count++;
        slide->span.end = link->right ? link->right->span.end : link->gap.end;
    }
}

static gint in_order_of_text(gconstpointer first, gconstpointer second)
{
    guint32 a = ((const MpSlide *)first)->span.start;
    guint32 b = ((const MpSlide *)second)->span.start;

    return (a > b) - (a < b);
}

static GArray *list_terms_and_claims(const MpProgram *program)
{
    GArray *slides = g_array_sized_new(false, false, sizeof(MpSlide), program->terms->len);

    for (guint i = 0; i < program->terms->len; i++) {
        MpSlide slide = {
            .kind = MP_SLIDE_TERM, .span = mp_program_term(program, i)->span, .start = i};

        g_array_append_val(slides, slide);
    }
    list_named_claims(program, slides);
    list_other_claims(program, slides);
    if (program->links->len)
        g_array_sort(slides, in_order_of_text);
    return slides;
}

/* Notes */

/* Whether only directives stand between the two offsets. */
static bool follows_at_once(const char *text, guint32 from, guint32 to)
{
    while (from < to && text[from] == '%') {
        from = (guint32)(mp_end_of_line(text + from) - text);
        from += mp_line_end_length(text + from);
    }
    return from + strspn(text + from, " \t") >= to;
}

static void add_slide_of_text(MpProgram *program, MpSpan note)
{
    MpSlide slide = {.kind = note.start ? MP_SLIDE_TEXT : MP_SLIDE_TITLE,
                     .note = program->text + note.start,
                     .span = note,
                     .start = MP_NONE};

    g_array_append_val(program->slides, slide);
}

/* The last note before a term or a claim is its own. But the note that opens the file is the
 * file's, unless that term follows at once. */
static void add_slides(MpProgram *program, const GArray *statements)
{
    const char *text = program->text;
    MpSpan note = mp_next_note(text, 0);

    for (guint i = 0; i < statements->len; i++) {
        MpSlide slide = *slide_at(statements, i);

        while (note.end && note.start < slide.span.start) {
            MpSpan next = mp_next_note(text, note.end);
            bool is_last = !next.end || next.start > slide.span.start;

            if (is_last && (note.start || follows_at_once(text, note.end, slide.span.start)))
                slide.note = text + note.start;
            else
                add_slide_of_text(program, note);
            note = next;
        }
        g_array_append_val(program->slides, slide);
        while (note.end && note.start < slide.span.end) /* there it is only a comment */
            note = mp_next_note(text, note.end);
    }
    for (; note.end; note = mp_next_note(text, note.end))
        add_slide_of_text(program, note);
}

static void check_formulas(MpProgram *program, const char *note, guint *budget)
{
    guint32 offset = (guint32)(note - program->text);
    g_auto(GStrv) paragraphs = mp_note_paragraphs(note);

    for (GStrv paragraph = paragraphs; *paragraph; paragraph++)
        for (MpSpan span = {0}; *budget && mp_formula_find(*paragraph, span.end, &span);
             --*budget) {
            g_autoptr(GArray) parts = mp_formula_read(*paragraph, span, program);
            g_autofree char *formula = parts ? NULL : mp_span_text(*paragraph, span);

            if (formula)
                mp_diagnose(&program->diagnostics, MP_SEVERITY_WARNING,
                            (MpSpan){offset, (guint32)(mp_end_of_line(note) - program->text)},
                            _("in this note, %s is no term, and is shown as it is typed"), formula);
        }
}

/* `%slide` */

static bool has_sides(const MpSlideOptions *options)
{
    return mp_slide_options_list(options, MP_LIST_LEFT) ||
           mp_slide_options_list(options, MP_LIST_RIGHT);
}

static bool has_positions(const MpSlideOptions *options)
{
    return has_sides(options) || mp_slide_options_list(options, MP_LIST_AT) ||
           mp_slide_options_list(options, MP_LIST_FOLLOW);
}

/* Why the options do not go together, or NULL if they do. */
static const char *mismatch(const MpProgram *program, const MpSlide *slide)
{
    const MpSlideOptions *options = slide->options;
    MpRules rules = options->has_rules ? options->rules : program->rules;
    bool is_tiling = options->subject == MP_EXPORT_TILING;

    if (slide->link_count && (options->subject || options->way.has_level || options->has_rules ||
                              options->way.has_strategy || options->steps.first ||
                              options->omitted.first || has_positions(options)))
        return _("a claim has its own lines, so only --notation and --trees apply to it");
    if (is_tiling != has_sides(options))
        return is_tiling ? _("give the two traces with --left POSITION… and --right POSITION…")
                         : _("--left and --right are for --what tiling");
    if (options->subject == MP_EXPORT_CALLS && !options->way.by_calls)
        return _("a tree of calls cannot go with --by steps");
    if (is_tiling && options->way.by_calls)
        return _("a tiling is of steps, and cannot go with --by calls");
    if (rules && options->has_rules && (is_tiling || options->way.by_calls))
        return _("under a broken rule there are no tilings and no calls");
    return NULL;
}

static char *walk_from(const MpTerm *start, const GPtrArray *positions)
{
    g_autoptr(MpTerm) term = mp_term_ref(start);
    g_autoptr(GArray) steps = mp_places_new();

    return mp_positions_walk(positions, false, &term, steps);
}

static char *check_positions(MpProgram *program, const MpSlide *slide)
{
    const MpExpression *expression = mp_program_term(program, slide->start);
    GPtrArray *const *lists = slide->options->positions;

    if (expression->size > LARGEST_CHECKED_TERM ||
        lists[MP_LIST_AT]->len + lists[MP_LIST_LEFT]->len + lists[MP_LIST_RIGHT]->len >
            LONGEST_CHECKED_PATH)
        return NULL;

    g_autoptr(MpEnumeration) free = mp_program_enumeration(program);
    g_autoptr(MpTerm) term = mp_program_build(program, expression, free);
    g_autoptr(GArray) steps = mp_places_new();
    bool by_calls = mp_slide_goes_by_calls(program, expression, slide->options);
    char *trouble = mp_positions_walk(lists[MP_LIST_AT], by_calls, &term, steps);

    trouble = trouble ? trouble : walk_from(term, lists[MP_LIST_LEFT]);
    return trouble ? trouble : walk_from(term, lists[MP_LIST_RIGHT]);
}

/* A path that the term does not have is only a warning. The term may just have been edited, and
 * must stay open to the clicks that prepare it anew. */
static void warn_of_lost_path(MpProgram *program, const MpSlide *slide)
{
    g_autofree char *trouble = has_positions(slide->options) && !mp_program_has_errors(program)
                                   ? check_positions(program, slide)
                                   : NULL;

    if (trouble)
        mp_diagnose(&program->diagnostics, MP_SEVERITY_WARNING, slide->directive, "%s", trouble);
}

static void read_options(MpProgram *program, MpSlide *slide)
{
    g_autofree char *line = mp_span_text(program->text, slide->directive);
    MpSlideOptions *options = slide->options = mp_slide_options_new();
    const char *keyword = strstr(line, "slide");
    g_autofree char *error = mp_slide_options_parse(
        g_strchomp(line) + (keyword ? keyword + strlen("slide") - line : 0), options);

    if (!options->subject && has_sides(options))
        options->subject = MP_EXPORT_TILING;
    error = error ? g_steal_pointer(&error) : g_strdup(mismatch(program, slide));
    if (error) {
        mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, slide->directive, "%s", error);
        mp_suggest(&program->diagnostics, _("The options are %s."),
                   "--what, --by, --strategy, --rules, --at, --steps, --omit, --follow, --left, "
                   "--right, --notation, --trees, --tree");
    } else if (!slide->link_count) {
        MpExpression *term = program->terms->pdata[slide->start];

        term->has_own_rules = options->has_rules;
        term->rules = options->rules;
        warn_of_lost_path(program, slide);
    }
}

static void hand_out_directives(MpProgram *program, const GArray *directives)
{
    guint next = 0;

    for (guint i = 0; i < directives->len; i++) {
        MpSpan span = g_array_index(directives, MpSpan, i);

        while (next < program->slides->len &&
               (slide_at(program->slides, next)->span.start < span.start ||
                mp_slide_is_text(slide_at(program->slides, next))))
            next++;
        if (next == program->slides->len) {
            mp_diagnose(&program->diagnostics, MP_SEVERITY_WARNING, span,
                        _("no term follows this line"));
        } else if (slide_at(program->slides, next)->options) {
            mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, span,
                        _("the next term has such a line already"));
        } else {
            slide_at(program->slides, next)->directive = span;
            read_options(program, slide_at(program->slides, next));
            program->has_prepared_slides = true;
        }
    }
}

static void clear_slide(gpointer data)
{
    g_clear_pointer(&((MpSlide *)data)->options, mp_slide_options_free);
}

void mp_read_slides(MpProgram *program, const GArray *directives)
{
    g_autoptr(GArray) statements = list_terms_and_claims(program);
    guint budget = program->answers_sheet ? 0 : MOST_CHECKED_FORMULAS;

    program->slides = g_array_sized_new(false, false, sizeof(MpSlide), statements->len);
    g_array_set_clear_func(program->slides, clear_slide);
    add_slides(program, statements);
    for (guint i = 0; i < program->slides->len; i++) {
        const char *note = slide_at(program->slides, i)->note;

        program->has_later_notes |= note && note != program->text;
        if (note && budget)
            check_formulas(program, note, &budget);
    }
    hand_out_directives(program, directives);
}

guint mp_slide_count(const MpProgram *program)
{
    return program->slides->len;
}

const MpSlide *mp_slide_at(const MpProgram *program, guint index)
{
    return slide_at(program->slides, index);
}

guint mp_slide_of_start(const MpProgram *program, guint start)
{
    for (guint i = 0; i < program->slides->len; i++)
        if (slide_at(program->slides, i)->start == start)
            return i;
    return MP_NONE;
}

bool mp_program_has_prepared_slides(const MpProgram *program)
{
    return program->has_prepared_slides;
}

bool mp_program_is_deck(const MpProgram *program)
{
    return program->has_prepared_slides || program->has_later_notes;
}

/* Positions are those of steps unless --by says otherwise, as on the command line. */
bool mp_slide_goes_by_calls(const MpProgram *program, const MpExpression *term,
                            const MpSlideOptions *options)
{
    if (mp_expression_rules(program, term))
        return false;
    if (options && options->way.has_level)
        return options->way.by_calls;
    return term->makes_calls && !(options && has_positions(options));
}
