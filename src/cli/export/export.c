#include "render/lecture/export.h"
#include "cli/positions.h"
#include "document/debugger/derived-graphs.h"
#include "document/debugger/endless.h"
#include "document/history/recorder.h"
#include "document/history/running.h"
#include "document/history/trackers.h"
#include "render/export/saving.h"
#include "render/figure/figure.h"
#include "syntax/deck/slides.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

#define NOT_GIVEN G_MININT64

enum { USUAL_MOVES = 1000 };

static MpSlideWords words;
static char *output;
static gint64 max_steps = NOT_GIVEN, max_terms = NOT_GIVEN;
static gboolean arrows, no_arrows, no_names, grey, slides, transparent, dots, reasons, no_reasons,
    overlays;
static char *scale, *collapsed, *page;

typedef struct {
    MpExportOptions options;
    MpView view;
    guint term_number; /* from 1, if the term is one of the input's own; else 0 */
} Request;

static bool is_given(gint64 limit)
{
    return limit != NOT_GIVEN;
}

/* How far a trace must go before its options have left out all that they will. */
static guint64 skipped_lines(MpExportOptions options)
{
    return MAX(options.steps.first ? options.steps.first - 1 : 0, options.omitted.last);
}

static MpExportContent *content_of_run(MpCli *cli, const Request *request, MpTermHistory *history)
{
    MpView view = request->view;
    MpRange range = request->options.steps;
    MpRunRequest run = {.view = view,
                        .most_moves = is_given(max_steps) ? (guint64)max_steps : USUAL_MOVES,
                        .most_steps = G_MAXUINT64};
    bool is_endless = !is_given(max_steps) && !mp_range_has_end(range) &&
                      mp_run_seems_endless(history->steps->term, view);

    mp_cli_show_progress(cli, _(view.level->counter));

    MpOutcome outcome = is_endless
                            ? mp_run_beginning(history, view, skipped_lines(request->options),
                                               run.most_moves, &cli->watch)
                            : mp_term_history_run(history, run, &cli->watch);
    bool is_whole =
        outcome.end == MP_END_DONE || (range.first && range.last < mp_count_shown(outcome.count));
    /* The figure has words of its own for a beginning. */
    bool is_beginning = is_endless && outcome.end == MP_END_STEP_LIMIT &&
                        request->options.subject == MP_EXPORT_TRACE;
    g_autofree char *ending = is_whole || is_beginning ? NULL
                                                       : mp_run_sentence(outcome.end, outcome.count,
                                                                         history->steps->term);
    MpExportContent *content = mp_export_content_new(history, view.level, NULL, NULL, ending);

    content->trace_is_endless = is_endless;
    return content;
}

/* Whoever says how many terms to draw gets them all, and no overview. */
static MpView view_of_graph(const Request *request)
{
    MpView view = request->view;

    view.shows_every_term = is_given(max_terms);
    return view;
}

static MpExportContent *content_of_graph(MpCli *cli, const Request *request, MpTermHistory *history)
{
    MpView view = view_of_graph(request);
    const MpFormat *format = request->options.format;
    const MpLoadedTerm *loaded = history->steps->loaded;

    if (!is_given(max_terms) && mp_graph_seems_endless(loaded, view)) {
        MpExportContent *content = mp_export_content_new(
            history, view.level, mp_graph_beginning(loaded, view), NULL, NULL);

        content->graph_is_endless = true;
        return content;
    }
    mp_cli_show_progress(cli, _("Terms:"));

    MpReading *reading = mp_term_history_read(history, view.level);
    MpEnd end = mp_reading_explore(
        reading, is_given(max_terms) ? (guint32)max_terms : format->usual_terms, &cli->watch);
    g_autofree char *ending =
        end == MP_END_DONE ? NULL
                           : mp_exploration_sentence(end, reading->moves->graph->node_count, 0);
    bool collapses = ending && !format->is_interactive;

    return mp_export_content_new(history, view.level,
                                 mp_subgraph_for_view(history, view, collapses, format->most_terms),
                                 NULL, ending);
}

