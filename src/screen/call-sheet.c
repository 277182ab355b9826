/* The tree of calls as a sheet. Its rows are the nodes whose ancestors are all open, and `opened`
 * has a bit for each node. Whenever the current term is new, the path to the next call is opened
 * and marked: that is the stack. */
#include "document/calls/call-words.h"
#include "document/calls/calls-made.h"
#include "notation/print.h"
#include "render/terms/flow.h"
#include "screen/sheet.h"

#include <glib/gi18n-lib.h>

enum { SIDE_PARTS = 120 };

/* In ems. A formula of a flow is larger than its words. */
#define MARGIN 0.6
#define INDENT 1.2
#define HANDLE 1.2
#define PADDING 0.12
#define WORD_SIZE 0.78

typedef struct {
    guint32 node, position, depth;
    bool can_open, is_open, is_on_stack, is_top, has_failed;
    MpProse *prose;
    MpFlow *flow;
} Row;

typedef struct {
    MpSheet sheet;
    GArray *rows;
} CallSheet;

static bool has_bit(const GArray *bits, guint32 node)
{
    return node / 64 < bits->len && (g_array_index(bits, guint64, node / 64) >> node % 64 & 1);
}

static void set_bit(GArray *bits, guint64 node, bool on)
{
    guint64 bit = (guint64)1 << node % 64;

    while (bits->len <= node / 64)
        g_array_append_vals(bits, &(guint64){0}, 1);
    if (on)
        g_array_index(bits, guint64, node / 64) |= bit;
    else
        g_array_index(bits, guint64, node / 64) &= ~bit;
}

/* The outermost calls are opened too, so that a finished run shows more than one line. */
static void open_stack(const MpCallTree *tree, guint32 top, GArray *opened)
{
    for (guint32 node = top; node != MP_START_NODE;) {
        node = mp_call_tree_node(tree, node)->parent;
        set_bit(opened, node, true);
    }
    for (guint32 node = mp_call_tree_next(tree, MP_START_NODE, true);
         top == MP_START_NODE && node != MP_NONE; node = mp_call_tree_next(tree, node, false))
        set_bit(opened, node, true);
}

/* The node of each row. */
static GArray *list_nodes(const MpCallTree *tree, const GArray *opened)
{
    GArray *nodes = g_array_new(false, false, sizeof(guint32));

    for (guint32 node = mp_call_tree_next(tree, MP_START_NODE, true); node != MP_NONE;
         node = mp_call_tree_next(tree, node, has_bit(opened, node)))
        g_array_append_val(nodes, node);
    return nodes;
}

/* A deep row is not indented further, and has its depth as a number instead. */
static guint32 most_indented(const MpSheet *sheet)
{
    return (guint32)(0.4 * sheet->options.width / (INDENT * sheet->options.size));
}

static double handle_x(const MpSheet *sheet, guint32 depth)
{
    return (MARGIN + INDENT * MIN(depth, most_indented(sheet))) * sheet->options.size;
}

static double text_x(const MpSheet *sheet, guint32 depth)
{
    return handle_x(sheet, depth) + HANDLE * sheet->options.size;
}

static void set_words(Row *row, const MpSheet *sheet, MpCallTree *tree, const MpLoadedTerm *loaded)
{
    g_auto(MpCallWords) words = mp_call_words(tree, row->node, loaded, SIDE_PARTS);
    double room = sheet->options.width - text_x(sheet, row->depth);

    /* A call that is under way has no result to speak of until that begins with a constructor. */
    if (row->is_on_stack && words.result && !words.result->term->data &&
        words.result->term->redexes)
        g_clear_pointer(&words.result, mp_outline_unref);
    row->prose = mp_prose_new(NULL);

    MpLine *line = mp_prose_line(row->prose, MP_LINE_FORMULA, 0);
    if (row->depth > most_indented(sheet))
        mp_line_add(line, mp_piece_words("%'u:  ", row->depth));
    mp_call_words_say(&words, line, sheet->options.style);
    row->has_failed = words.remark != NULL;
    row->flow = mp_flow_new(row->prose, room / (WORD_SIZE * sheet->options.size) - 1);
}

static void clear_row(gpointer data)
{
    Row *row = data;

    mp_flow_free(row->flow);
    mp_prose_unref(row->prose);
}

/* Where the top of the stack is hidden, the last of its ancestors that shows is current. */
static guint32 find_current(const GArray *nodes, const GArray *stack)
{
    guint32 current = 0;

    for (guint32 row = 0; row < nodes->len; row++)
        if (has_bit(stack, g_array_index(nodes, guint32, row)))
            current = row;
    return current;
}

