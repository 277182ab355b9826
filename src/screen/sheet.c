#include "screen/sheet.h"

void mp_sheet_free(MpSheet *sheet)
{
    sheet->kind->free(sheet);
}

double mp_sheet_height(const MpSheet *sheet, guint32 row)
{
    return mp_sheet_has(sheet, row) ? sheet->kind->height(sheet, row)
                                    : MP_BLANK_ROW * sheet->options.size;
}

void mp_paint_handle(cairo_t *cr, MpPoint centre, double size, bool is_open,
                     const MpPalette *palette)
{
    double radius = 0.27 * size;

    cairo_save(cr);
    mp_set_colour(cr, palette->accent, 1);
    cairo_translate(cr, centre.x, centre.y);
    cairo_rotate(cr, is_open ? G_PI / 2 : 0);
    cairo_move_to(cr, radius, 0);
    cairo_line_to(cr, -0.7 * radius, radius);
    cairo_line_to(cr, -0.7 * radius, -radius);
    cairo_fill(cr);
    cairo_restore(cr);
}

void mp_paint_current_row(cairo_t *cr, const MpSheet *sheet, double top, double height,
                          const MpPalette *palette)
{
    mp_set_colour(cr, palette->accent, 0.14);
    cairo_rectangle(cr, 0, top, sheet->options.width, height);
    cairo_fill(cr);
    mp_set_colour(cr, palette->accent, 1);
    cairo_rectangle(cr, 0, top, 0.22 * sheet->options.size, height);
    cairo_fill(cr);
}
