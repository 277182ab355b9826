#include "render/export/web-terms.h"

#include "notation/print.h"
#include "render/terms/arrows.h"
#include "render/terms/edges.h"
#include "render/terms/paint.h"

#include <math.h>

/* Lengths are whole hundredths of an em; the outlines of letters are ten times as fine. */
enum { UNITS = 100, FINE = 10 };

#define BORDER 0.25

struct MpWebTerms {
    cairo_t *cr;         /* only for paths */
    GHashTable *letters; /* an MpText, plus 1 with a hat → 1 + its number */
    GString *outlines;
};

MpWebTerms *mp_web_terms_new(void)
{
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_ALPHA, NULL);
    MpWebTerms terms = {cairo_create(surface), g_hash_table_new(NULL, NULL), g_string_new(NULL)};

    cairo_surface_destroy(surface);
    cairo_scale(terms.cr, UNITS * FINE, UNITS * FINE);
    cairo_set_tolerance(terms.cr, FINE);
    return g_memdup2(&terms, sizeof terms);
}

void mp_web_terms_free(MpWebTerms *terms)
{
    cairo_destroy(terms->cr);
    g_hash_table_unref(terms->letters);
    g_string_free(terms->outlines, true);
    g_free(terms);
}

static long units(double ems)
{
    return lround(ems * UNITS);
}

/* Ends a `path` element with the current path, which it clears. */
static void end_path(MpWebTerms *terms, GString *out, double fineness)
{
    cairo_path_t *path = cairo_copy_path(terms->cr);

    g_string_append(out, " d='");
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *piece = &path->data[i];

        g_string_append_c(out, "MLCZ"[piece->header.type]);
        for (int p = 1; p < piece->header.length; p++)
            g_string_append_printf(out, p > 1 ? " %ld %ld" : "%ld %ld",
                                   units(piece[p].point.x * fineness),
                                   units(piece[p].point.y * fineness));
    }
    g_string_append(out, "'/>");
    cairo_path_destroy(path);
    cairo_new_path(terms->cr);
}

static guint letter_of(MpWebTerms *terms, const MpText *text, bool hat)
{
    gpointer key = (char *)text + hat;

    if (!g_hash_table_contains(terms->letters, key)) {
        g_hash_table_insert(terms->letters, key,
                            GUINT_TO_POINTER(g_hash_table_size(terms->letters) + 1));
        g_string_append_printf(terms->outlines, "<path id='l%u' transform='scale(.1)'",
                               g_hash_table_size(terms->letters));
        mp_text_path(terms->cr, text, 0, 0, 1);
        if (hat)
            mp_trace_hat(terms->cr, text, 0, 0, 1);
        end_path(terms, terms->outlines, FINE);
    }
    return GPOINTER_TO_UINT(g_hash_table_lookup(terms->letters, key));
}

static void append_text(MpWebTerms *terms, GString *out, const MpText *text, bool hat, MpPoint at,
                        double size, const char *class)
{
    g_string_append_printf(out, "<use href='#l%u' transform='translate(%ld %ld)",
                           letter_of(terms, text, hat), units(at.x), units(at.y));
    if (size != 1)
        g_string_append_printf(out, "scale(%lde-2)", units(size));
    g_string_append_printf(out, class ? "' class='%s'/>" : "'/>", class);
}

static const char *class_of_binder(const MpTypeset *term, guint32 binder)
{
    static const char *const classes[MP_BINDER_COLOURS] = {"b0", "b1", "b2", "b3", "b4", "b5"};

    return binder == MP_NONE ? NULL : classes[term->outline->parts[binder].hue % MP_BINDER_COLOURS];
}

static void append_rect(GString *out, MpRect rect, double radius, const char *class)
{
    g_string_append_printf(
        out, "<rect class='%s' x='%ld' y='%ld' width='%ld' height='%ld' rx='%ld'/>", class,
        units(rect.x), units(rect.y), units(rect.width), units(rect.height), units(radius));
}

static void open_match(GString *out, const MpPart *part, const char *kind)
{
    static const char *const classes[] = {
        [MP_NO_MATCH] = "", [MP_SUCCESS] = "succeeds", [MP_FAIL] = "fails", [MP_WAIT] = "waits"};

    g_string_append_printf(out, "<g class='%s %s' data-at='%u'>", kind, classes[part->verdict],
                           part->at);
}

