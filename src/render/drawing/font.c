#include "render/drawing/font.h"

#include "render/drawing/direction.h"
#include "render/drawing/shapes.h"

#include <glib/gi18n-lib.h>
#include <pango/pangocairo.h>
#include <string.h>

enum { SHAPING_SIZE = 1000, FACE_COUNT = 5, GLYPHS_AT_ONCE = 32 };

#define UNITS_PER_EM ((double)SHAPING_SIZE * PANGO_SCALE)

typedef struct {
    cairo_font_face_t *font;
    cairo_glyph_t glyph;
    gunichar missing; /* a letter that no font has, for which the glyph is a space; or 0 */
} PlacedGlyph;

/* What stands for such a letter, in ems. */
#define BOX_ADVANCE 0.8
#define BOX_LINE 0.05
static const MpRect box = {0.1, -0.7, 0.6, 0.7};

static _Thread_local gunichar last_missing;

static GMutex lock; /* Pango is not thread-safe; the Cairo faces that it leaves us are */

static PangoLayout *new_layout(MpFace face)
{
    static const char *const fonts[FACE_COUNT] = {
        [MP_FACE_ITALIC] = "STIX,STIX Math,Serif Italic",
        [MP_FACE_ROMAN] = "STIX,STIX Math,Serif",
        [MP_FACE_KEYWORD] = "STIX,STIX Math,Serif Bold",
        [MP_FACE_SANS] = "Cantarell,STIX Math,Sans",
        [MP_FACE_BOLD] = "Cantarell,STIX Math,Sans Bold",
    };
    static PangoContext *context;

    if (!context) {
        cairo_font_options_t *options = cairo_font_options_create();

        context = pango_font_map_create_context(pango_cairo_font_map_new());
        cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
        cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
        cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
        pango_cairo_context_set_font_options(context, options);
        pango_context_set_round_glyph_positions(context, false);
        cairo_font_options_destroy(options);
    }

    PangoLayout *layout = pango_layout_new(context);
    PangoFontDescription *font = pango_font_description_from_string(fonts[face]);
    pango_font_description_set_absolute_size(font, UNITS_PER_EM);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_single_paragraph_mode(layout, true);
    pango_font_description_free(font);
    return layout;
}

static unsigned long space_in(cairo_scaled_font_t *font)
{
    cairo_glyph_t *glyphs = NULL;
    int count = 0;

    cairo_scaled_font_text_to_glyphs(font, 0, 0, " ", 1, &glyphs, &count, NULL, NULL, NULL);

    unsigned long space = count > 0 ? glyphs[0].index : 0;
    cairo_glyph_free(glyphs);
    return space;
}

static void add_run(MpText *text, const PangoGlyphItem *run)
{
    cairo_scaled_font_t *scaled =
        pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(run->item->analysis.font));

    for (int i = 0; i < run->glyphs->num_glyphs; i++) {
        const PangoGlyphInfo *info = &run->glyphs->glyphs[i];
        bool is_empty = info->glyph == PANGO_GLYPH_EMPTY;
        bool is_missing = !is_empty && (info->glyph & PANGO_GLYPH_UNKNOWN_FLAG);

        if (scaled && !is_empty) {
            PlacedGlyph placed = {
                cairo_font_face_reference(cairo_scaled_font_get_font_face(scaled)),
                {is_missing ? space_in(scaled) : info->glyph,
                 text->width + info->geometry.x_offset / UNITS_PER_EM,
                 info->geometry.y_offset / UNITS_PER_EM},
                is_missing ? info->glyph & ~PANGO_GLYPH_UNKNOWN_FLAG : 0};
            g_array_append_val(text->glyphs, placed);
        }
        text->width += is_missing ? BOX_ADVANCE : info->geometry.width / UNITS_PER_EM;
    }
}

static MpText *shape(PangoLayout *layout, MpFace face, const char *string)
{
    MpText *text = g_new(MpText, 1);
    g_autofree char *isolated = mp_isolate_names(string);
    PangoRectangle ink;

    pango_layout_set_text(layout, isolated, -1);
    PangoLayoutLine *line = pango_layout_get_line_readonly(layout, 0);
    pango_layout_line_get_extents(line, &ink, NULL);
    *text = (MpText){
        .text = g_strdup(string),
        .face = face,
        .ink_left = ink.x / UNITS_PER_EM,
        .ink_right = (ink.x + ink.width) / UNITS_PER_EM,
        .ink_top = -ink.y / UNITS_PER_EM,
        .glyphs = g_array_new(false, false, sizeof(PlacedGlyph)),
    };
    for (const GSList *run = line->runs; run; run = run->next)
        add_run(text, run->data);
    if (pango_layout_get_unknown_glyphs_count(layout) > 0) {
        text->ink_left = box.x;
        text->ink_right = text->width - box.x;
        text->ink_top = box.height;
    }
    return text;
}