static MpExportContent *content_as_saved(const Request *request, MpTermHistory *history)
{
    MpView view = view_of_graph(request);
    MpSubgraph *subgraph =
        request->options.subject == MP_EXPORT_GRAPH
            ? mp_subgraph_for_view(history, view, false, request->options.format->most_terms)
            : NULL;
    MpExportContent *content = mp_export_content_new(history, view.level, subgraph, NULL, NULL);

    if (!is_given(max_steps) && !is_given(max_terms))
        mp_export_content_cut_if_endless(content, history, view);
    return content;
}

static bool follow_redexes(const MpCli *cli, MpTermHistory *history)
{
    const GPtrArray *positions = cli->positions[MP_LIST_FOLLOW];

    for (guint i = 0; i < positions->len; i++) {
        MpPlace at =
            mp_cli_redex_at(history->steps->loaded, history->steps->term, positions->pdata[i]);

        if (at == MP_NONE)
            return false;
        if (!mp_trackers_toggle(history, at)) {
            mp_cli_fail(_("No more than %d redexes can be followed at once."), MP_MOST_TRACKERS);
            return false;
        }
    }
    return true;
}

static bool take_path(const MpCli *cli, MpHistory *steps)
{
    g_autoptr(MpTerm) term = mp_term_ref(steps->term);
    g_autoptr(GArray) places = mp_places_new();
    g_autofree char *trouble =
        mp_positions_walk(cli->positions[MP_LIST_AT], cli->level->shows_calls, &term, places);

    if (!trouble)
        trouble = mp_limit_sentence(mp_record_steps(steps, places, 0));
    if (trouble)
        mp_cli_fail("%s", trouble);
    return !trouble;
}

static MpSubgraph *draw_tiling(MpCli *cli, MpCliSubject subject, MpExit *status)
{
    g_autoptr(MpTiling) tiling = mp_cli_tile(cli, subject, status);

    if (!tiling)
        return NULL;

    MpTiledJoin join = {.tiling = tiling, .closed = mp_tiling_tiles(tiling)};
    return mp_subgraph_of_tiling(&join, subject.loaded, NULL);
}

/* Runs or explores as the picture needs. NULL, with a `status`, if there is nothing to draw. */
static MpExportContent *gather(MpCli *cli, const Request *request, MpCliSubject subject,
                               MpTermHistory *history, MpExit *status)
{
    MpExportSubject shown = request->options.subject;
    const MpLevel *level = request->view.level;

    subject.term = history->steps->term;
    if (shown == MP_EXPORT_TILING) {
        MpSubgraph *tiling = draw_tiling(cli, subject, status);

        return tiling ? mp_export_content_new(history, level, NULL, tiling, NULL) : NULL;
    }
    if (subject.saved)
        return content_as_saved(request, history);
    if (shown == MP_EXPORT_TERM || (shown != MP_EXPORT_GRAPH && cli->positions[MP_LIST_AT]->len))
        return mp_export_content_new(history, level, NULL, NULL, NULL);
    return shown == MP_EXPORT_GRAPH ? content_of_graph(cli, request, history)
                                    : content_of_run(cli, request, history);
}

/* Saves what was drawn, and reports. `ending` says why it is not whole, or is NULL. */
static MpExit deliver(MpCli *cli, const MpExport *picture, const char *ending, guint term_number,
                      GError **error)
{
    g_autofree char *notice = NULL;
    bool is_written = picture && mp_export_save(picture, output, &notice, error);

    mp_cli_show_progress(cli, NULL);
    if (!is_written) {
        mp_cli_report(*error);
        return (*error)->code == MP_ERROR_LIMIT ? MP_EXIT_STOPPED : MP_EXIT_BAD_INPUT;
    }
    ending = picture->cut ? picture->cut : ending;
    if (notice)
        g_printerr("%s\n", notice);
    if (ending)
        g_printerr("%s\n", ending);
    if (cli->json) {
        g_autofree char *name = g_filename_display_name(output);
        MpJsonWriter *json = mp_cli_begin_json();

        mp_json_add_text(json, "output", name);
        mp_json_add_flag(json, "complete", !ending);
        if (term_number)
            mp_json_add_integer(json, "term", term_number);
        mp_json_end_object(json);
    }
    return ending ? MP_EXIT_STOPPED : MP_EXIT_DONE;
}

