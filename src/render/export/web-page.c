/* An explored graph as one web page. All that its reader can come to is worked out and typeset
 * here, and packed as JSON for data/web/page.js, which only looks things up. */
#include "base/json-write.h"
#include "core/calls/offers.h"
#include "notation/print.h"
#include "render/drawing/direction.h"
#include "render/drawing/palette.h"
#include "render/export/web-terms.h"
#include "render/export/writers.h"
#include "render/graph/edge-paint.h"
#include "render/terms/edges.h"
#include "syntax/diagnostic.h"
#include "tutor/narrate.h"
#include "tutor/sentences.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum {
    MOST_TERMS = 2000,
    MOST_EDGES = 12000,
    LARGEST_TERM = 20000,
    SHOWN_PARTS = 600,
    MOST_UNPACKED = 200000000
};

/* In ems. A telephone shows about this much. */
enum { PANE_WIDTH = 22, EXCERPT_WIDTH = 17 };

typedef struct {
    const MpFigure *figure;
    const MpSubgraph *subgraph;
    MpLayout *layout;
    MpWebTerms *terms;
    MpJsonWriter *json;
    GHashTable *numbers; /* a text → 1 + its place in `texts`, so that each is there once */
    GPtrArray *texts;
    gsize bytes;
} Writer;

static guint number_of(Writer *writer, const GString *text)
{
    if (!g_hash_table_contains(writer->numbers, text->str)) {
        char *copy = g_strdup(text->str);

        g_ptr_array_add(writer->texts, copy);
        g_hash_table_insert(writer->numbers, copy, GUINT_TO_POINTER(writer->texts->len));
        writer->bytes += text->len;
    }
    return GPOINTER_TO_UINT(g_hash_table_lookup(writer->numbers, text->str)) - 1;
}

static void add_number(const Writer *writer, const char *name, double number)
{
    mp_json_add_integer(writer->json, name, lround(number));
}

static void add_string(const Writer *writer, const char *name, const char *text)
{
    g_autofree char *isolated = text ? mp_isolate_names(text) : NULL;

    if (isolated)
        mp_json_add_text(writer->json, name, isolated);
}

static guint draw(Writer *writer, const MpOutline *outline, MpTypesetOptions options)
{
    g_autoptr(MpTypeset) term = mp_typeset_new(outline, options);
    g_autoptr(GString) svg = g_string_new(NULL);

    mp_web_term(writer->terms, svg, term,
                options.frames == MP_FRAMES_ALL && !writer->figure->options.grey);
    return number_of(writer, svg);
}

/* A line is its kind, its indent, and then words as strings and terms as the numbers of their
 * texts. */
static void add_explanation(Writer *writer, const MpTerm *term, MpPlace at, const MpOutline *shown)
{
    static const char *const classes[] = {[MP_LINE_HEADING] = "heading",
                                          [MP_LINE_FORMULA] = "formula",
                                          [MP_LINE_NOTE] = "note",
                                          [MP_LINE_GOOD] = "good",
                                          [MP_LINE_BAD] = "bad"};
    MpExportOptions options = writer->figure->options;
    g_autoptr(MpProse) prose =
        mp_narrate_move(writer->subgraph->loaded, term, at,
                        writer->subgraph->level->shows_calls ? MP_MOVE_ROLLED_CALL : MP_MOVE_STEP,
                        shown, options.abbreviates, options.classic ? MP_PRINT_CLASSIC : 0);

    add_string(writer, "title", prose ? prose->title : NULL);
    mp_json_begin_list(writer->json, "why");
    for (guint i = 0; prose && i < prose->lines->len; i++) {
        const MpLine *line = &g_array_index(prose->lines, MpLine, i);

        mp_json_begin_list(writer->json, NULL);
        mp_json_add_text(writer->json, NULL, classes[line->kind]);
        mp_json_add_integer(writer->json, NULL, line->indent);
        for (guint p = 0; p < line->pieces->len; p++) {
            const MpPiece *piece = &g_array_index(line->pieces, MpPiece, p);
            g_autoptr(GString) words = g_string_new(NULL);

            if (piece->kind == MP_PIECE_TERM) {
                mp_json_add_integer(
                    writer->json, NULL,
                    draw(writer, piece->outline,
                         (MpTypesetOptions){.style = piece->style, .width = EXCERPT_WIDTH}));
                continue;
            }
            mp_print_symbol(words, piece->kind == MP_PIECE_SYMBOL ? piece->sort : MP_VARIABLE,
                            piece->text, MP_PRINT_UNICODE);
            add_string(writer, NULL, words->str);
        }
        mp_json_end_list(writer->json);
    }
    mp_json_end_list(writer->json);
}