const MpText *mp_text(MpFace face, const char *text)
{
    static GHashTable *shaped[FACE_COUNT];
    static PangoLayout *layouts[FACE_COUNT];

    g_mutex_lock(&lock);
    if (!shaped[face]) {
        shaped[face] = g_hash_table_new(g_str_hash, g_str_equal);
        layouts[face] = new_layout(face);
    }

    MpText *result = g_hash_table_lookup(shaped[face], text);
    if (!result) {
        result = shape(layouts[face], face, text);
        g_hash_table_insert(shaped[face], (gpointer)result->text, result);
    }
    g_mutex_unlock(&lock);
    return result;
}

typedef enum { SHOWN, OUTLINED } Manner;

/* `*copied` goes with the first glyphs, and none with the rest. */
static void put(cairo_t *cr, const cairo_glyph_t *glyphs, int count, Manner manner,
                const char **copied)
{
    if (manner == OUTLINED) {
        cairo_glyph_path(cr, glyphs, count);
    } else if (!*copied) {
        cairo_show_glyphs(cr, glyphs, count);
    } else {
        cairo_text_cluster_t cluster = {(int)strlen(*copied), count};

        cairo_show_text_glyphs(cr, *copied, cluster.num_bytes, glyphs, count, &cluster, 1, 0);
        *copied = "";
    }
}

/* The inner rectangle runs the other way round, so it is a hole under either rule of filling. */
static void put_box(cairo_t *cr, MpPoint at, double size, Manner manner)
{
    MpRect outer = {at.x + size * box.x, at.y + size * box.y, size * box.width, size * box.height};
    MpRect inner = mp_rect_grow(outer, -BOX_LINE * size);

    cairo_rectangle(cr, outer.x, outer.y, outer.width, outer.height);
    cairo_rectangle(cr, inner.x + inner.width, inner.y, -inner.width, inner.height);
    if (manner == SHOWN)
        cairo_fill(cr);
}

static void draw(cairo_t *cr, const MpText *text, MpPoint at, double size, Manner manner,
                 const char *copied)
{
    const PlacedGlyph *placed = (const PlacedGlyph *)(gpointer)text->glyphs->data;
    cairo_glyph_t batch[GLYPHS_AT_ONCE];
    cairo_matrix_t matrix;

    /* Setting the size, even to what it was, makes Cairo look the font up again. */
    cairo_get_font_matrix(cr, &matrix);
    if (matrix.xx != size)
        cairo_set_font_size(cr, size);
    for (guint i = 0; i < text->glyphs->len;) {
        cairo_font_face_t *font = placed[i].font;
        int count = 0;

        for (; i < text->glyphs->len && placed[i].font == font && count < GLYPHS_AT_ONCE; i++)
            batch[count++] = (cairo_glyph_t){placed[i].glyph.index, at.x + size * placed[i].glyph.x,
                                             at.y + size * placed[i].glyph.y};
        cairo_set_font_face(cr, font);
        put(cr, batch, count, manner, &copied);
    }
    for (guint i = 0; i < text->glyphs->len; i++)
        if (placed[i].missing) {
            put_box(cr, (MpPoint){at.x + size * placed[i].glyph.x, at.y}, size, manner);
            last_missing = placed[i].missing;
        }
}

void mp_text_show(cairo_t *cr, const MpText *text, double x, double y, double size)
{
    mp_text_show_as(cr, text, NULL, x, y, size);
}

void mp_text_show_as(cairo_t *cr, const MpText *text, const char *copied, double x, double y,
                     double size)
{
    /* A glyph that once stood for other text would go on doing so, unless told each time. */
    if (!copied && (text->face == MP_FACE_ITALIC || text->face == MP_FACE_ROMAN) &&
        cairo_surface_get_type(cairo_get_target(cr)) == CAIRO_SURFACE_TYPE_PDF)
        copied = text->text;
    draw(cr, text, (MpPoint){x, y}, size, SHOWN, copied);
}