static void append_frames(MpWebTerms *terms, GString *out, const MpTypeset *term)
{
    for (guint32 part = 0; part < term->outline->count; part++) {
        MpLineRange lines = mp_typeset_lines_of(term, part);

        if (!term->settings[part].framed)
            continue;
        open_match(out, &term->outline->parts[part], "frame");
        if (term->options.tree) {
            mp_trace_part(terms->cr, term, part, (MpRect){0, 0, term->width, term->height}, true);
            end_path(terms, g_string_append(out, "<path"), 1);
        }
        for (guint32 line = lines.first; !term->options.tree && line < lines.end; line++)
            append_rect(out, mp_typeset_extent(term, part, line), 0.2, "");
        g_string_append(out, "</g>");
    }
}

static void append_edges(GString *out, const MpTypeset *term, bool coloured)
{
    static const char *const classes[] = {
        [MP_PLAIN_EDGE] = "plain", [MP_PATTERN_EDGE] = "pattern", [MP_BODY_EDGE] = "body"};

    for (guint32 part = 0; part < term->outline->count; part++) {
        if (!mp_has_edge(term, part))
            continue;

        MpTreeEdgeKind kind = mp_edge_kind(term, part);
        MpEdgeLine line = mp_edge_line(mp_edge_pose(term, part));
        g_string_append_printf(
            out, "<line class='%s %s' x1='%ld' y1='%ld' x2='%ld' y2='%ld'/>", classes[kind],
            coloured && kind != MP_PLAIN_EDGE ? class_of_binder(term, term->nodes[part].parent)
                                              : "",
            units(line.from.x), units(line.from.y), units(line.to.x), units(line.to.y));
    }
}

static void append_tags(MpWebTerms *terms, GString *out, const MpTypeset *term)
{
    for (guint i = 0; i < term->tags->len; i++) {
        const MpTag *tag = &g_array_index(term->tags, MpTag, i);
        const MpPart *part = &term->outline->parts[tag->part];
        MpPoint centre = mp_rect_centre(tag->rect);

        if (tag->kind == MP_TAG_REDEX || tag->kind == MP_TAG_WAIT)
            open_match(out, part, "tag");
        else
            g_string_append(out, "<g class='name'>");
        append_rect(out, tag->rect,
                    part->verdict == MP_SUCCESS && tag->kind == MP_TAG_REDEX ? 0.33 : 0.06, "");
        append_text(terms, out, tag->text, false,
                    (MpPoint){centre.x - tag->text->width * mp_tag_scale(tag) / 2,
                              centre.y + 0.35 * MP_TAG_TEXT_SIZE},
                    mp_tag_scale(tag), NULL);
        g_string_append(out, "</g>");
    }
}

static void append_arrows(MpWebTerms *terms, GString *out, const MpTypeset *term)
{
    MpArrow arrow;

    for (guint32 part = 0; term->shows_arrows && part < term->outline->count; part++) {
        if (!mp_arrow_to(term, part, &arrow))
            continue;
        g_string_append_printf(out, "<path class='arrow %s%s'", class_of_binder(term, arrow.binder),
                               arrow.dashed ? " dashed" : "");
        mp_trace_arrow(terms->cr, &arrow);
        end_path(terms, out, 1);
        g_string_append_printf(out, "<path class='%s'", class_of_binder(term, arrow.binder));
        mp_trace_arrowhead(terms->cr, &arrow);
        end_path(terms, out, 1);
    }
}

void mp_web_term(MpWebTerms *terms, GString *out, const MpTypeset *term, bool coloured)
{
    double border = term->tags->len ? BORDER : 0;
    g_autofree char *text = mp_outline_text(term->outline, term->options.style | MP_PRINT_UNICODE);
    g_autofree char *label = g_markup_escape_text(text, -1);

    g_string_append_printf(out,
                           "<svg class='term' role='img' aria-label='%s' viewBox='%ld %ld %ld %ld' "
                           "style='width:%lde-2em;vertical-align:%lde-2em'>",
                           label, units(-border), units(-border), units(term->width + 2 * border),
                           units(term->height + 2 * border), units(term->width + 2 * border),
                           units(mp_typeset_line(term, 0)->baseline - term->height));
    append_frames(terms, out, term);
    append_arrows(terms, out, term);
    append_edges(out, term, coloured);
    for (guint32 i = 0; i < term->boxes->len; i++) {
        const MpBox *box = mp_typeset_box(term, i);
        bool is_bound = coloured && (box->role == MP_BOX_SYMBOL || box->role == MP_BOX_LAMBDA);

        if (box->text)
            append_text(
                terms, out, box->text, box->hat,
                (MpPoint){box->x, mp_typeset_line(term, box->line)->baseline + mp_box_drop(box)},
                mp_box_scale(box),
                is_bound ? class_of_binder(term, mp_typeset_binder_of(term, box->part)) : NULL);
    }
    append_tags(terms, out, term);
    g_string_append(out, "</svg>");
}

const char *mp_web_terms_letters(const MpWebTerms *terms)
{
    return terms->outlines->str;
}
