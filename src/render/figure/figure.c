#include "render/figure/figure.h"

#include "document/calls/call-words.h"
#include "document/calls/calls-made.h"
#include "document/debugger/endless.h"
#include "document/debugger/overview.h"
#include "document/debugger/subgraph-families.h"
#include "notation/excerpt.h"
#include "notation/print.h"
#include "notation/shown-names.h"
#include "render/terms/edges.h"
#include "syntax/diagnostic.h"
#include "tutor/narrate.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_PARTS_IN_TERM = 40000,
    MOST_PARTS_IN_ALL = 1500000,
    MOST_PARTS_IF_ENDLESS = 2000,
    MOST_DESCRIBED = 400,
    MOST_IN_LEGEND = 12
};

static void clear_row(gpointer data)
{
    MpRow *row = data;

    for (guint i = 0; i < 2; i++)
        g_clear_pointer(&row->columns[i], mp_typeset_unref);
    g_clear_pointer(&row->outline, mp_outline_unref);
    g_free(row->reason);
    g_free(row->cost);
}

static MpOutline *outline_row(const MpFigure *figure, const MpRow *row, const MpTerm *term,
                              bool by_calls)
{
    const GPtrArray *followed = figure->content->followed;
    g_autoptr(GArray) fired = mp_places_new();
    MpOutlineOptions outlining = {
        .budget = figure->may_cut ? MOST_PARTS_IF_ENDLESS : MOST_PARTS_IN_TERM,
        .abbreviates = figure->options.abbreviates,
        .folds_above = figure->content->level->shows_calls ? 0 : MP_SMALL_TERM,
        .by_calls = by_calls,
        .picks = fired,
        .followed = followed ? followed->pdata[row->number] : NULL};

    if (row->fired != MP_NONE)
        mp_places_add(fired, row->fired);
    return mp_outline_new(figure->content->loaded, term, &outlining);
}

static const MpStretch *stretch_at(const MpFigure *figure, guint index)
{
    const GArray *stretches = figure->content->stretches;

    return index < stretches->len ? &g_array_index(stretches, MpStretch, index) : NULL;
}

/* Beside plain steps, a term is shown as those steps see it. */
static bool is_between_calls(const MpFigure *figure, guint row)
{
    const MpStretch *before = stretch_at(figure, row - 1);
    const MpStretch *after = stretch_at(figure, row);

    return figure->content->level->shows_calls && (!before || mp_stretch_is_calls(before)) &&
           (!after || mp_stretch_is_calls(after));
}

static guint32 position_of(const MpFigure *figure, guint line)
{
    return line ? stretch_at(figure, line - 1)->end : 0;
}

static MpTerm *replay(const MpFigure *figure, const MpTerm *term, guint32 start, guint32 end)
{
    return start == end ? mp_term_ref(term)
                        : mp_replay(term, &g_array_index(figure->content->places, MpPlace, start),
                                    end - start);
}

/* From one line of the trace to the next that shows. */
static MpStretch stretch_from(const MpFigure *figure, guint line, guint *next)
{
    MpRange omitted = figure->options.omitted;
    MpStretch stretch = *stretch_at(figure, line);

    *next = line + 1 == omitted.first ? omitted.last : line + 1;
    for (guint i = line + 1; i < *next; i++)
        mp_stretch_append(&stretch, stretch_at(figure, i));
    if (line + 1 == omitted.first) {
        stretch.at = MP_NONE;
        stretch.is_single = false;
    }
    return stretch;
}

/* Takes `term` through the stretch, and begins the row that follows it. */
static MpRow follow(const MpFigure *figure, const MpStretch *stretch, MpTerm **term)
{
    MpReasons reasons = figure->options.reasons;
    MpRow row = {.arrow = mp_stretch_arrow(stretch), .position = stretch->end};

    if (reasons == MP_REASONS_BY_CALLS ? figure->content->level->shows_calls
                                       : reasons == MP_REASONS_ALWAYS)
        row.reason = mp_stretch_reason(stretch, *term);
    if (row.reason && mp_stretch_is_calls(stretch))
        row.cost = mp_steps_phrase(stretch->end - stretch->start);
    mp_term_replace(term, replay(figure, *term, stretch->start, stretch->end));
    return row;
}