typedef struct {
    cairo_font_face_t *font;
    guint font_number; /* an order by address would blend overlapping glyphs differently each run */
    double size;
    MpColour colour;
    cairo_glyph_t glyph;
} BatchedGlyph;

struct MpTextBatch {
    cairo_t *cr;
    GArray *glyphs;   /* BatchedGlyph */
    GPtrArray *fonts; /* borrowed, in the order of their first use */
};

MpTextBatch *mp_text_batch_new(cairo_t *cr)
{
    if (cairo_surface_get_type(cairo_get_target(cr)) != CAIRO_SURFACE_TYPE_IMAGE)
        return NULL;

    MpTextBatch batch = {cr, g_array_new(false, false, sizeof(BatchedGlyph)), g_ptr_array_new()};
    return g_memdup2(&batch, sizeof batch);
}

static guint number_font(MpTextBatch *batch, cairo_font_face_t *font)
{
    guint number = 0;

    if (g_ptr_array_find(batch->fonts, font, &number))
        return number;
    g_ptr_array_add(batch->fonts, font);
    return batch->fonts->len - 1;
}

void mp_text_batch_add(MpTextBatch *batch, const MpText *text, MpColour colour, double x, double y,
                       double size)
{
    const PlacedGlyph *placed = (const PlacedGlyph *)(gpointer)text->glyphs->data;

    for (guint i = 0; i < text->glyphs->len; i++) {
        BatchedGlyph glyph = {
            placed[i].font,
            number_font(batch, placed[i].font),
            size,
            colour,
            {placed[i].glyph.index, x + size * placed[i].glyph.x, y + size * placed[i].glyph.y}};

        g_array_append_val(batch->glyphs, glyph);
        if (placed[i].missing) {
            mp_set_colour(batch->cr, colour, 1);
            put_box(batch->cr, (MpPoint){glyph.glyph.x, y}, size, SHOWN);
            last_missing = placed[i].missing;
        }
    }
}

/* 0 if the two can be drawn in one call. */
static int compare_runs(const BatchedGlyph *a, const BatchedGlyph *b)
{
    if (a->font != b->font)
        return a->font_number < b->font_number ? -1 : 1;
    if (a->size != b->size)
        return a->size < b->size ? -1 : 1;
    if (a->colour != b->colour)
        return a->colour < b->colour ? -1 : 1;
    return (a->glyph.y > b->glyph.y) - (a->glyph.y < b->glyph.y);
}

/* A run goes from left to right, or Cairo would take its glyphs to overlap, and use a mask. */
static gint in_drawing_order(gconstpointer first, gconstpointer second)
{
    const BatchedGlyph *a = first;
    const BatchedGlyph *b = second;
    int order = compare_runs(a, b);

    return order ? order : (a->glyph.x > b->glyph.x) - (a->glyph.x < b->glyph.x);
}

void mp_text_batch_finish(MpTextBatch *batch)
{
    if (!batch)
        return;
    g_array_sort(batch->glyphs, in_drawing_order);

    const BatchedGlyph *all = (const BatchedGlyph *)(gpointer)batch->glyphs->data;
    for (guint i = 0; i < batch->glyphs->len;) {
        const BatchedGlyph *first = &all[i];
        cairo_glyph_t run[GLYPHS_AT_ONCE];
        int count = 0;

        if (i == 0 || first->size != first[-1].size)
            cairo_set_font_size(batch->cr, first->size);
        cairo_set_font_face(batch->cr, first->font);
        mp_set_colour(batch->cr, first->colour, 1);
        for (; i < batch->glyphs->len && count < GLYPHS_AT_ONCE && !compare_runs(first, &all[i]);
             i++)
            run[count++] = all[i].glyph;
        cairo_show_glyphs(batch->cr, run, count);
    }
    g_array_unref(batch->glyphs);
    g_ptr_array_unref(batch->fonts);
    g_free(batch);
}

void mp_text_path(cairo_t *cr, const MpText *text, double x, double y, double size)
{
    draw(cr, text, (MpPoint){x, y}, size, OUTLINED, NULL);
}

char *mp_take_font_notice(void)
{
    gunichar missing = last_missing;
    char letter[8] = {0};

    if (!missing)
        return NULL;
    last_missing = 0;
    g_unichar_to_utf8(missing, letter);
    return g_strdup_printf(_("No installed font has “%s” (U+%04X), so a box is drawn in its place. "
                             "Install a font for its script, such as one of the Noto fonts."),
                           letter, missing);
}