static MpSheet *make(MpTermHistory *history, MpSheetRequest request)
{
    if (!request.view.level->shows_calls)
        return NULL;

    MpCallTree *tree = mp_term_history_calls(history, request.view.order);
    guint32 top = mp_call_tree_top(tree, history->steps->position);
    g_autoptr(GArray) stack = g_array_new(false, false, sizeof(guint64));
    CallSheet *self = g_new0(CallSheet, 1);
    MpSheet *sheet = &self->sheet;

    for (guint32 node = top; node != MP_START_NODE; node = mp_call_tree_node(tree, node)->parent)
        set_bit(stack, node, true);
    if (request.first == MP_NONE)
        open_stack(tree, top, request.opened);

    g_autoptr(GArray) nodes = list_nodes(tree, request.opened);
    *sheet = (MpSheet){.kind = &mp_call_sheets,
                       .options = request.options,
                       .count = MIN(request.count, nodes->len),
                       .total = nodes->len,
                       .current = find_current(nodes, stack)};
    guint32 centred = sheet->current - MIN(sheet->current, sheet->count / 2);
    sheet->first =
        MIN(request.first == MP_NONE ? centred : request.first, sheet->total - sheet->count);

    self->rows = g_array_new(false, false, sizeof(Row));
    g_array_set_clear_func(self->rows, clear_row);
    for (guint32 i = 0; i < sheet->count; i++) {
        guint32 number = g_array_index(nodes, guint32, sheet->first + i);
        const MpCallNode *node = mp_call_tree_node(tree, number);
        Row row = {.node = number,
                   .position = node->position,
                   .depth = node->depth,
                   .can_open = node->first_child != MP_NONE,
                   .is_open = node->first_child != MP_NONE && has_bit(request.opened, number),
                   .is_on_stack = has_bit(stack, number),
                   .is_top = number == top};

        set_words(&row, sheet, tree, history->steps->loaded);
        g_array_append_val(self->rows, row);
    }
    return sheet;
}

static void free_sheet(MpSheet *sheet)
{
    g_array_unref(((CallSheet *)sheet)->rows);
    g_free(sheet);
}

static const Row *row_of(const MpSheet *sheet, guint32 row)
{
    return &g_array_index(((const CallSheet *)sheet)->rows, Row, row - sheet->first);
}

static MpSheetRow about_row(const MpSheet *sheet, guint32 row)
{
    const Row *shown = row_of(sheet, row);

    return (MpSheetRow){.key = shown->node,
                        .position = shown->position,
                        .depth = shown->depth,
                        .can_open = shown->can_open,
                        .is_open = shown->is_open,
                        .handle_end = text_x(sheet, shown->depth)};
}

static double height_of(const MpSheet *sheet, guint32 row)
{
    return (WORD_SIZE * mp_flow_height(row_of(sheet, row)->flow) + 2 * PADDING) *
           sheet->options.size;
}

/* A line goes down from each ancestor. */
static void paint_guides(cairo_t *cr, const MpSheet *sheet, guint32 depth, MpRect band,
                         const MpPalette *palette)
{
    mp_set_colour(cr, palette->rule, 0.5);
    for (guint32 level = 0; level < MIN(depth, most_indented(sheet)); level++)
        cairo_rectangle(cr, (int)(handle_x(sheet, level) + 0.45 * sheet->options.size), band.y, 1,
                        band.height + 1);
    cairo_fill(cr);
}

static void paint(cairo_t *cr, const MpSheet *sheet, guint32 row, double top,
                  const MpPalette *palette)
{
    const Row *shown = row_of(sheet, row);
    double size = sheet->options.size;
    MpRect band = {0, top, sheet->options.width, height_of(sheet, row)};

    if (shown->is_top)
        mp_paint_current_row(cr, sheet, top, band.height, palette);
    if (shown->has_failed) {
        mp_set_colour(cr, palette->bad, 0.12);
        cairo_rectangle(cr, 0, top, band.width, band.height);
        cairo_fill(cr);
    }
    if (shown->is_on_stack) {
        mp_set_colour(cr, palette->accent, 1);
        cairo_rectangle(cr, 0, top, 0.22 * size, band.height + 1);
        cairo_fill(cr);
    }
    paint_guides(cr, sheet, shown->depth, band, palette);
    if (shown->can_open)
        mp_paint_handle(cr,
                        (MpPoint){handle_x(sheet, shown->depth) + 0.45 * size, top + 0.85 * size},
                        size, shown->is_open, palette);
    cairo_save(cr);
    cairo_translate(cr, text_x(sheet, shown->depth), top + PADDING * size);
    mp_flow_paint(cr, shown->flow, palette, WORD_SIZE * size, NULL);
    cairo_restore(cr);
}

static char *describe(const MpSheet *sheet, guint32 row)
{
    const Row *shown = row_of(sheet, row);
    g_autofree char *text = mp_prose_sentence(shown->prose);

    return g_strdup_printf(shown->is_on_stack ? _("%s, level %'u, on the stack")
                                              : _("%s, level %'u"),
                           text, shown->depth + 1);
}

static char *describe_handle(const MpSheet *sheet, guint32 row)
{
    const Row *shown = row_of(sheet, row);
    g_autofree char *text = mp_prose_sentence(shown->prose);

    return g_strdup_printf(shown->is_open ? _("Hide the calls of %s") : _("Show the calls of %s"),
                           text);
}

const MpSheetKind mp_call_sheets = {
    .toggle_action = "toggle-call",
    .opens_when_chosen = true,
    .when_empty = N_("No definition has been called."),
    .set_open = set_bit,
    .make = make,
    .free = free_sheet,
    .row = about_row,
    .height = height_of,
    .paint = paint,
    .describe = describe,
    .describe_handle = describe_handle,
};
