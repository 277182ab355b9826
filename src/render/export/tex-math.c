#include "render/export/tex-math.h"

#include "render/terms/arrows.h"
#include "render/terms/edges.h"

#include <string.h>

void mp_tex_colour(GString *out, MpColour colour)
{
    g_string_append_printf(out, "{rgb,255:red,%u;green,%u;blue,%u}", colour >> 16,
                           (colour >> 8) & 0xff, colour & 0xff);
}

static void append_glyphs(GString *out, const MpBox *box)
{
    const char *text = box->text->text;
    MpFace face = box->text->face;
    bool plain = !text[strspn(
        text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789()[].,@")];

    g_string_append(out, box->hat ? "\\widehat{" : "");
    if (box->role == MP_BOX_BAR) {
        g_string_append(out, "{\\mid}");
    } else if (g_str_equal(text, "λ") || g_str_equal(text, "′")) {
        g_string_append(out, g_str_equal(text, "λ") ? "\\lambda " : "{}'");
    } else if (g_str_equal(text, "→") || g_str_equal(text, ":")) {
        g_string_append(out, *text == ':' ? "{:}" : "{\\to}");
    } else if (face == MP_FACE_KEYWORD) {
        g_string_append_printf(out, "\\mathbf{%s}", text);
    } else if (g_str_has_prefix(text, "⌜")) {
        g_string_append_printf(out, "\\lceil %.*s\\rceil ", (int)(strlen(text) - strlen("⌜⌝")),
                               text + strlen("⌜"));
    } else if (plain && ((face == MP_FACE_ROMAN && !g_ascii_isalpha(*text)) ||
                         (face == MP_FACE_ITALIC && !text[1]))) {
        g_string_append(out, text);
    } else if (plain) {
        g_string_append_printf(out, face == MP_FACE_ITALIC ? "\\mathit{%s}" : "\\mathrm{%s}", text);
    } else {
        g_string_append(out, face == MP_FACE_ITALIC ? "\\text{\\itshape " : "\\text{\\upshape ");
        mp_tex_text(out, text, face);
        g_string_append_c(out, '}');
    }
    g_string_append(out, box->hat ? "}" : "");
}

/* A box and what is attached to it, such as λ with its subscript. */
static guint32 end_of_atom(const MpTypeset *term, guint32 first)
{
    const MpBox *head = mp_typeset_box(term, first);
    guint32 end = first + 1;

    while (end < term->boxes->len && mp_typeset_box(term, end)->attached &&
           mp_typeset_box(term, end)->role == head->role &&
           mp_typeset_box(term, end)->part == head->part)
        end++;
    return end;
}

static void append_space(GString *out, const MpTypeset *term, guint32 index)
{
    const MpBox *box = mp_typeset_box(term, index);

    if (index != mp_typeset_line(term, box->line)->first && box->space > 0.13)
        g_string_append(out, box->space > 0.28 ? "\\;" : "\\,");
}

/* The signs of the followed redexes that start in an atom, before it. */
static void append_trackers(GString *out, const MpTypeset *term, guint32 first, guint32 end)
{
    static const char *const signs[MP_MOST_TRACKERS] = {"\\bullet",  "\\bigtriangleup",   "\\ast",
                                                        "\\diamond", "\\bigtriangledown", "\\star"};
    guint32 own = mp_typeset_box(term, first)->part;

    /* The parts that start together stand together in pre-order. */
    for (guint32 part = own + 1;
         part-- > 0 && (part == own || term->settings[part].first >= first);)
        for (guint left = term->outline->parts[part].trackers; left; left &= left - 1)
            if (term->settings[part].first - first < end - first)
                g_string_append_printf(out, "{}^{%s}", signs[__builtin_ctz(left)]);
}

static void append_atom(GString *out, const MpTypeset *term, guint32 first,
                        const MpPalette *palette)
{
    const MpBox *head = mp_typeset_box(term, first);
    guint32 binder = head->role == MP_BOX_SYMBOL || head->role == MP_BOX_LAMBDA
                         ? mp_typeset_binder_of(term, head->part)
                         : MP_NONE;
    bool coloured = palette && binder != MP_NONE;
    guint script = 0;

    append_trackers(out, term, first, end_of_atom(term, first));
    if (coloured)
        g_string_append_printf(out, "\\textcolor[HTML]{%06X}{",
                               mp_binder_colour(term, palette, binder));
    for (guint32 i = first, end = end_of_atom(term, first); i < end && head->text; i++) {
        const MpBox *box = mp_typeset_box(term, i);

        for (; script < box->script; script++)
            g_string_append(out, "_{");
        for (; script > box->script; script--)
            g_string_append_c(out, '}');
        append_glyphs(out, box);
    }
    for (script += coloured; script > 0; script--)
        g_string_append_c(out, '}');
}

/* The boxes of the fired redex, if there is one, are those from `first` up to `end`. */
static MpSetting fired_setting(const MpTypeset *term)
{
    if (term->options.frames != MP_FRAMES_FIRED)
        return (MpSetting){0};
    return term->settings[mp_outline_find(term->outline, term->options.fired)];
}

/* Boxes from `first` up to `end`, outer ones before those inside them. */
typedef struct {
    guint32 first, end;
    MpColour colour; /* MP_NONE for that of the text */
    char letter;     /* written under its end; or 0 */
} Underline;

typedef struct {
    Underline all[MP_MOST_MARKS];
    guint count;
} Underlines;

static void open_underline(GString *out, const Underline *underline)
{
    if (underline->colour != MP_NONE)
        g_string_append_printf(out, "{\\color[HTML]{%06X}", underline->colour);
    g_string_append(out,
                    underline->colour != MP_NONE ? "\\underline{{\\color{black}" : "\\underline{");
}

static void close_underline(GString *out, const Underline *underline, bool ends)
{
    g_string_append(out, underline->colour != MP_NONE ? "}}" : "}");
    if (underline->letter && ends)
        g_string_append_printf(out, "_{\\scriptscriptstyle\\mathsf{%c}}", underline->letter);
    g_string_append(out, underline->colour != MP_NONE ? "}" : "");
}

static void append_line(GString *out, const MpTypeset *term, const MpTextLine *line,
                        const Underlines *underlines)
{
    for (guint32 box = line->first, next = 0; box < line->end; box = next) {
        next = end_of_atom(term, box);
        append_space(out, term, box);
        for (guint i = 0; i < underlines->count; i++) {
            const Underline *underline = &underlines->all[i];
            guint32 first = MAX(underline->first, line->first);

            if (first >= box && first < next && first < underline->end)
                open_underline(out, underline);
        }
        append_atom(out, term, box, NULL);
        for (guint i = underlines->count; i-- > 0;) {
            const Underline *underline = &underlines->all[i];
            guint32 end = MIN(underline->end, line->end);

            if (end > box && end <= next && end > underline->first)
                close_underline(out, underline, end == underline->end);
        }
    }
}

static Underlines underline_fired(const MpTypeset *term)
{
    MpSetting fired = fired_setting(term);

    return (Underlines){{{fired.first, fired.end, MP_NONE, 0}}, 1};
}

static void append_lines(GString *out, const MpTypeset *term, MpLineRange lines,
                         Underlines underlines)
{
    bool is_broken = term->lines->len > 1;

    g_string_append(out, is_broken ? "\\begin{array}[t]{@{}l@{}}\n    " : "");
    for (guint32 i = lines.first; i < lines.end; i++) {
        const MpTextLine *line = mp_typeset_line(term, i);

        g_string_append(out, i > lines.first ? " \\\\\n    " : "");
        if (i)
            g_string_append_printf(out, "\\hspace*{%sem}",
                                   MP_TEX_NUMBER(mp_typeset_box(term, line->first)->x));
        append_line(out, term, line, &underlines);
    }
    g_string_append(out, is_broken ? "\\end{array}" : "");
}

/* Each atom is a node, set against the one before, so the picture is right in any font. */
static void append_nodes(GString *out, const MpTypeset *term, const MpTextLine *line,
                         const MpPalette *palette)
{
    MpSetting fired = fired_setting(term);
    guint32 previous = MP_NONE;
    guint32 underlined[2] = {MP_NONE, MP_NONE};

    for (guint32 i = line->first; i < line->end; previous = i, i = end_of_atom(term, i)) {
        const MpBox *box = mp_typeset_box(term, i);

        if (previous == MP_NONE)
            g_string_append_printf(
                out, "\\node (b%u) at (%s,%s) {$", i, MP_TEX_NUMBER(box->x),
                MP_TEX_NUMBER(line->baseline - mp_typeset_line(term, 0)->baseline));
        else
            g_string_append_printf(out, "\\node (b%u) at ([xshift=%sem]b%u.base east) {$", i,
                                   MP_TEX_NUMBER(box->space), previous);
        append_atom(out, term, i, palette);
        g_string_append(out, "$};\n");
        if (i >= fired.first && i < fired.end) {
            underlined[0] = MIN(underlined[0], i);
            underlined[1] = i;
        }
    }
    if (underlined[0] != MP_NONE)
        g_string_append_printf(out, "\\draw (b%u.south west) -- (b%u.south east);\n", underlined[0],
                               underlined[1]);
}

static void open_arrow(GString *out, const MpTypeset *term, const MpArrow *arrow,
                       const MpPalette *palette)
{
    g_string_append(out, arrow->dashed ? "\\draw[-stealth,densely dashed" : "\\draw[-stealth");
    if (palette)
        mp_tex_colour(g_string_append(out, ",color="),
                      mp_binder_colour(term, palette, arrow->binder));
}

static void append_arrow(GString *out, const MpTypeset *term, const MpArrow *arrow,
                         const MpPalette *palette)
{
    const MpPoint *p = arrow->points;
    const MpPoint *last = &p[arrow->count - 1];

    open_arrow(out, term, arrow, palette);
    if (arrow->curved) {
        const char *depth = MP_TEX_NUMBER(p[2].y - last->y);
        g_string_append_printf(out,
                               "] (b%u.south) .. controls +(0,%s) and +(0,%s) .. (b%u.south);\n",
                               arrow->from, depth, depth, arrow->to);
        return;
    }
    /* TeX's letters are not as wide as ours, so the way down is always in the left margin. */
    g_string_append_printf(
        out, ",rounded corners=0.2em] (b%u.south) -- ++(0,%s) -| (%s,%s) -| (b%u.south);\n",
        arrow->from, MP_TEX_NUMBER(last[-1].y - last->y),
        MP_TEX_NUMBER(0.15 * (term->settings[arrow->binder].ordinal % 4)),
        MP_TEX_NUMBER(last[-1].y - mp_typeset_line(term, 0)->baseline), arrow->to);
}

static void append_point(GString *out, const char *before, MpPoint point)
{
    g_string_append_printf(out, "%s(%s,%s)", before, MP_TEX_NUMBER(point.x),
                           MP_TEX_NUMBER(point.y));
}

/* The outline of the fired subtree, as Cairo would draw it. */
static void append_fired_outline(GString *out, const MpTypeset *term, const MpPalette *palette)
{
    guint32 part = mp_outline_find(term->outline, term->options.fired);
    bool fails = term->outline->parts[part].verdict == MP_FAIL;
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_ALPHA, NULL);
    cairo_t *cr = cairo_create(surface);

    mp_trace_part(cr, term, part, (MpRect){0, 0, term->width, term->height}, true);
    g_string_append(out, fails ? "\\draw[densely dashed,fill opacity=0.08,draw="
                               : "\\draw[fill opacity=0.2,draw=");
    palette = palette ? palette : mp_palette_grey();
    mp_tex_colour(out, fails ? palette->bad : palette->redex);
    mp_tex_colour(g_string_append(out, ",fill="), fails ? palette->bad : palette->redex_fill);
    g_string_append(out, "]");
    mp_tex_path(out, cr);
    g_string_append(out, ";\n");
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

static void append_tree_edge(GString *out, const MpTypeset *term, guint32 part,
                             const MpPalette *palette)
{
    static const char *const styles[] = {
        [MP_PLAIN_EDGE] = "plain", [MP_PATTERN_EDGE] = "to pattern", [MP_BODY_EDGE] = "to body"};
    MpTreeEdgeKind kind = mp_edge_kind(term, part);
    MpEdgeLine line = mp_edge_line(mp_edge_pose(term, part));

    g_string_append_printf(out, "\\draw[%s", styles[kind]);
    if (palette && kind != MP_PLAIN_EDGE)
        mp_tex_colour(g_string_append(out, ",color="),
                      mp_edge_look(term, part, palette, true).colour);
    append_point(out, "] ", line.from);
    append_point(out, " -- ", line.to);
    g_string_append(out, ";\n");
}

static void append_tree_node(GString *out, const MpTypeset *term, guint32 part,
                             const MpPalette *palette)
{
    const MpSetting *setting = &term->settings[part];

    append_point(out, "\\node at ", mp_typeset_middle(term, part));
    g_string_append(out, " {$");
    for (guint32 i = setting->first; i < setting->end; i = end_of_atom(term, i)) {
        append_space(out, term, i);
        append_atom(out, term, i, palette);
    }
    g_string_append(out, "$};\n");
}

/* Every node stands where ours does, but a little further apart, as TeX's letters are wider. */
static void append_tree(GString *out, const MpTypeset *term, const MpPalette *palette)
{
    MpArrow arrow;

    g_string_append_printf(
        out,
        "\\begin{tikzpicture}[baseline=-%sem,x=1.1em,y=-1em,every node/.style={inner sep=0pt,"
        "anchor=base},\n  plain/.style={gray},to body/.style={line width=0.125em},to pattern/"
        ".style={to body,dash pattern=on 0.16em off 0.25em}]\n",
        MP_TEX_NUMBER(mp_typeset_line(term, 0)->baseline));
    /* Without this, TikZ would make room for the control points of the arrows. */
    append_point(out, "\\useasboundingbox (0,0) rectangle ", (MpPoint){term->width, term->height});
    g_string_append(out, ";\n");
    if (term->options.frames == MP_FRAMES_FIRED)
        append_fired_outline(out, term, palette);
    for (guint32 part = 0; part < term->outline->count; part++) {
        if (mp_has_edge(term, part))
            append_tree_edge(out, term, part, palette);
        if (term->settings[part].end)
            append_tree_node(out, term, part, palette);
        if (!term->shows_arrows || !mp_arrow_to(term, part, &arrow))
            continue;
        open_arrow(out, term, &arrow, palette);
        append_point(out, ",very thin,opacity=0.7] ", arrow.points[0]);
        append_point(out, " .. controls ", arrow.points[1]);
        append_point(out, " and ", arrow.points[2]);
        append_point(out, " .. ", arrow.points[3]);
        g_string_append(out, ";\n");
    }
    g_string_append(out, "\\end{tikzpicture}");
}

void mp_tex_plain_term(GString *out, const MpTypeset *term)
{
    append_lines(out, term, (MpLineRange){0, term->lines->len}, underline_fired(term));
}

void mp_tex_label(GString *out, const MpTypeset *label, const MpRedexMarks *marks,
                  const MpPalette *palette)
{
    Underlines underlines = {.count = marks->count};

    for (guint i = 0; i < marks->count; i++) {
        const MpRedexMark *mark = &marks->marks[i];

        underlines.all[i] =
            (Underline){label->settings[mark->part].first, label->settings[mark->part].end,
                        mp_redex_mark_colour(mark, palette), 0};
        if (mark->family)
            underlines.all[i].letter = mp_family_letter(mark->family);
    }
    append_lines(out, label, (MpLineRange){0, label->lines->len}, underlines);
}

void mp_tex_term(GString *out, const MpTypeset *term, MpLineRange lines, const MpPalette *palette)
{
    MpArrow arrow;
    bool has_arrows = false;

    if (term->options.tree) {
        append_tree(out, term, palette);
        return;
    }
    for (guint32 part = 0; term->shows_arrows && part < term->outline->count; part++)
        has_arrows |= mp_arrow_to(term, part, &arrow);
    if (!has_arrows || lines.end - lines.first < term->lines->len) {
        append_lines(out, term, lines, underline_fired(term));
        return;
    }

    g_string_append(out, "\\begin{tikzpicture}[baseline=0pt,x=1em,y=-1em,every node/.style={inner "
                         "sep=0pt,outer sep=0pt,anchor=base west,text depth=0.35em}]\n");
    for (guint32 line = 0; line < term->lines->len; line++)
        append_nodes(out, term, mp_typeset_line(term, line), palette);
    for (guint32 part = 0; part < term->outline->count; part++)
        if (mp_arrow_to(term, part, &arrow))
            append_arrow(out, term, &arrow, palette);
    g_string_append(out, "\\end{tikzpicture}");
}
