#include "render/export/formats.h"

#include "render/export/writers.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const MpFormat formats[] = {
    {
        .ending = "svg",
        .title = "SVG",
        .subjects = MP_SUBJECTS_OF_A_TERM,
        .paging = MP_IN_PAGES,
        .capacity = {4e6, G_MAXDOUBLE, 1}, /* Cairo's coordinates end at 2²³ */
        .has_transparency = true,
        .has_arrows = true,
        .has_trees = true,
        .usual_terms = MP_MOST_DRAWN,
        .most_terms = MP_MOST_DRAWN,
        .write_page = mp_write_svg,
    },
    {
        .ending = "png",
        .title = "PNG",
        .subjects = MP_SUBJECTS_OF_A_TERM,
        .paging = MP_IN_PAGES,
        .capacity = {32766, 120e6, 0.55}, /* Cairo's limit, and about 500 MB */
        .has_pixels = true,
        .has_transparency = true,
        .has_arrows = true,
        .has_trees = true,
        .usual_terms = MP_MOST_DRAWN,
        .most_terms = MP_MOST_DRAWN,
        .write_page = mp_write_png,
    },
    {
        .ending = "pdf",
        .title = "PDF",
        .subjects = MP_SUBJECTS_OF_A_TERM | MP_EXPORT_LECTURE,
        .paging = MP_IN_PAGES,
        .capacity = {14399, G_MAXDOUBLE, 0.3}, /* Acrobat shows larger pages blank */
        .has_transparency = true,
        .has_arrows = true,
        .has_trees = true,
        .is_for_printing = true,
        .usual_terms = MP_MOST_DRAWN,
        .most_terms = MP_MOST_DRAWN,
        .write = mp_write_pdf,
    },
    {
        .ending = "tex",
        .title = "LaTeX",
        .preview_note =
            N_("This is only a sketch. LaTeX sets the page in its own fonts and style."),
        .subjects = MP_SUBJECTS_OF_A_TERM | MP_EXPORT_LECTURE,
        .paging = MP_IN_PAGES,
        .capacity = {16000, G_MAXDOUBLE, 1}, /* TeX's longest length */
        .has_arrows = true,
        .has_trees = true,
        .is_set_by_tex = true,
        .usual_terms = MP_MOST_DRAWN,
        .most_terms = MP_MOST_DRAWN,
        .write = mp_write_tex,
        .fits_memory = mp_fits_tex_memory,
    },
    {
        .ending = "dot",
        .title = "DOT",
        .preview_note = N_("This is only a sketch of the content. Graphviz draws the file in its "
                           "own way, with the terms as plain text."),
        .subjects = MP_EXPORT_TRACE | MP_EXPORT_GRAPH | MP_EXPORT_TILING,
        .refusal = N_("DOT is for traces and graphs; a term can be .svg, .png, .pdf or .tex"),
        .paging = MP_WITHOUT_PAGES,
        .usual_terms = MP_MOST_DRAWN,
        .most_terms = MP_DEFAULT_TERMS,
        .write = mp_write_dot,
    },
    {
        .ending = "gif",
        .title = N_("Animated GIF"),
        .preview_note = N_("This is the first frame."),
        .subjects = MP_EXPORT_TRACE,
        .refusal = N_("a GIF is for a trace; anything else can be .svg, .png, .pdf or .tex"),
        .paging = MP_IN_FRAMES,
        .endless_lines = 6,
        .has_pixels = true,
        .has_arrows = true,
        .has_trees = true,
        .usual_terms = MP_MOST_DRAWN,
        .most_terms = MP_MOST_DRAWN,
        .write = mp_write_gif,
    },
    {
        .ending = "html",
        .title = N_("Web Page"),
        .preview_note = N_("This is the graph that the page holds. Its readers see a term at a "
                           "time, and uncover the graph as they click."),
        .subjects = MP_EXPORT_GRAPH,
        .refusal = N_("a web page is for a graph; anything else can be .svg, .png, .pdf or .tex"),
        .paging = MP_WITHOUT_PAGES,
        .has_arrows = true,
        .has_trees = true,
        .is_interactive = true,
        .usual_terms = 500,
        .most_terms = MP_DEFAULT_TERMS,
        .write = mp_write_web_page,
    },
    {
        .ending = "txt",
        .subjects = MP_SUBJECTS_OF_A_TERM,
        .paging = MP_WITHOUT_PAGES,
        .usual_terms = MP_MOST_DRAWN,
        .most_terms = MP_DEFAULT_TERMS,
        .write = mp_write_text,
    },
};

const MpFormat *mp_format_at(guint row)
{
    return row < G_N_ELEMENTS(formats) ? &formats[row] : NULL;
}

const MpFormat *mp_format_of_path(const char *path)
{
    const char *dot = strrchr(path, '.');

    for (gsize i = 0; dot && i < G_N_ELEMENTS(formats); i++)
        if (g_ascii_strcasecmp(dot + 1, formats[i].ending) == 0)
            return &formats[i];
    return NULL;
}

char *mp_format_endings(void)
{
    GString *endings = g_string_new(NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++)
        g_string_append_printf(endings, "%s.%s", i ? ", " : "", formats[i].ending);
    return g_string_free(endings, false);
}