static bool is_drawable(const MpRow *row, guint64 parts, GError **error)
{
    if (row->outline->elides)
        g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                    _("a term of %'u nodes is too large to draw whole in any format; "
                      "`matchpoint-cli show` prints it as text"),
                    row->outline->term->size);
    else if (parts > MOST_PARTS_IN_ALL)
        g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                    _("the trace is too long to draw in any format; it would fit up to step %'u"),
                    row->number - 1);
    return !row->outline->elides && parts <= MOST_PARTS_IN_ALL;
}

static bool fails(const MpStretch *move, const MpTerm *before)
{
    g_auto(MpCall) call;

    mp_call_init(&call);
    if (mp_stretch_is_calls(move))
        return mp_call_find(&call, before, move->at) && mp_call_fails(&call);
    return mp_term_at(before, move->at)->verdict == MP_FAIL;
}

/* Whether the beginning of an endless trace has no room for its latest row. */
static bool is_full(const MpFigure *figure, guint64 parts)
{
    guint32 most_lines = figure->options.format->endless_lines;
    guint lines = figure->rows->len - 1;

    return lines > 0 &&
           (lines > (most_lines ? most_lines : MP_ENDLESS_LINES) || parts > MOST_PARTS_IF_ENDLESS ||
            mp_figure_row(figure, lines)->outline->elides);
}

static void drop_last_row(MpFigure *figure)
{
    g_array_set_size(figure->rows, figure->rows->len - 1);

    MpRow *last = mp_figure_row(figure, figure->rows->len - 1);
    last->fired = MP_NONE;
    figure->options.steps.last = last->number;
}

static bool add_rows(MpFigure *figure, guint first, guint last, MpWatch *watch, GError **error)
{
    const MpExportContent *content = figure->content;
    MpRow row = {.position = position_of(figure, first)};
    g_autoptr(MpTerm) term = first == content->stretches->len
                                 ? mp_term_ref(content->term)
                                 : replay(figure, content->loaded->term, 0, row.position);
    guint64 parts = 0;

    for (guint line = first, next = 0; !mp_watch_cancelled(watch); line = next) {
        MpStretch stretch =
            line < last ? stretch_from(figure, line, &next) : (MpStretch){.at = MP_NONE};

        row.number = line;
        row.fired = stretch.at;
        row.fires_call = stretch.is_single && mp_stretch_is_calls(&stretch);
        row.failed = stretch.is_single && fails(&stretch, term);
        row.outline = outline_row(figure, &row, term, is_between_calls(figure, line));
        g_array_append_val(figure->rows, row);
        parts += row.outline->count;
        if (figure->may_cut && is_full(figure, parts)) {
            drop_last_row(figure);
            break;
        }
        if (!figure->may_cut && !is_drawable(&row, parts, error))
            return false;
        if (line == last)
            break;
        row = follow(figure, &stretch, &term);
        mp_watch_report(watch, MP_GATHERED * (guint64)(line - first) / (last - first));
    }
    return true;
}

