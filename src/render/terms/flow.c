#include "render/terms/flow.h"

#include "render/terms/arrows.h"
#include "render/terms/paint.h"

#include <string.h>

#define INDENT 0.7
#define PARAGRAPH_GAP 0.4
#define TREE_INDENT 1.7
#define SUPERSCRIPT_SIZE 0.66
#define SUPERSCRIPT_RISE 0.42

/* A word, a sign, a symbol or a term. */
typedef struct {
    const MpLine *line;
    const MpPiece *piece;
    const MpText *text;
    MpTypeset *term;
    double x, baseline, size;
} Item;

struct MpFlow {
    MpProse *prose;
    GArray *items;
    double *bottoms; /* by line of prose */
    double width;
};

/* Where the next item goes. */
typedef struct {
    MpFlow *flow;
    const MpLine *line;
    double x, baseline, margin;
    double word_size, math_size;
    double bottom; /* of the arrows under the row, if it has any */
} Pen;

static void next_row(Pen *pen)
{
    pen->x = pen->margin + (pen->line->kind == MP_LINE_FORMULA ? INDENT : 0);
    pen->baseline = MAX(pen->baseline, pen->bottom - MP_DESCENT * pen->math_size);
    pen->baseline +=
        1.36 * (pen->line->kind == MP_LINE_FORMULA ? pen->math_size : MAX(pen->word_size, 1));
}

static bool overflows(const Pen *pen, double width)
{
    return pen->x + width > pen->flow->width && pen->x > pen->margin + 2 * INDENT;
}

static void put_text(Pen *pen, const MpPiece *piece, const MpText *text, double size)
{
    bool is_punctuation = piece->raised || g_str_has_prefix(text->text, "⦄") ||
                          (text->text[0] && strchr(".,:;)}", text->text[0]));

    if (!is_punctuation && !piece->leads && overflows(pen, text->ink_right * size))
        next_row(pen);

    double rise = piece->raised ? SUPERSCRIPT_RISE * pen->math_size : 0;
    Item item = {pen->line, piece, text, NULL, pen->x, pen->baseline - rise, size};
    g_array_append_val(pen->flow->items, item);
    pen->x += MAX(text->width, text->ink_right) * size;
}

static void put_words(Pen *pen, const MpPiece *piece)
{
    MpFace face = pen->line->kind == MP_LINE_FORMULA || pen->line->kind == MP_LINE_NOTE
                      ? MP_FACE_SANS
                      : MP_FACE_BOLD;

    for (const char *word = piece->text; *word;) {
        gsize length = strcspn(word, " ");
        length += strspn(word + length, " ");

        g_autofree char *copy = g_strndup(word, length);
        put_text(pen, piece, mp_text(face, copy), pen->word_size);
        pen->x += word[length - 1] == ' '
                      ? 0.08
                      : 0; /* Cairo rounds glyphs to pixels, which eats a thin space */
        word += length;
    }
}

/* Operators and an opening bracket go to the next row with their operand. */
static void next_row_with_openers(Pen *pen)
{
    GArray *items = pen->flow->items;
    guint first = items->len;
    double end = pen->x;

    for (; first > 0; first--) {
        const Item *item = &g_array_index(items, Item, first - 1);
        const MpPiece *piece = item->piece;
        bool is_opener =
            piece->kind == MP_PIECE_SIGNS && !piece->raised && !strchr(piece->text, ' ');

        if (item->line != pen->line || !(is_opener || piece->leads))
            break;
    }
    next_row(pen);

    double shift = pen->x - (first < items->len ? g_array_index(items, Item, first).x : end);
    for (guint i = first; i < items->len; i++) {
        g_array_index(items, Item, i).x += shift;
        g_array_index(items, Item, i).baseline = pen->baseline;
    }
    pen->x = end + shift;
}

