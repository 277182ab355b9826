#include "render/export/figure.h"

#include "document/debugger/subgraph-families.h"
#include "notation/print.h"
#include "syntax/diagnostic.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_PARTS_IN_TERM = 40000,
    MOST_PARTS_IN_ALL = 1500000,
    MOST_DESCRIBED = 400,
    MOST_IN_LEGEND = 12
};

static void clear_row(gpointer data)
{
    MpRow *row = data;

    for (guint i = 0; i < 2; i++)
        g_clear_pointer(&row->columns[i], mp_typeset_unref);
    g_free(row->reason);
    g_free(row->cost);
}

/* Returns the parts that it set, or 0 if the term is too large to show whole. */
static guint32 typeset_row(const MpFigure *figure, MpRow *row, guint index, const MpTerm *term,
                           bool by_calls)
{
    const GPtrArray *followed = figure->content->followed;
    MpExportOptions options = figure->options;
    g_autoptr(GArray) fired = mp_places_new();
    MpOutlineOptions outlining = {.budget = MOST_PARTS_IN_TERM,
                                  .abbreviates = options.abbreviates,
                                  .folds_above = figure->content->by_calls ? 0 : MP_SMALL_TERM,
                                  .by_calls = by_calls,
                                  .picks = fired,
                                  .followed = followed ? followed->pdata[index] : NULL};
    bool both = options.notation == MP_NOTATION_BOTH;

    if (row->fired != MP_NONE)
        mp_places_add(fired, row->fired);

    g_autoptr(MpOutline) outline = mp_outline_new(figure->content->loaded, term, &outlining);
    if (outline->elides)
        return 0;
    for (guint i = 0; i < (both ? 2 : 1); i++)
        row->columns[i] = mp_typeset_new(
            outline, (MpTypesetOptions){
                         .style = mp_notation_style(options.notation, i, options.classic),
                         .width = both ? 27 : 38,
                         .arrows = options.arrows,
                         .frames = row->fired == MP_NONE ? MP_FRAMES_NONE : MP_FRAMES_FIRED,
                         .fired = row->fired,
                     });
    return outline->count;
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

    return figure->content->by_calls && (!before || mp_stretch_is_calls(before)) &&
           (!after || mp_stretch_is_calls(after));
}

/* Takes `term` through the stretch, and gives the row that follows it. */
static MpRow follow(const MpExportContent *content, const MpStretch *stretch, MpTerm **term)
{
    MpRow row = {.arrow = mp_stretch_arrow(stretch)};

    if (content->by_calls)
        row.reason = mp_stretch_reason(stretch, *term);
    if (mp_stretch_is_calls(stretch))
        row.cost = mp_steps_phrase(stretch->end - stretch->start);
    mp_term_replace(term, mp_replay(*term, &g_array_index(content->places, MpPlace, stretch->start),
                                    stretch->end - stretch->start));
    return row;
}

static bool add_rows(MpFigure *figure, const MpWatch *watch, GError **error)
{
    const MpExportContent *content = figure->content;
    guint last = content->stretches->len;
    guint first = figure->options.subject == MP_EXPORT_TRACE ? 0 : last;
    g_autoptr(MpTerm) term = mp_term_ref(first < last ? content->loaded->term : content->term);
    guint64 parts = 0;

    for (guint i = first; i <= last && !mp_watch_cancelled(watch); i++) {
        const MpStretch *next = stretch_at(figure, i);
        MpRow row = i > first ? follow(content, stretch_at(figure, i - 1), &term) : (MpRow){0};

        row.fired = next ? next->at : MP_NONE;
        row.failed =
            next && next->kind == MP_ONE_STEP && mp_term_at(term, next->at)->verdict == MP_FAIL;

        guint32 added = typeset_row(figure, &row, i, term, is_between_calls(figure, i));
        g_array_append_val(figure->rows, row);
        parts += added;
        if (!added) {
            g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                        _("a term of %'u nodes is too large to draw whole in any format; "
                          "`matchpoint-cli show` prints it as text"),
                        term->size);
            return false;
        }
        if (parts > MOST_PARTS_IN_ALL) {
            g_set_error(
                error, MP_ERROR, MP_ERROR_LIMIT,
                _("the trace is too long to draw in any format; its first %'u steps would fit"),
                stretch_at(figure, i - 1)->start);
            return false;
        }
    }
    return true;
}