static bool add_explanation(MpFigure *figure, guint line, GError **error)
{
    enum { EXPLAINED_PARTS = 100 };
    const MpLoadedTerm *loaded = figure->content->loaded;
    const MpStretch *stretch = stretch_at(figure, line);
    g_autoptr(MpTerm) term = replay(figure, loaded->term, 0, stretch->start);

    figure->prose = mp_narrate_move(
        loaded, term, stretch->at, mp_stretch_is_calls(stretch) ? MP_MOVE_CALL : MP_MOVE_STEP, NULL,
        figure->options.abbreviates, figure->options.classic ? MP_PRINT_CLASSIC : 0);
    if (!figure->prose) {
        g_set_error(error, MP_ERROR, MP_ERROR_LIMIT, _("the term is too large to explain"));
        return false;
    }

    /* The window has the redex in its panes. */
    g_autoptr(MpTerm) shown = mp_term_as_shown(loaded, term);
    MpOutline *redex = mp_excerpt(loaded, shown, stretch->at,
                                  (MpOutlineOptions){.abbreviates = figure->options.abbreviates,
                                                     .by_calls = mp_stretch_is_calls(stretch),
                                                     .budget = EXPLAINED_PARTS});
    mp_prose_prepend(figure->prose, MP_LINE_FORMULA,
                     mp_piece_term(redex, figure->options.classic ? MP_PRINT_CLASSIC : 0));
    return true;
}

static bool add_calls(MpFigure *figure, GError **error)
{
    const MpExportContent *content = figure->content;
    g_autoptr(MpCallTree) tree = mp_call_tree_new(content->loaded->term);

    if (!content->calls) {
        g_set_error_literal(error, MP_ERROR, MP_ERROR_INPUT,
                            content->loaded->rules
                                ? mp_no_calls_sentence()
                                : _("a tree of calls cannot go with --by steps"));
        return false;
    }
    mp_call_tree_add_moves(tree, content->calls);
    figure->prose =
        mp_call_tree_prose(tree, content->loaded, figure->options.classic ? MP_PRINT_CLASSIC : 0);
    return true;
}

/* The ranges are cut to the trace, but must meet it. */
static bool check_ranges(MpFigure *figure, GError **error)
{
    MpExportOptions *options = &figure->options;
    guint length = figure->content->stretches->len;
    bool explains = options->subject == MP_EXPORT_EXPLANATION;

    if (options->steps.first > length || (explains && !length)) {
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT, _("there is no step %'u: the trace has %'u"),
                    MAX(1, options->steps.first), length);
        return false;
    }
    if (!options->steps.first)
        options->steps = (MpRange){explains ? length : 1, length};
    options->steps.last = MIN(options->steps.last, length);
    options->omitted.last = MIN(options->omitted.last, options->steps.last);
    if (options->omitted.first && (options->omitted.first < options->steps.first ||
                                   options->omitted.first > options->steps.last)) {
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT,
                    _("what is left out must lie among the steps shown, %'u to %'u"),
                    options->steps.first, options->steps.last);
        return false;
    }
    return true;
}

static bool gather(MpFigure *figure, MpWatch *watch, GError **error)
{
    const MpRange *steps = &figure->options.steps;
    guint length = figure->content->stretches->len;

    switch (figure->options.subject) {
    case MP_EXPORT_TERM:
        return add_rows(figure, length, length, watch, error);
    case MP_EXPORT_TRACE:
        return check_ranges(figure, error) &&
               add_rows(figure, steps->first - 1, steps->last, watch, error);
    case MP_EXPORT_CALLS:
        return add_calls(figure, error);
    case MP_EXPORT_EXPLANATION:
        return check_ranges(figure, error) && add_explanation(figure, steps->first - 1, error);
    default:
        return true;
    }
}

static void add_legend(MpFigure *figure)
{
    for (guint i = 0; i < figure->subgraph->family_count; i++) {
        const MpFamily *family = &figure->subgraph->families[i];
        g_autofree char *others = mp_family_independence(family);
        g_autofree char *entry = mp_family_entry(figure->subgraph, i + 1);
        GString *line = g_string_new(entry);

        if (*others)
            g_string_append_printf(g_string_append(line, "  —  "), _("independent of %s"), others);
        g_ptr_array_add(figure->captions, g_string_free(line, false));
    }

    char *parts = mp_independent_parts(figure->subgraph);
    if (figure->subgraph->family_count && figure->options.format->paging == MP_IN_PAGES)
        g_ptr_array_add(figure->captions, g_strdup(mp_family_sentence(figure->subgraph)));
    if (parts)
        g_ptr_array_add(figure->captions, parts);
    if (figure->overview)
        g_ptr_array_add(figure->captions, mp_overview_sentence(figure->overview));
}

