#include "render/export/film.h"

#include "notation/print.h"
#include "render/motion/motion.h"
#include "render/terms/paint.h"
#include "syntax/diagnostic.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum { MOST_STEPS = 100, MOST_PIXELS = 4000000, LONGEST_SIDE = 32766 };

/* In pixels, on a frame of the usual width; and in ems. */
#define USUAL_WIDTH 960.0
#define LARGEST_SIZE 36.0
#define LEAST_SIZE 16.0
#define WORD_SIZE 18.0
#define MARGIN 20.0
#define HEADROOM 1.4

struct MpFilm {
    const MpFigure *figure;
    MpPoint frame;
    double size, unit;
    double tallest;   /* of the terms, in ems */
    GPtrArray *terms; /* MpTypeset, by row and then by notation */
    cairo_surface_t *image;
    guint moving_row;
    MpMotion *motions[2]; /* from that row; NULL for a cut */
};

static MpTypeset *term_of(const MpFilm *film, guint row, guint column)
{
    return film->terms->pdata[row * mp_figure_notations(film->figure) + column];
}

static double caption_height(const MpFilm *film)
{
    return 1.5 * WORD_SIZE * film->unit * (1 + (film->figure->content->loaded->rules != 0)) +
           MARGIN * film->unit;
}

/* Each notation has a cell of the frame. Texts stand one over the other, and trees side by side. */
static guint cells_across(const MpFilm *film)
{
    return film->figure->options.trees ? mp_figure_notations(film->figure) : 1;
}

static guint cells_down(const MpFilm *film)
{
    return mp_figure_notations(film->figure) / cells_across(film);
}

static MpTypeset *set_term(const MpFilm *film, const MpRow *row, guint column)
{
    MpExportOptions options = film->figure->options;
    guint style = mp_notation_style(options.notation, column, options.classic);
    double cell = film->frame.x / cells_across(film);

    return mp_typeset_new(
        row->outline,
        (MpTypesetOptions){.style = style,
                           .tree = mp_is_tree(options.trees, style),
                           .width = (cell - 2 * MARGIN * film->unit) / film->size - 1.5,
                           .arrows = options.arrows,
                           .frames = row->fired == MP_NONE ? MP_FRAMES_NONE : MP_FRAMES_FIRED,
                           .fired = row->fired});
}

/* Gives the room that the largest term needs, in pixels. */
static MpPoint set_terms(MpFilm *film)
{
    const MpFigure *figure = film->figure;
    MpPoint needed = {0, 0};

    g_ptr_array_set_size(film->terms, 0);
    film->tallest = 0;
    for (guint r = 0; r < figure->rows->len; r++)
        for (guint i = 0; i < mp_figure_notations(figure); i++) {
            MpTypeset *term = set_term(film, mp_figure_row(figure, r), i);

            g_ptr_array_add(film->terms, term);
            film->tallest = MAX(film->tallest, term->height);
            needed.x = MAX(needed.x, term->width * film->size * cells_across(film));
        }
    needed.y = (film->tallest + HEADROOM) * film->size * cells_down(film) + caption_height(film);
    return needed;
}

static bool check_pixels(const MpFilm *film, GError **error)
{
    double scale = MAX(film->figure->options.scale, 1);
    double excess = MAX(sqrt(film->frame.x * film->frame.y / MOST_PIXELS),
                        MAX(film->frame.x, film->frame.y) / LONGEST_SIDE);

    if (excess <= 1)
        return true;

    /* It is rounded down, and written as `--scale` reads it in any language. */
    double fitting = floor(10 * 0.999 * scale / excess) / 10;
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    if (fitting >= 1)
        g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                    _("at this scale the page has more pixels than a GIF may have; a scale of %s "
                      "would work"),
                    g_ascii_formatd(number, sizeof number, "%.1f", fitting));
    else
        g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                    _("this page has more pixels than a GIF may have, at any scale; a smaller page "
                      "would work"));
    return false;
}

/* Sets the size of the frame, whose height stays 0 if the page has none. */
static bool choose_frame(MpFilm *film, GError **error)
{
    MpExportOptions options = film->figure->options;
    MpPaper paper = mp_paper_for(options);
    bool is_slide = options.page.kind == MP_PAGE_SLIDE || paper.size.x <= 0;
    double pixels = is_slide ? USUAL_WIDTH / 720 : MAX(options.scale, 1);

    film->frame = (MpPoint){round(paper.size.x > 0 ? paper.size.x * pixels : USUAL_WIDTH),
                            round(paper.size.y * pixels)};
    film->unit = is_slide ? 1 : paper.least * pixels / LEAST_SIZE;
    return check_pixels(film, error);
}

/* Without a page, the frame is as high as its terms need, up to the proportions of a slide. */
static bool fit_terms(MpFilm *film, const MpWatch *watch, GError **error)
{
    for (guint less = 0; less <= LARGEST_SIZE - LEAST_SIZE && !mp_watch_cancelled(watch);
         less += 2) {
        film->size = (LARGEST_SIZE - less) * film->unit;

        MpPoint needed = set_terms(film);
        double limit = film->frame.x * (less < LARGEST_SIZE - LEAST_SIZE ? 9.0 / 16 : 1.5);
        if (needed.x <= film->frame.x && needed.y <= (film->frame.y > 0 ? film->frame.y : limit)) {
            film->frame.y = film->frame.y > 0 ? film->frame.y : ceil(needed.y);
            return check_pixels(film, error);
        }
    }
    g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                _("a term is too large to be legible in a GIF of this size; one notation may fit, "
                  "and .pdf would work"));
    return false;
}