static MpExit export(MpCli *cli, MpCliSubject subject, gpointer data)
{
    const Request *request = data;
    g_autoptr(MpTermHistory) fresh = subject.saved ? NULL : mp_term_history_new(subject.loaded);
    MpTermHistory *history = subject.saved ? subject.saved : fresh;
    MpExit status = MP_EXIT_BAD_INPUT;
    g_autoptr(MpExportContent) content =
        follow_redexes(cli, history) && take_path(cli, history->steps)
            ? gather(cli, request, subject, history, &status)
            : NULL;

    mp_cli_show_progress(cli, NULL);
    if (!content)
        return status;

    mp_cli_show_progress(cli, _("Percent drawn:"));

    g_autoptr(GError) error = NULL;
    g_autoptr(MpExport) picture = mp_export_new(content, request->options, &cli->watch, &error);

    status = deliver(cli, picture, content->ending, request->term_number, &error);
    if (!error && mp_exports_overview(content->subgraph, request->options))
        g_printerr("%s\n", _("This is an overview. For every term, give --max-terms or --dots."));
    if (!error && picture->cut && g_strcmp0(picture->cut, content->ending) != 0)
        g_printerr(_("For more, give %s.\n"), content->subgraph ? "--max-terms" : "--max-steps");
    return status;
}

static bool read_format(MpExportOptions *options)
{
    g_autofree char *endings = mp_format_endings();

    options->format = output ? mp_format_of_path(output) : NULL;
    if (!options->format)
        mp_cli_fail(_("give -o OUT, a file name that ends in one of %s"), endings);
    return options->format != NULL;
}

static bool read_collapsed(guint *families)
{
    for (const char *letter = collapsed; letter && *letter; letter++) {
        guint family = (guint)(g_ascii_toupper(*letter) - 'A');

        if (family >= MP_MOST_FAMILIES && *letter != ',') {
            mp_cli_fail(_("--collapse takes the letters of families, as in A,C"));
            return false;
        }
        *families |= *letter == ',' ? 0 : 1U << family;
    }
    return true;
}

static bool read_page(MpPageSize *size)
{
    if (!page || mp_page_size_parse(page, size))
        return true;
    mp_cli_fail(
        _("--page takes slide, a4, letter, WIDTHxHEIGHT or a width alone, from %d to %d mm"),
        MP_SMALLEST_PAGE, MP_LARGEST_PAGE);
    return false;
}

/* Those that a slide does not have. */
static bool read_options(const MpCli *cli, MpExportOptions *options)
{
    char *rest = NULL;

    if (!read_format(options))
        return false;
    if (arrows || no_arrows)
        options->arrows = no_arrows ? MP_ARROWS_NONE : MP_ARROWS_ALL;
    options->abbreviates = !no_names;
    options->classic = cli->classic;
    options->grey = grey;
    options->slides = slides;
    options->dots = dots;
    options->overlays = overlays;
    if (reasons || no_reasons)
        options->reasons = no_reasons ? MP_REASONS_NEVER : MP_REASONS_ALWAYS;
    options->transparent = transparent;
    options->scale = scale ? g_ascii_strtod(scale, &rest) : options->scale;

    if (!(options->scale >= 0.25 && options->scale <= 16) || (rest && *rest)) {
        mp_cli_fail(_("--scale must be a number from 0.25 to 16"));
        return false;
    }
    return read_page(&options->page);
}

/* A slide's path means nothing at another level, under other rules, or beside another path. */
static bool asks_for_own_path(const MpCli *cli)
{
    return words.by || words.strategy || cli->rules || cli->positions[MP_LIST_AT]->len ||
           cli->positions[MP_LIST_LEFT]->len || cli->positions[MP_LIST_RIGHT]->len;
}

static gpointer copy_position(gconstpointer position, gpointer data G_GNUC_UNUSED)
{
    return g_strdup(position);
}

