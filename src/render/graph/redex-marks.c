#include "render/graph/redex-marks.h"

#include "render/terms/paint.h"

#include <stdlib.h>

/* In ems. */
#define FIRST_LANE (MP_DESCENT + 0.12)
#define LANE_PITCH 0.2
#define LINE_WIDTH 0.085
#define LETTER_SIZE 0.56

static void add_mark(MpRedexMarks *marks, MpPlace at, guint8 family)
{
    if (at != MP_NONE && marks->count < MP_MOST_MARKS)
        marks->marks[marks->count++] = (MpRedexMark){.at = at, .family = family};
}

MpRedexMarks *mp_find_redex_marks(const MpSubgraph *subgraph)
{
    MpRedexMarks *marks = g_new0(MpRedexMarks, subgraph->node_count);

    for (guint i = 0; subgraph->residuals && i < subgraph->residuals->len; i++) {
        MpCornerRedex redex = g_array_index(subgraph->residuals, MpCornerRedex, i);

        add_mark(&marks[redex.corner], redex.at, redex.family);
    }
    for (guint32 i = 0; i < subgraph->edge_count; i++) {
        const MpSubgraphEdge *edge = &subgraph->edges[i];

        if (edge->steps == 1 && !edge->is_side)
            add_mark(&marks[edge->from], edge->at, edge->family);
    }
    return marks;
}

static int by_place(const void *first, const void *second)
{
    const MpRedexMark *a = first;
    const MpRedexMark *b = second;

    return a->at != b->at ? (a->at > b->at) - (a->at < b->at) : a->family - b->family;
}

void mp_place_redex_marks(MpRedexMarks *marks, const MpOutline *outline, MpPlace root)
{
    MpRedexMark *mark = marks->marks;
    guint kept = 0;

    qsort(mark, marks->count, sizeof *mark, by_place);
    for (guint i = 0; i < marks->count; i++)
        if (mp_place_within(mark[i].at, outline->term, root)) {
            mark[kept] = mark[i];
            mark[kept].part = mp_outline_find(outline, mark[kept].at - root);
            kept++;
        }
    marks->count = kept;

    /* Places are in pre-order, so what lies inside a redex comes after it. */
    for (guint outer = kept; outer-- > 0;)
        for (guint inner = outer + 1; inner < kept; inner++)
            if (mark[inner].part >= mark[outer].part &&
                mark[inner].part < outline->parts[mark[outer].part].end)
                mark[outer].lane = (guint8)MAX(mark[outer].lane, mark[inner].lane + 1);
}

static double drop_of(const MpRedexMark *mark)
{
    return FIRST_LANE + LANE_PITCH * mark->lane;
}

void mp_make_room_for_marks(MpTypeset *label, const MpRedexMarks *marks)
{
    float lowered = 0;

    for (guint32 l = 0; l < label->lines->len; l++) {
        MpTextLine *line = mp_typeset_line(label, l);
        double needed = 0;

        for (guint i = 0; i < marks->count; i++) {
            const MpRedexMark *mark = &marks->marks[i];
            MpLineRange lines = mp_typeset_lines_of(label, mark->part);
            bool has_letter = mark->family && l == lines.first;

            if (l >= lines.first && l < lines.end)
                needed = MAX(needed, drop_of(mark) + (has_letter ? 0.4 * LETTER_SIZE : LINE_WIDTH));
        }

        float lacking = MAX(0, line->baseline + (float)needed - line->bottom);
        line->top += lowered;
        line->baseline += lowered;
        lowered += lacking;
        line->bottom += lowered;
    }
    label->height += lowered;
}

MpColour mp_redex_mark_colour(const MpRedexMark *mark, const MpPalette *palette)
{
    return mark->family ? mp_family_colour(palette, mark->family) : palette->redex;
}

static MpRect line_under(const MpTypeset *label, const MpRedexMark *mark, guint32 line)
{
    MpRect extent = mp_typeset_extent(label, mark->part, line);

    return (MpRect){extent.x,
                    mp_typeset_line(label, line)->baseline + drop_of(mark) - LINE_WIDTH / 2,
                    extent.width, LINE_WIDTH};
}

/* Each stands at the start of its line, or further along if another is there. */
static void paint_letters(cairo_t *cr, const MpTypeset *label, const MpRedexMarks *marks,
                          const MpPalette *palette)
{
    MpRect plates[MP_MOST_MARKS] = {{0}};

    for (guint i = 0; i < marks->count; i++) {
        const MpRedexMark *mark = &marks->marks[i];
        MpLineRange lines = mp_typeset_lines_of(label, mark->part);

        if (!mark->family || lines.first == lines.end)
            continue;

        const MpText *text = mp_text(MP_FACE_BOLD, (char[]){mp_family_letter(mark->family), 0});
        MpRect line = line_under(label, mark, lines.first);
        MpRect *plate = &plates[i];
        *plate = (MpRect){line.x - 0.04, mp_rect_centre(line).y - 0.42 * LETTER_SIZE,
                          text->width * LETTER_SIZE + 0.08, 0.84 * LETTER_SIZE};
        for (guint earlier = 0; earlier < i; earlier++)
            if (plates[earlier].width > 0 && mp_rects_meet(*plate, plates[earlier]))
                plate->x = plates[earlier].x + plates[earlier].width + 0.01;
        mp_rounded_rect(cr, *plate, 0.1);
        mp_set_colour(cr, palette->paper, 1);
        cairo_fill(cr);
        mp_set_colour(cr, mp_redex_mark_colour(mark, palette), 1);
        mp_text_show(cr, text, plate->x + 0.04, mp_rect_centre(line).y + 0.36 * LETTER_SIZE,
                     LETTER_SIZE);
    }
}

void mp_paint_redex_marks(cairo_t *cr, const MpTypeset *label, const MpRedexMarks *marks,
                          const MpPalette *palette, MpPlace lit)
{
    for (guint i = 0; i < marks->count; i++) {
        const MpRedexMark *mark = &marks->marks[i];
        MpColour colour = mp_redex_mark_colour(mark, palette);
        MpLineRange lines = mp_typeset_lines_of(label, mark->part);

        if (mark->at == lit)
            mp_paint_wash(cr, label, mark->part, mp_tint(palette->paper, colour, 0.25));
        for (guint32 line = lines.first; line < lines.end; line++) {
            MpRect rect = line_under(label, mark, line);

            cairo_rectangle(cr, rect.x, rect.y, rect.width, rect.height);
        }
        mp_set_colour(cr, colour, 1);
        cairo_fill(cr);
    }
    paint_letters(cr, label, marks, palette);
}