static char *ending_of(const MpFigure *figure)
{
    const MpExportContent *content = figure->content;
    guint last = figure->options.steps.last;

    if (figure->options.subject == MP_EXPORT_GRAPH && content->graph_is_endless)
        return g_strdup(_("No end of this graph is in sight, so only its beginning is shown."));
    if (figure->options.subject == MP_EXPORT_TERM && mp_figure_row(figure, 0)->outline->elides)
        return g_strdup(
            _("No normal form is in sight, and the term has grown too large to show whole."));
    if (figure->options.subject != MP_EXPORT_TRACE)
        return figure->subgraph || figure->options.subject == MP_EXPORT_CALLS
                   ? g_strdup(content->ending)
                   : NULL;
    if (last == content->stretches->len && (content->ending || !figure->may_cut))
        return g_strdup(content->ending);
    return figure->may_cut
               ? g_strdup(_("No normal form is in sight, so only the beginning is shown."))
               : NULL;
}

static bool shows_a_pattern(const MpFigure *figure)
{
    for (guint r = 0; r < figure->rows->len; r++) {
        const MpOutline *outline = mp_figure_row(figure, r)->outline;

        if (figure->options.classic && outline->pure_lambda)
            continue;
        for (guint32 part = 0; part < outline->count; part++)
            if (outline->parts[part].kind == MP_PART_ABSTRACTION)
                return true;
    }
    return false;
}

static void add_captions(MpFigure *figure)
{
    const MpExportContent *content = figure->content;
    const MpOutline *first = figure->rows->len ? mp_figure_row(figure, 0)->outline : NULL;
    g_autofree char *legend =
        mp_index_legend(content->loaded, first ? first->term : NULL, MOST_IN_LEGEND,
                        figure->options.classic && (!first || first->pure_lambda));

    if (figure->subgraph)
        add_legend(figure);
    if (content->loaded->rules)
        g_ptr_array_add(figure->captions, g_strdup(mp_rules_sentence(content->loaded->rules)));
    if (figure->options.trees && shows_a_pattern(figure))
        g_ptr_array_add(figure->captions, g_strdup(mp_edge_sentence()));
    if (figure->options.notation != MP_NOTATION_NAMED &&
        figure->options.subject != MP_EXPORT_CALLS && *legend)
        g_ptr_array_add(figure->captions, g_strdup_printf(_("Free indices: %s"), legend));
    if (figure->options.subject == MP_EXPORT_GRAPH && figure->subgraph &&
        figure->subgraph->partial && !figure->overview)
        g_ptr_array_add(figure->captions,
                        g_strdup_printf(_("The %'u nearest of %'u terms are drawn."),
                                        figure->subgraph->node_count,
                                        figure->subgraph->total_terms));
    if (figure->ending)
        g_ptr_array_add(figure->captions, g_strdup(figure->ending));
}

bool mp_exports_overview(const MpSubgraph *subgraph, MpExportOptions options)
{
    return subgraph && mp_needs_overview(subgraph) && options.format->paging == MP_IN_PAGES &&
           !options.dots;
}

void mp_figure_take_overview(MpFigure *figure, guint32 terms)
{
    g_clear_pointer(&figure->overview, mp_subgraph_unref);
    figure->subgraph = figure->overview = mp_overview_new(figure->content->subgraph, terms);
    g_ptr_array_set_size(figure->captions, 0);
    add_captions(figure);
}