static void add_edge(Writer *writer, const MpSubgraphEdge *edge, const MpOutline *shown)
{
    guint32 part = edge->at == MP_NONE ? MP_NONE : mp_outline_part_at(shown, edge->at);
    g_autofree char *caption = mp_edge_caption(edge);
    g_autofree char *colour =
        edge->family && !writer->figure->options.grey
            ? g_strdup_printf("#%06x", mp_family_colour(mp_palette(false, false), edge->family))
            : NULL;

    mp_json_begin_object(writer->json, NULL);
    add_number(writer, "to", edge->to);
    add_string(writer, "caption", caption);
    add_string(writer, "colour", colour);
    if (part != MP_NONE && shown->parts[part].number) {
        add_number(writer, "at", edge->at);
        add_number(writer, "number", shown->parts[part].number);
    }
    if (edge->at != MP_NONE)
        add_explanation(writer, shown->term, edge->at, shown);
    mp_json_end_object(writer->json);
}

static void add_waits(Writer *writer, const MpOutline *shown)
{
    mp_json_begin_list(writer->json, "waits");
    for (const MpPart *part = shown->parts; part < shown->parts + shown->count; part++)
        if (part->verdict == MP_WAIT) {
            mp_json_begin_object(writer->json, NULL);
            add_number(writer, "at", part->at);
            add_explanation(writer, shown->term, part->at, shown);
            mp_json_end_object(writer->json);
        }
    mp_json_end_list(writer->json);
}

static void add_place(Writer *writer, const MpPlacedNode *placed)
{
    g_autoptr(GString) label = g_string_new(NULL);

    mp_web_term(writer->terms, label, placed->labels[0], false);
    add_number(writer, "label", number_of(writer, label));
    add_number(writer, "x", mp_rect_centre(placed->rect).x);
    add_number(writer, "y", mp_rect_centre(placed->rect).y);
    add_number(writer, "width", placed->rect.width);
    add_number(writer, "height", placed->rect.height);
}

/* `*edge` is the first of the node's edges, and becomes the first of the next. */
static void add_node(Writer *writer, guint32 index, guint32 *edge)
{
    const MpSubgraph *subgraph = writer->subgraph;
    const MpSubgraphNode *node = &subgraph->nodes[index];
    MpExportOptions options = writer->figure->options;
    g_autoptr(GArray) offers = subgraph->level->shows_calls
                                   ? mp_call_offers(node->term, MP_OUTERMOST_FIRST, SHOWN_PARTS)
                                   : NULL;
    g_autoptr(MpOutline) shown =
        mp_outline_new(subgraph->loaded, node->term,
                       &(MpOutlineOptions){.budget = SHOWN_PARTS,
                                           .abbreviates = options.abbreviates,
                                           .folds_above = MP_SMALL_TERM,
                                           .by_calls = subgraph->level->shows_calls,
                                           .offers = offers});

    mp_json_begin_object(writer->json, NULL);
    mp_json_begin_list(writer->json, "panes");
    for (guint pane = 0; pane < 2; pane++)
        mp_json_add_integer(writer->json, NULL,
                            draw(writer, shown,
                                 (MpTypesetOptions){.style = mp_notation_style(
                                                        MP_NOTATION_BOTH, pane, options.classic),
                                                    .tree = mp_is_tree(options.trees, pane),
                                                    .width = PANE_WIDTH,
                                                    .arrows = options.arrows,
                                                    .frames = MP_FRAMES_ALL}));
    mp_json_end_list(writer->json);
    add_place(writer, &writer->layout->nodes[index]);
    add_number(writer, "unfired", node->unfired);
    add_string(writer, "final", node->final ? mp_final_term_word(node->term) : NULL);
    add_waits(writer, shown);
    mp_json_begin_list(writer->json, "edges");
    for (; *edge < subgraph->edge_count && subgraph->edges[*edge].from == index; ++*edge)
        add_edge(writer, &subgraph->edges[*edge], shown);
    mp_json_end_list(writer->json);
    mp_json_end_object(writer->json);
}

static void add_words(const Writer *writer)
{
    const MpLoadedTerm *loaded = writer->subgraph->loaded;
    g_autofree char *free =
        mp_index_legend(loaded, NULL, MOST_TERMS, writer->figure->options.classic);
    g_autofree char *legend = *free ? g_strdup_printf(_("Free indices: %s"), free) : NULL;

    mp_json_begin_object(writer->json, "words");
    add_string(writer, "named", loaded->rules ? _("Named · not PPC") : _("Named · PPC"));
    add_string(writer, "indexed",
               loaded->rules ? _("Indexed · not PPC_dB") : _("Indexed · PPC_dB"));
    add_string(writer, "warning", mp_rules_sentence(loaded->rules));
    add_string(writer, "legend", legend);
    add_string(writer, "edges", writer->figure->options.trees ? mp_edge_sentence() : NULL);
    add_string(writer, "back", _("Back"));
    add_string(writer, "restart", _("Start Again"));
    add_string(writer, "graph", _("Reduction graph"));
    add_string(writer, "explanation", _("Explanation"));
    add_string(writer, "hint",
               _("Click a numbered redex, or press its number. Backspace goes back."));
    add_string(writer, "standing",
               writer->subgraph->level->shows_calls
                   /* Translators: keep {1} and {2}; they become numbers. */
                   ? _("Call {1} · terms seen: {2}")
                   : _("Step {1} · terms seen: {2}"));
    add_string(writer, "ends",
               _("The exported part ends here: not every redex of this term can be fired."));
    mp_json_end_object(writer->json);
}