/* What the command line leaves open is as the term's `%slide` line has it. */
static void complete_from_slide(MpCli *cli, const MpProgram *program, const MpSlide *slide,
                                const MpFormat *format, MpSlideOptions *asked)
{
    const MpSlideOptions *prepared = slide->options;

    if (!asked->has_notation) {
        asked->has_notation = prepared->has_notation;
        asked->notation = prepared->notation;
    }
    if (!asked->trees && format->has_trees &&
        mp_shows_whole_terms(asked->subject ? asked->subject : prepared->subject, format))
        asked->trees = prepared->trees;
    if (asks_for_own_path(cli))
        return;
    if (!asked->subject)
        asked->subject = prepared->subject & format->subjects;
    if (!asked->steps.first && !asked->omitted.first) {
        asked->steps = prepared->steps;
        asked->omitted = prepared->omitted;
    }
    asked->way = prepared->way;
    asked->way.by_calls =
        mp_slide_goes_by_calls(program, mp_program_term(program, slide->start), prepared);
    for (guint list = 0; list < MP_POSITION_LISTS; list++)
        if (!cli->positions[list]->len)
            g_ptr_array_extend(cli->positions[list], prepared->positions[list], copy_position,
                               NULL);
}

/* Unless it is given, the subject is a trace, or else the one thing that the format shows. */
static void take_options(Request *request, const MpProgram *program, const MpSlideOptions *asked)
{
    MpExportOptions *options = &request->options;
    bool by_equations = (mp_program_uses(program) & MP_USE_EQUATIONS) && asked->way.by_calls;

    options->subject =
        asked->subject ? asked->subject : mp_subject_for_format(options->format, MP_EXPORT_TRACE);
    options->notation =
        mp_prefers_names(options->subject, by_equations) ? MP_NOTATION_NAMED : MP_NOTATION_BOTH;
    if (asked->has_notation)
        options->notation = asked->notation;
    options->trees = asked->trees;
    options->steps = asked->steps;
    options->omitted = asked->omitted;
    request->view.level = asked->way.by_calls ? &mp_by_calls : &mp_by_steps;
    request->view.strategy = asked->way.strategy;
    request->view.order = asked->way.order;
}

/* The number of the term that will be drawn, from 1; or 0 if it is none of the input's own. */
static guint number_of_term(const MpCli *cli, const MpInput *input)
{
    guint count = mp_program_term_count(input->program);
    guint64 number = input->history ? input->term_index + 1 : count;

    if (cli->term && !g_ascii_string_to_unsigned(cli->term, 10, 1, G_MAXUINT, &number, NULL))
        return 0;
    return number <= count ? (guint)number : 0;
}

static void say_which_term(const MpProgram *program, guint number)
{
    g_printerr(_("This is term %'u of %'u, from line %'u. --term chooses another, and --what "
                 "lecture takes them all.\n"),
               number, mp_program_term_count(program),
               mp_expression_line(mp_program_term(program, number - 1)));
}

static MpExit export_one_term(MpCli *cli, const MpCliSource *source, Request *request,
                              MpSlideOptions *asked)
{
    const MpProgram *program = source->input->program;
    guint number = request->term_number = number_of_term(cli, source->input);
    const MpSlide *slide = number && (cli->term || !source->input->history)
                               ? mp_slide_at(program, mp_slide_of_start(program, number - 1))
                               : NULL;

    if (slide && slide->options)
        complete_from_slide(cli, program, slide, request->options.format, asked);
    take_options(request, program, asked);
    cli->level = request->view.level;
    if (number && !cli->term && mp_program_term_count(program) > 1)
        say_which_term(program, number);
    return mp_cli_each_term_of(cli, source, MP_CLI_LAST_ONLY | MP_CLI_WITH_DEFINITIONS, export,
                               request);
}

static MpExit export_lecture(MpCli *cli, const MpCliSource *source, Request *request,
                             const MpSlideOptions *asked)
{
    g_autoptr(GError) error = NULL;

    if (words.by || words.strategy || words.steps || words.omit || cli->open_list || cli->term)
        return mp_cli_fail(_(
            "a lecture is the whole file; the options for one term go in a %%slide line above it"));
    take_options(request, source->input->program, asked);
    mp_cli_show_progress(cli, _("Percent drawn:"));

    g_autoptr(MpExport) lecture =
        mp_export_lecture(source->input->program, request->options,
                          is_given(max_steps) ? (guint)max_steps : MP_NONE, &cli->watch, &error);
    return mp_exit_worse(source->status, deliver(cli, lecture, NULL, 0, &error));
}