MpFilm *mp_film_new(const MpFigure *figure, const MpWatch *watch, GError **error)
{
    g_autoptr(MpFilm) film = g_new(MpFilm, 1);

    *film = (MpFilm){.figure = figure,
                     .terms = g_ptr_array_new_with_free_func((GDestroyNotify)mp_typeset_unref),
                     .moving_row = MP_NONE};
    if (figure->rows->len > MOST_STEPS + 1) {
        g_set_error(
            error, MP_ERROR, MP_ERROR_LIMIT,
            _("a GIF holds up to %d steps; a range of them, or a trace by calls, would work"),
            MOST_STEPS);
        return NULL;
    }
    if (!choose_frame(film, error) || !fit_terms(film, watch, error))
        return NULL;
    film->image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)film->frame.x, (int)film->frame.y);
    return g_steal_pointer(&film);
}

static MpPlacedTerm place(const MpFilm *film, guint row, guint column)
{
    MpTypeset *term = term_of(film, row, column);
    MpPoint cell = {film->frame.x / cells_across(film),
                    (film->frame.y - caption_height(film)) / cells_down(film)};
    MpPoint corner =
        cells_across(film) > 1 ? (MpPoint){cell.x * column, 0} : (MpPoint){0, cell.y * column};
    /* The root of a tree keeps its height from step to step. */
    double height = term->options.tree ? film->tallest + HEADROOM / 2 : term->height;

    return (MpPlacedTerm){term,
                          {round(corner.x + (cell.x - term->width * film->size) / 2),
                           round(corner.y + (cell.y - (height - HEADROOM) * film->size) / 2)},
                          film->size};
}

static void drop_motions(MpFilm *film)
{
    for (guint i = 0; i < 2; i++)
        g_clear_pointer(&film->motions[i], mp_motion_free);
}

bool mp_film_moves(MpFilm *film, guint row)
{
    const MpFigure *figure = film->figure;

    if (row == film->moving_row || row + 1 == figure->rows->len)
        return row == film->moving_row && film->motions[0];

    const MpRow *before = mp_figure_row(figure, row);
    const MpRow *after = mp_figure_row(figure, row + 1);
    g_autoptr(GArray) steps = g_array_append_vals(
        mp_places_new(), &g_array_index(figure->content->places, MpPlace, before->position),
        after->position - before->position);
    g_autoptr(MpMove) move = before->fired == MP_NONE
                                 ? NULL
                                 : mp_move_new(before->outline, after->outline, steps,
                                               before->fires_call ? before->fired : MP_NONE);

    drop_motions(film);
    film->moving_row = row;
    for (guint i = 0; move && i < mp_figure_notations(figure); i++)
        film->motions[i] = mp_motion_new(move, place(film, row, i), place(film, row + 1, i));
    return move != NULL;
}

static void paint_words(cairo_t *cr, const MpFilm *film, const char *words, guint lines_up)
{
    const MpText *text = mp_text(MP_FACE_SANS, words);
    double size = MIN(WORD_SIZE * film->unit, (film->frame.x - MARGIN) / MAX(text->width, 1));

    mp_text_show(cr, text, round((film->frame.x - text->width * size) / 2),
                 film->frame.y - (MARGIN + 1.5 * WORD_SIZE * lines_up) * film->unit, size);
}

/* It names the step to come, and at the end how that is. */
static void paint_caption(cairo_t *cr, const MpFilm *film, guint row)
{
    const MpFigure *figure = film->figure;
    const MpRow *next = row + 1 < figure->rows->len ? mp_figure_row(figure, row + 1) : NULL;
    guint length = figure->may_cut ? figure->options.steps.last : figure->content->stretches->len;
    g_autoptr(GString) words = g_string_new(NULL);

    if (next)
        g_string_printf(words, "%s  %u / %u   %s", next->arrow, next->number, length,
                        next->reason ? next->reason : "");
    else if (!mp_figure_row(figure, row)->outline->term->redexes)
        g_string_assign(words, _("normal form"));
    else if (figure->ending)
        g_string_assign(words, figure->ending);
    mp_set_colour(cr, mp_figure_palette(figure)->faint, 1);
    paint_words(cr, film, words->str, 0);
    mp_set_colour(cr, mp_figure_palette(figure)->bad, 1);
    if (figure->content->loaded->rules)
        paint_words(cr, film, mp_rules_sentence(figure->content->loaded->rules), 1);
}

cairo_surface_t *mp_film_frame(MpFilm *film, guint row, double time)
{
    const MpPalette *palette = mp_figure_palette(film->figure);
    cairo_t *cr = cairo_create(film->image);

    mp_set_colour(cr, palette->paper, 1);
    cairo_paint(cr);
    for (guint i = 0; i < mp_figure_notations(film->figure); i++) {
        MpPlacedTerm term = place(film, row, i);

        if (time > 0 && mp_film_moves(film, row))
            mp_motion_paint(cr, film->motions[i], palette, time);
        else
            mp_paint_term(cr, term.typeset, palette, term.corner, term.size, true);
    }
    paint_caption(cr, film, row);
    cairo_destroy(cr);
    cairo_surface_flush(film->image);
    return film->image;
}

void mp_film_free(MpFilm *film)
{
    drop_motions(film);
    g_ptr_array_unref(film->terms);
    g_clear_pointer(&film->image, cairo_surface_destroy);
    g_free(film);
}