/* As gzip in base64, which holds no character that HTML minds. */
static char *pack(const GString *text)
{
    g_autoptr(GZlibCompressor) compressor =
        g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
    g_autoptr(GOutputStream) memory = g_memory_output_stream_new_resizable();
    g_autoptr(GOutputStream) stream =
        g_converter_output_stream_new(memory, G_CONVERTER(compressor));

    g_output_stream_write_all(stream, text->str, text->len, NULL, NULL, NULL);
    g_output_stream_close(stream, NULL, NULL);
    return g_base64_encode(g_memory_output_stream_get_data(G_MEMORY_OUTPUT_STREAM(memory)),
                           g_memory_output_stream_get_data_size(G_MEMORY_OUTPUT_STREAM(memory)));
}

static GBytes *assemble(const char *data)
{
    g_autoptr(GBytes) style =
        g_resources_lookup_data("/app/matchpoint/web/page.css", G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_autoptr(GBytes) script =
        g_resources_lookup_data("/app/matchpoint/web/page.js", G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    /* Translators: the code of your language, as in HTML's lang attribute. */
    g_autofree char *head = g_markup_printf_escaped(
        "<html lang=\"%s\">\n<meta charset=\"utf-8\">\n<title>%s – Matchpoint</title>\n",
        C_("language", "en"), _("Reduction graph"));
    g_autofree char *excuse =
        g_markup_escape_text(_("This page needs JavaScript, in a browser from 2023 or later."), -1);
    char *page =
        g_strdup_printf("<!DOCTYPE html>\n%s"
                        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src "
                        "'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
                        "<style>\n%s</style>\n<main>%s</main>\n<script id=\"data\" "
                        "type=\"text/plain\">%s</script>\n<script>\n%s</script>\n</html>\n",
                        head, (const char *)g_bytes_get_data(style, NULL), excuse, data,
                        (const char *)g_bytes_get_data(script, NULL));

    return g_bytes_new_take(page, strlen(page));
}

/* How many of the first terms a page can hold, as far as can be told before they are drawn. */
static guint32 count_fitting(const MpSubgraph *subgraph)
{
    guint32 count = MIN(subgraph->node_count, MOST_TERMS);

    if (subgraph->edge_count > MOST_EDGES)
        count = MIN(count, subgraph->edges[MOST_EDGES].from);
    for (guint32 i = 0; i < count; i++)
        if (subgraph->nodes[i].term->size > LARGEST_TERM)
            return i;
    return count;
}

static GBytes *refuse(guint32 fitting, GError **error)
{
    g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                _("the graph is too large for a web page; up to %'u of its terms would work"),
                fitting);
    return NULL;
}

GBytes *mp_write_web_page(const MpFigure *figure, MpWatch *watch, GError **error)
{
    const MpSubgraph *subgraph = figure->subgraph;

    if (count_fitting(subgraph) < subgraph->node_count)
        return refuse(count_fitting(subgraph), error);

    g_autoptr(MpLayout) layout =
        mp_layout_new(subgraph,
                      (MpLabelOptions){.abbreviates = figure->options.abbreviates,
                                       .classic = figure->options.classic,
                                       .unmarked = true},
                      NULL, watch);
    g_autoptr(MpWebTerms) terms = mp_web_terms_new();
    g_autoptr(GString) text = g_string_new(NULL);
    MpJsonWriter *json = &(MpJsonWriter){.text = text, .tight = true};
    g_autoptr(GHashTable) numbers = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    Writer writer = {figure, subgraph, layout, terms, json, numbers, texts, 0};

    mp_json_begin_object(json, NULL);
    mp_json_begin_list(json, "nodes");
    for (guint32 node = 0, edge = 0;
         layout && node < subgraph->node_count && !mp_watch_cancelled(watch); node++) {
        if (writer.bytes > MOST_UNPACKED)
            return refuse(node - 1, error);
        add_node(&writer, node, &edge);
        mp_report_writing(watch, node, subgraph->node_count);
    }
    mp_json_end_list(json);
    mp_json_begin_list(json, "texts");
    for (guint i = 0; i < texts->len; i++)
        mp_json_add_text(json, NULL, texts->pdata[i]);
    mp_json_end_list(json);
    add_number(&writer, "start", subgraph->nodes[0].id == 0 ? 0 : subgraph->current);
    add_string(&writer, "letters", mp_web_terms_letters(terms));
    add_words(&writer);
    mp_json_end_object(json);

    g_autofree char *data = pack(text);
    return assemble(data);
}