static void add_legend(MpFigure *figure)
{
    for (guint i = 0; i < figure->subgraph->family_count; i++) {
        const MpFamily *family = &figure->subgraph->families[i];
        g_autofree char *others = mp_family_independence(family);
        GString *line = g_string_new(NULL);

        g_string_printf(line, "%c: %s", mp_family_letter(i + 1), family->name);
        if (family->collapsed)
            g_string_append_printf(line, " (%s)", _("collapsed"));
        if (*others)
            g_string_append_printf(g_string_append(line, "  —  "), _("independent of %s"), others);
        g_ptr_array_add(figure->captions, g_string_free(line, false));
    }

    char *parts = mp_independent_parts(figure->subgraph);
    if (parts)
        g_ptr_array_add(figure->captions, parts);
}

static void add_captions(MpFigure *figure)
{
    const MpExportContent *content = figure->content;
    g_autofree char *legend = mp_enumeration_legend(
        content->loaded->free,
        figure->options.subject == MP_EXPORT_TERM ? content->term : content->loaded->term,
        MOST_IN_LEGEND, true);

    if (figure->subgraph)
        add_legend(figure);
    if (content->loaded->rules)
        g_ptr_array_add(figure->captions, g_strdup(mp_rules_sentence(content->loaded->rules)));
    if (figure->options.notation != MP_NOTATION_NAMED && *legend)
        g_ptr_array_add(figure->captions, g_strdup_printf(_("Free indices: %s"), legend));
    if (figure->options.subject == MP_EXPORT_GRAPH && figure->subgraph && figure->subgraph->partial)
        g_ptr_array_add(figure->captions,
                        g_strdup_printf(_("The %'u nearest of %'u terms are drawn."),
                                        figure->subgraph->node_count,
                                        figure->subgraph->total_terms));
    if (figure->options.subject != MP_EXPORT_TERM && content->ending)
        g_ptr_array_add(figure->captions, g_strdup(content->ending));
}

MpFigure *mp_figure_new(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                        GError **error)
{
    g_autoptr(MpFigure) figure = g_new(MpFigure, 1);

    options.slides &= options.subject == MP_EXPORT_TRACE;
    *figure = (MpFigure){
        .content = content,
        .options = options,
        .rows = g_array_new(false, false, sizeof(MpRow)),
        .captions = g_ptr_array_new_with_free_func(g_free),
        .pages = g_array_new(false, false, sizeof(MpPage)),
    };
    g_array_set_clear_func(figure->rows, clear_row);
    if (options.subject >= MP_EXPORT_GRAPH)
        figure->subgraph = options.subject == MP_EXPORT_GRAPH ? content->subgraph : content->tiling;
    if (options.subject == MP_EXPORT_TILING && !content->tiling) {
        g_set_error(error, MP_ERROR, MP_ERROR_FAILED,
                    _("there is no tiling yet; Join two terms of the graph to make one"));
        return NULL;
    }
    add_captions(figure);
    if (!figure->subgraph && !add_rows(figure, watch, error))
        return NULL;
    if (figure->subgraph && options.format < MP_FORMAT_DOT)
        figure->layout = mp_layout_new(
            figure->subgraph,
            (MpLabelOptions){options.notation, options.abbreviates, options.classic, true}, NULL,
            watch);
    if (mp_watch_cancelled(watch)) {
        g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("the export was cancelled"));
        return NULL;
    }
    mp_figure_paginate(figure);
    return g_steal_pointer(&figure);
}

void mp_figure_free(MpFigure *figure)
{
    g_array_unref(figure->rows);
    g_clear_pointer(&figure->layout, mp_layout_unref);
    g_ptr_array_unref(figure->captions);
    g_array_unref(figure->pages);
    g_free(figure);
}

const MpPalette *mp_figure_palette(const MpFigure *figure)
{
    return figure->options.grey ? mp_palette_grey() : mp_palette(false, false);
}

const char *mp_figure_title(const MpFigure *figure)
{
    static const char *const titles[] = {N_("Term"), N_("Trace"), N_("Reduction graph"),
                                         N_("Tiling")};

    return _(titles[figure->options.subject]);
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
    for (guint i = page.first; i < MIN(page.end, page.first + MOST_DESCRIBED); i++) {
        if (i)
            g_string_append_printf(out, "%s ", mp_figure_row(figure, i)->arrow);
        describe_term(out, mp_figure_row(figure, i)->columns);
    }
    return g_string_free(out, false);
}