static MpExit run(MpCli *cli)
{
    Request request = {.options = MP_DEFAULT_EXPORT};
    g_autoptr(MpSlideOptions) asked = mp_slide_options_new();
    g_autofree char *error = mp_slide_options_read(&words, G_MAXUINT, asked);
    g_auto(MpCliSource) source = {0};

    if (error)
        return mp_cli_fail("%s", error);
    cli->level = asked->way.by_calls ? &mp_by_calls : &mp_by_steps;
    if (!read_options(cli, &request.options) || !read_collapsed(&request.view.collapsed_families) ||
        (is_given(max_steps) && !mp_cli_check_limit("--max-steps", max_steps, 0)) ||
        (is_given(max_terms) && !mp_cli_check_limit("--max-terms", max_terms, 1)) ||
        !mp_cli_open_input(cli, &source))
        return MP_EXIT_BAD_INPUT;
    if (asked->subject == MP_EXPORT_LECTURE)
        return export_lecture(cli, &source, &request, asked);
    return export_one_term(cli, &source, &request, asked);
}

static const GOptionEntry options[] = {
    MP_SLIDE_ENTRIES(words, mp_cli_add_positions),
    {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
     N_("Write OUT; its ending picks svg, png, pdf, tex, dot, gif, html or txt"), N_("OUT")},
    {"page", 0, 0, G_OPTION_ARG_FILENAME, &page,
     N_("Fit slide, a4, letter, WIDTHxHEIGHT in mm, or a column of that width"), N_("SIZE")},
    {"reasons", 0, 0, G_OPTION_ARG_NONE, &reasons,
     N_("Give a reason beside each line, also by steps"), NULL},
    {"no-reasons", 0, 0, G_OPTION_ARG_NONE, &no_reasons, N_("Give no reasons, even by calls"),
     NULL},
    {"overlays", 0, 0, G_OPTION_ARG_NONE, &overlays,
     N_("Write Beamer frames that reveal a trace line by line"), NULL},
    {"max-steps", 0, 0, G_OPTION_ARG_INT64, &max_steps,
     N_("Stop a trace after N rounds of the strategy, or N calls (1000)"), "N"},
    {"max-terms", 0, 0, G_OPTION_ARG_INT64, &max_terms,
     N_("Stop a graph at N terms (5000, or 500 for a web page)"), "N"},
    {"collapse", 0, 0, G_OPTION_ARG_FILENAME, &collapsed,
     N_("Draw a graph without the choices of these families"), N_("LETTERS")},
    {"dots", 0, 0, G_OPTION_ARG_NONE, &dots, N_("Draw the terms of a graph as dots"), NULL},
    {"arrows", 0, 0, G_OPTION_ARG_NONE, &arrows, N_("Draw binder arrows even in crowded terms"),
     NULL},
    {"no-arrows", 0, 0, G_OPTION_ARG_NONE, &no_arrows, N_("Draw no binder arrows"), NULL},
    {"no-names", 0, 0, G_OPTION_ARG_NONE, &no_names, N_("Write definitions and cases out in full"),
     NULL},
    {"no-colour", 0, 0, G_OPTION_ARG_NONE, &grey, N_("Use black and grey only"), NULL},
    {"no-color", 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_NONE, &grey, NULL, NULL},
    {"slides", 0, 0, G_OPTION_ARG_NONE, &slides,
     N_("One page, or one numbered image, for each step or press"), NULL},
    {"transparent", 0, 0, G_OPTION_ARG_NONE, &transparent, N_("Leave the background transparent"),
     NULL},
    {"scale", 0, 0, G_OPTION_ARG_FILENAME, &scale, N_("Pixels of a PNG to a point (2)"), "N"},
    {0},
};

const MpCliCommand mp_export_command = {"export", N_("INPUT"), MP_EXPORT_SUMMARY,
                                        options,  true,        run};