static void put_term(Pen *pen, const MpPiece *piece)
{
    double size = pen->math_size;
    MpTypesetOptions options = {.style = piece->style,
                                .arrows = piece->has_arrows ? MP_ARROWS_ALL : MP_ARROWS_NONE,
                                .width =
                                    MAX(6, (pen->flow->width - pen->margin - 3 * INDENT) / size)};
    MpTypeset *term = mp_typeset_new(piece->outline, options);
    const MpTextLine *last = mp_typeset_line(term, term->lines->len - 1);
    const MpBox *end = mp_typeset_box(term, last->end - 1);

    if (overflows(pen, (term->width + 0.4) * size))
        next_row_with_openers(pen);

    Item item = {pen->line, piece, NULL, term, pen->x, pen->baseline, size};
    g_array_append_val(pen->flow->items, item);
    pen->x += (end->x + end->width) * size;
    pen->baseline += (last->baseline - mp_typeset_line(term, 0)->baseline) * size;
    if (piece->has_arrows)
        pen->bottom = pen->baseline + (term->height - last->baseline) * size;
}

double mp_flow_indent(const MpProse *prose, const MpLine *line)
{
    return (prose->is_tree ? TREE_INDENT : INDENT) * line->indent;
}

/* Returns the bottom of the line. */
static double put_line(MpFlow *flow, const MpLine *line, double top)
{
    bool is_formula = line->kind == MP_LINE_FORMULA;
    bool is_note = line->kind == MP_LINE_NOTE;
    Pen pen = {.flow = flow,
               .line = line,
               .x = mp_flow_indent(flow->prose, line),
               .margin = mp_flow_indent(flow->prose, line),
               .word_size = is_note || is_formula ? 0.92 : 1,
               .math_size = is_formula ? 1.3 : 1.12};

    if (flow->prose->is_spaced && top > 0)
        top += PARAGRAPH_GAP;
    if (is_formula)
        pen.baseline = top + 0.1 + MP_ASCENT * pen.math_size;
    else
        pen.baseline = top + (is_note || top == 0 ? 1 : 1.5);
    for (guint i = 0; i < line->pieces->len; i++) {
        const MpPiece *piece = &g_array_index(line->pieces, MpPiece, i);

        if (piece->kind == MP_PIECE_WORDS)
            put_words(&pen, piece);
        else if (piece->kind == MP_PIECE_TERM)
            put_term(&pen, piece);
        else
            put_text(&pen, piece,
                     mp_text(piece->kind == MP_PIECE_SYMBOL ? MP_FACE_ITALIC : MP_FACE_ROMAN,
                             piece->text),
                     pen.math_size * (piece->raised ? SUPERSCRIPT_SIZE : 1));
        if (line->is_item && i == 0)
            pen.margin = pen.x;
    }
    return MAX(pen.bottom, pen.baseline + MP_DESCENT * pen.math_size);
}

static void clear_item(gpointer data)
{
    g_clear_pointer(&((Item *)data)->term, mp_typeset_unref);
}

static double right_of(const Item *item)
{
    return item->x + item->size * (item->term ? item->term->width : item->text->ink_right);
}

static void centre_rows(MpFlow *flow)
{
    Item *items = (Item *)(gpointer)flow->items->data;
    double width = mp_flow_width(flow);

    for (guint first = 0, end = 0; first < flow->items->len; first = end) {
        while (end < flow->items->len && items[end].baseline == items[first].baseline)
            end++;

        double shift = (width - right_of(&items[end - 1]) - items[first].x) / 2;
        for (guint i = first; i < end; i++)
            items[i].x += shift;
    }
}

MpFlow *mp_flow_new(MpProse *prose, double width)
{
    MpFlow *flow = g_new(MpFlow, 1);

    *flow = (MpFlow){mp_prose_ref(prose), g_array_new(false, false, sizeof(Item)),
                     g_new0(double, prose->lines->len + 1), width};
    g_array_set_clear_func(flow->items, clear_item);
    for (guint i = 0; i < prose->lines->len; i++)
        flow->bottoms[i + 1] =
            put_line(flow, &g_array_index(prose->lines, MpLine, i), flow->bottoms[i]);
    if (prose->is_centred)
        centre_rows(flow);
    return flow;
}

void mp_flow_free(MpFlow *flow)
{
    g_array_unref(flow->items);
    g_free(flow->bottoms);
    mp_prose_unref(flow->prose);
    g_free(flow);
}

double mp_flow_height(const MpFlow *flow)
{
    return flow->bottoms[flow->prose->lines->len];
}

double mp_flow_bottom(const MpFlow *flow, guint line)
{
    return flow->bottoms[line + 1];
}

