/* A film as an animated GIF, encoded by cgif. */
#include "render/export/film.h"
#include "render/export/writers.h"
#include "syntax/diagnostic.h"

#include <cgif.h>
#include <glib/gi18n-lib.h>

/* Times are in hundredths of a second. */
enum { MOVING_FRAMES = 36, FRAME_TIME = 5, HOLD_TIME = 130, LAST_HOLD_TIME = 350 };

/* One entry stays free, for cgif to mark what has not changed. */
enum { SHADES = 16, MOST_COLOURS = 255 };

/* Every pixel is near some tint of the paper by one of the figure's own colours. */
typedef struct {
    guint8 table[3 * MOST_COLOURS];
    guint16 count;
    GHashTable *nearest; /* MpColour → 1 + its entry */
} Colours;

static void add_colour(Colours *colours, MpColour colour)
{
    for (guint channel = 0; channel < 3; channel++)
        colours->table[3 * colours->count + channel] = (guint8)(colour >> (16 - 8 * channel));
    colours->count++;
}

static void list_colours(Colours *colours, const MpPalette *palette)
{
    const MpColour *binders = palette->binders;
    const MpColour inks[] = {palette->ink,        palette->accent, palette->bad, palette->redex,
                             palette->redex_fill, binders[0],      binders[1],   binders[2],
                             binders[3],          binders[4],      binders[5]};
    MpColour frame_fill = mp_tint(palette->paper, palette->redex_fill, 0.42);

    add_colour(colours, palette->paper);
    add_colour(colours, frame_fill);
    for (gsize i = 0; i < G_N_ELEMENTS(inks); i++)
        for (guint shade = 1; shade <= SHADES; shade++) {
            add_colour(colours, mp_tint(palette->paper, inks[i], (double)shade / SHADES));
            if (shade % 4 == 0 && shade < SHADES)
                add_colour(colours, mp_tint(frame_fill, inks[i], (double)shade / SHADES));
        }
}

static guint8 entry_for(const Colours *colours, MpColour colour)
{
    guint found = GPOINTER_TO_UINT(g_hash_table_lookup(colours->nearest, GUINT_TO_POINTER(colour)));
    int least = G_MAXINT;

    if (found)
        return (guint8)(found - 1);
    for (guint entry = 0; entry < colours->count; entry++) {
        int distance = 0;

        for (guint channel = 0; channel < 3; channel++) {
            int difference =
                colours->table[3 * entry + channel] - (guint8)(colour >> (16 - 8 * channel));

            distance += difference * difference;
        }
        found = distance < least ? entry : found;
        least = MIN(least, distance);
    }
    g_hash_table_insert(colours->nearest, GUINT_TO_POINTER(colour), GUINT_TO_POINTER(found + 1));
    return (guint8)found;
}

static bool add_frame(CGIF *gif, cairo_surface_t *image, const Colours *colours, guint16 delay)
{
    gsize count =
        (gsize)cairo_image_surface_get_width(image) * (gsize)cairo_image_surface_get_height(image);
    const guint32 *pixels = (const guint32 *)(gpointer)cairo_image_surface_get_data(image);
    g_autofree guint8 *entries = g_malloc(count);

    for (gsize i = 0; i < count; i++)
        entries[i] =
            i && pixels[i] == pixels[i - 1] ? entries[i - 1] : entry_for(colours, pixels[i]);
    return cgif_addframe(gif, &(CGIF_FrameConfig){.pImageData = entries,
                                                  .delay = delay,
                                                  .genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY |
                                                              CGIF_FRAME_GEN_USE_DIFF_WINDOW}) ==
           CGIF_OK;
}

static int append(void *out, const uint8_t *data, const size_t length)
{
    g_byte_array_append(out, data, (guint)length);
    return 0;
}

GBytes *mp_write_gif(const MpFigure *figure, MpWatch *watch, GError **error)
{
    g_autoptr(MpFilm) film = mp_film_new(figure, watch, error);
    g_autoptr(GByteArray) out = g_byte_array_new();
    g_autoptr(GHashTable) nearest = g_hash_table_new(NULL, NULL);
    Colours colours = {.nearest = nearest};

    if (!film)
        return NULL;
    list_colours(&colours, mp_figure_palette(figure));

    cairo_surface_t *image = mp_film_frame(film, 0, 0);
    CGIF *gif = cgif_newgif(&(CGIF_Config){.pGlobalPalette = colours.table,
                                           .numGlobalPaletteEntries = colours.count,
                                           .attrFlags = CGIF_ATTR_IS_ANIMATED,
                                           .width = (guint16)cairo_image_surface_get_width(image),
                                           .height = (guint16)cairo_image_surface_get_height(image),
                                           .pWriteFn = append,
                                           .pContext = out});
    /* Each frame takes long to encode, so an endless trace moves in half as many. */
    guint16 stride = mp_figure_is_cut(figure) ? 2 : 1;
    bool sound = gif != NULL;
    for (guint row = 0; sound && row < figure->rows->len && !mp_watch_cancelled(watch); row++) {
        sound = add_frame(gif, mp_film_frame(film, row, 0), &colours,
                          row + 1 < figure->rows->len ? HOLD_TIME : LAST_HOLD_TIME);
        for (guint frame = stride; sound && frame < MOVING_FRAMES && mp_film_moves(film, row);
             frame += stride)
            sound = add_frame(gif, mp_film_frame(film, row, (double)frame / MOVING_FRAMES),
                              &colours, (guint16)(stride * FRAME_TIME));
        mp_report_writing(watch, row + 1, figure->rows->len);
    }
    if (gif && cgif_close(gif) == CGIF_OK && sound)
        return g_byte_array_free_to_bytes(g_steal_pointer(&out));
    g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("the picture could not be drawn: %s"), "cgif");
    return NULL;
}
