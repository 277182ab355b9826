/* Characters for pdflatex, which knows few. What it lacks is drawn from our own font's outlines. */
#include "render/drawing/direction.h"
#include "render/export/tex-math.h"

#include <string.h>

static const char *command_for(gunichar c)
{
    static const char *const greek[] = {
        "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
        "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
        NULL,       "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
        "\\varphi", "\\chi",  "\\psi",   "\\omega",
    };
    static const struct {
        gunichar c;
        const char *command;
    } others[] = {
        {0x393, "\\Gamma"},
        {0x394, "\\Delta"},
        {0x398, "\\Theta"},
        {0x39b, "\\Lambda"},
        {0x39e, "\\Xi"},
        {0x3a0, "\\Pi"},
        {0x3a3, "\\Sigma"},
        {0x3a6, "\\Phi"},
        {0x3a8, "\\Psi"},
        {0x3a9, "\\Omega"},
        {0x2032, "{}'"},
        {0x2026, "\\ldots"},
        {'*', "{}^*"},
        {0xb7, "\\cdot"},
        {'|', "|"},
        {'<', "<"},
        {'>', ">"},
        {'\\', "\\backslash"},
        {'{', "\\{"},
        {'}', "\\}"},
        {0x2225, "\\parallel"},
        {0x2192, "\\to"},
        {0x21d2, "\\Rightarrow"},
        {0x2191, "\\uparrow"},
        {0x2193, "\\downarrow"},
        {0x21d1, "\\Uparrow"},
        {0xd7, "\\times"},
        {0x2260, "\\neq"},
        {0x27e6, "[\\!["},
        {0x27e7, "]\\!]"},
        {0x2983, "\\{\\!\\!\\{"},
        {0x2984, "\\}\\!\\!\\}"},
        {0x2713, "\\surd"},
        {0x2717, "\\times"},
        {'~', "\\sim"},
        {'^', "\\wedge"},
    };

    if (c >= 0x3b1 && c <= 0x3c9)
        return greek[c - 0x3b1];
    for (gsize i = 0; i < G_N_ELEMENTS(others); i++)
        if (others[i].c == c)
            return others[i].command;
    return NULL;
}

static bool append_accented(GString *out, gunichar c)
{
    static const char accents[] = {
        [0x0] = '`', [0x1] = '\'', [0x2] = '^', [0x3] = '~', [0x4] = '=', [0x6] = 'u',
        [0x7] = '.', [0x8] = '"',  [0xa] = 'r', [0xb] = 'H', [0xc] = 'v', [0x27] = 'c'};
    gunichar letter = 0;
    gunichar mark = 0;

    if (!g_unichar_decompose(c, &letter, &mark) || letter >= 0x80 ||
        mark - 0x300 >= sizeof accents || !accents[mark - 0x300])
        return false;
    g_string_append_printf(out, "\\%c{%s%c}", accents[mark - 0x300],
                           letter == 'i' || letter == 'j' ? "\\" : "", (char)letter);
    return true;
}

void mp_tex_path(GString *out, cairo_t *cr)
{
    cairo_path_t *path = cairo_copy_path(cr);

    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        static const char *const joints[][3] = {
            [CAIRO_PATH_MOVE_TO] = {"\n"},
            [CAIRO_PATH_LINE_TO] = {" -- "},
            [CAIRO_PATH_CURVE_TO] = {" .. controls ", " and ", " .. "},
        };
        const cairo_path_data_t *piece = &path->data[i];

        if (piece->header.type == CAIRO_PATH_CLOSE_PATH)
            g_string_append(out, " -- cycle");
        else
            for (int p = 1; p < piece->header.length; p++)
                g_string_append_printf(out, "%s(%s,%s)", joints[piece->header.type][p - 1],
                                       MP_TEX_NUMBER(piece[p].point.x),
                                       MP_TEX_NUMBER(piece[p].point.y));
    }
    cairo_path_destroy(path);
}

static void append_outline(GString *out, const MpText *text)
{
    enum { SIZE = 100 }; /* Cairo's paths are fixed-point */
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_ALPHA, NULL);
    cairo_t *cr = cairo_create(surface);

    mp_text_path(cr, text, 0, 0, SIZE);
    /* Inside a node of a graph, it would inherit the rounded corners of that. */
    g_string_append_printf(
        out, "\\tikz[baseline,sharp corners,x=0.01em,y=-0.01em]{\\path (0,0) (%s,0); \\fill",
        MP_TEX_NUMBER(text->width * SIZE));
    mp_tex_path(out, cr);
    g_string_append(out, ";}");
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

void mp_tex_text(GString *out, const char *text, MpFace face)
{
    for (const char *p = text, *next = NULL; *p; p = next) {
        gunichar c = g_utf8_get_char(p);

        for (next = g_utf8_next_char(p); g_unichar_ismark(g_utf8_get_char(next));)
            next = g_utf8_next_char(next);

        /* The letters of such a word are ordered and joined as a whole. */
        gsize right_to_left = mp_right_to_left_length(p);
        next = MAX(next, p + right_to_left);

        bool bare = next == g_utf8_next_char(p);
        if (bare && command_for(c)) {
            g_string_append_printf(out, "\\ensuremath{%s}", command_for(c));
        } else if (bare && c < 0x80) {
            g_string_append_printf(out, "%s%c", strchr("#$%&_", (int)c) ? "\\" : "", (char)c);
        } else if (g_ascii_isalnum(*p) && next - p == 3 && g_str_has_prefix(p + 1, "\xcc\x82")) {
            g_string_append_printf(out, "\\ensuremath{\\hat{%c}}", *p);
        } else if (bare && c == 0x2014) {
            g_string_append(out, "---");
        } else if (bare && (g_unichar_isspace(c) || c == 0x2019)) {
            g_string_append_c(out, c == 0x2019 ? '\'' : '~');
        } else if (!bare || !append_accented(out, c)) {
            g_autofree char *cluster = g_strndup(p, (gsize)(next - p));
            append_outline(out, mp_text(face, cluster));
        }
    }
}