double mp_flow_width(const MpFlow *flow)
{
    double width = 0;

    for (guint i = 0; i < flow->items->len; i++)
        width = MAX(width, right_of(&g_array_index(flow->items, Item, i)));
    return width;
}

const MpLine *mp_flow_line_at(const MpFlow *flow, double y)
{
    for (guint i = 0; y >= 0 && i < flow->prose->lines->len; i++)
        if (y < flow->bottoms[i + 1])
            return &g_array_index(flow->prose->lines, MpLine, i);
    return NULL;
}

static void paint_term(cairo_t *cr, const Item *item, const MpPalette *palette)
{
    const GArray *highlights = item->piece->highlights;
    double top = item->baseline - mp_typeset_line(item->term, 0)->baseline * item->size;

    mp_paint_begin(cr, (MpPoint){item->x, top}, item->size);
    for (guint i = 0; highlights && i < highlights->len; i++) {
        guint32 part = mp_outline_find(item->term->outline, mp_places_get(highlights, i));

        mp_paint_wash(cr, item->term, part, mp_tint(palette->paper, palette->accent, 0.16));
        if (!item->piece->has_arrows)
            mp_paint_underline(cr, item->term, part, palette->accent, 0.07);
    }
    mp_paint_arrows(cr, item->term, palette, MP_NONE);
    mp_paint_boxes(cr, item->term, palette, item->piece->has_arrows);
    cairo_restore(cr);
}

static MpColour item_colour(const Item *item, const MpPalette *palette)
{
    if (item->line->key)
        return mp_family_colour(palette, item->line->key);
    if (item->line->kind == MP_LINE_GOOD || item->line->kind == MP_LINE_BAD)
        return item->line->kind == MP_LINE_GOOD ? palette->good : palette->bad;
    return item->piece->kind == MP_PIECE_WORDS && item->line->kind != MP_LINE_HEADING
               ? palette->faint
               : palette->ink;
}

/* Each node hangs from its parent by a line with a corner. */
static void paint_branches(cairo_t *cr, const MpFlow *flow, const MpPalette *palette)
{
    const MpLine *lines = (const MpLine *)(gpointer)flow->prose->lines->data;

    for (guint i = 0; i < flow->prose->lines->len; i++) {
        double x = mp_flow_indent(flow->prose, &lines[i]);
        guint parent = i;

        while (parent && lines[parent].indent >= lines[i].indent)
            parent--;
        if (!lines[i].indent)
            continue;
        cairo_move_to(cr, x - TREE_INDENT + 0.4, flow->bottoms[parent + 1]);
        cairo_line_to(cr, x - TREE_INDENT + 0.4, flow->bottoms[i] + 0.95);
        cairo_line_to(cr, x - 0.4, flow->bottoms[i] + 0.95);
    }
    mp_set_colour(cr, palette->rule, 1);
    mp_stroke(cr, 0.07, MP_SOLID);
}

void mp_flow_paint(cairo_t *cr, const MpFlow *flow, const MpPalette *palette, double size,
                   const MpLine *lit)
{
    mp_paint_begin(cr, (MpPoint){0, 0}, size);

    MpRect clip = mp_clip_rect(cr);
    if (lit) {
        const double *top =
            flow->bottoms + (lit - (const MpLine *)(gpointer)flow->prose->lines->data);
        mp_rounded_rect(cr, (MpRect){0, top[0], flow->width, top[1] - top[0]}, 0.3);
        mp_set_colour(cr, palette->accent, 0.12);
        cairo_fill(cr);
    }
    if (flow->prose->is_tree)
        paint_branches(cr, flow, palette);
    for (guint i = 0; i < flow->items->len; i++) {
        const Item *item = &g_array_index(flow->items, Item, i);

        if (item->baseline - 0.3 > clip.y + clip.height)
            break;
        if (item->term) {
            paint_term(cr, item, palette);
        } else if (item->baseline + 0.3 > clip.y) {
            mp_set_colour(cr, item_colour(item, palette), 1);
            mp_paint_symbol(cr, item->text, item->piece->sort == MP_MATCHABLE, false,
                            (MpPoint){item->x, item->baseline}, item->size);
        }
    }
    cairo_restore(cr);
}