MpFigure *mp_figure_new(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                        GError **error)
{
    g_autoptr(MpFigure) figure = g_new(MpFigure, 1);

    options.slides &= options.subject == MP_EXPORT_TRACE;
    *figure = (MpFigure){
        .content = content,
        .options = options,
        .may_cut = content->trace_is_endless &&
                   !(options.subject == MP_EXPORT_TRACE && mp_range_has_end(options.steps)),
        .rows = g_array_new(false, false, sizeof(MpRow)),
        .captions = g_ptr_array_new_with_free_func(g_free),
        .pages = g_array_new(false, false, sizeof(MpPage)),
    };
    g_array_set_clear_func(figure->rows, clear_row);
    if (mp_subject_is_graph(options.subject))
        figure->subgraph = options.subject == MP_EXPORT_GRAPH ? content->subgraph : content->tiling;
    if (options.subject == MP_EXPORT_TILING && !content->tiling) {
        g_set_error(error, MP_ERROR, MP_ERROR_FAILED,
                    _("there is no tiling yet; Join two terms of the graph to make one"));
        return NULL;
    }
    if (!gather(figure, watch, error))
        return NULL;
    if (mp_watch_cancelled(watch))
        return g_steal_pointer(&figure);
    figure->ending = ending_of(figure);
    if (mp_exports_overview(figure->subgraph, options))
        mp_figure_take_overview(figure, MP_OVERVIEW_TERMS);
    else
        add_captions(figure);
    return g_steal_pointer(&figure);
}

void mp_figure_free(MpFigure *figure)
{
    g_array_unref(figure->rows);
    g_clear_pointer(&figure->layout, mp_layout_unref);
    g_free(figure->ending);
    g_ptr_array_unref(figure->captions);
    g_clear_pointer(&figure->flow, mp_flow_free);
    g_clear_pointer(&figure->prose, mp_prose_unref);
    g_clear_pointer(&figure->legend, mp_legend_free);
    g_clear_pointer(&figure->overview, mp_subgraph_unref);
    g_array_unref(figure->pages);
    g_free(figure);
}

const MpPalette *mp_figure_palette(const MpFigure *figure)
{
    return figure->options.grey ? mp_palette_grey() : mp_palette(false, false);
}

const char *mp_figure_title(const MpFigure *figure)
{
    return _(mp_subjects[mp_subject_row(figure->options.subject)].title);
}

static void describe_term(GString *out, MpTypeset *const *notations)
{
    for (guint i = 0; i < 2 && notations[i]; i++) {
        g_string_append(out, i ? "    " : "");
        mp_print(out, notations[i]->outline, notations[i]->options.style | MP_PRINT_UNICODE, NULL);
    }
    g_string_append_c(out, '\n');
}

char *mp_figure_description(const MpFigure *figure, MpPage page)
{
    GString *out = g_string_new(mp_rules_sentence(figure->content->loaded->rules));

    g_string_append(out, out->len ? "\n" : "");
    if (figure->layout) {
        const MpSubgraph *subgraph = figure->layout->subgraph;
        g_autofree char *totals = mp_graph_totals(subgraph->total_terms, subgraph->total_edges);

        g_string_append_printf(out, "%s\n", totals);
        for (guint32 i = 0; i < MIN(subgraph->node_count, MOST_DESCRIBED); i++)
            if (!subgraph->nodes[i].pending)
                describe_term(out, figure->layout->nodes[i].labels);
    }
    for (guint i = 0, described = 0;
         !figure->layout && i < figure->rows->len && described < MOST_DESCRIBED; i++) {
        const MpRow *row = mp_figure_row(figure, i);

        if (!mp_page_shows(page, row->top, row->bottom))
            continue;
        if (row->arrow)
            g_string_append_printf(out, "%s ", row->arrow);
        describe_term(out, row->columns);
        described++;
    }
    if (figure->prose) {
        g_autofree char *text = mp_prose_text(figure->prose);

        g_string_append(out, text);
    }
    if (mp_figure_is_cut(figure))
        g_string_append_printf(out, "%s\n", figure->ending);
    return g_string_free(out, false);
}
