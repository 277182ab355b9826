#include "render/board/rows.h"

#include "notation/print.h"

/* Two columns, each live and quiet. */
enum { SETTINGS_OF_A_LINE = 4 };

enum { MOST_TRIES = 6, MOST_PARTS_IN_AN_EM = 4 };

/* In ems: for the arrows left of a broken term, and for rounding. */
#define ARROW_MARGIN 1.0
#define SLACK 0.01

/* In ems of the words. Lanes keep two lines for a reason, so that their roots are level. */
#define LANE_REASON 2.8

MpRowSetter mp_row_setter(const MpBoardContent *content)
{
    return (MpRowSetter){
        content, g_new0(MpTypeset *, (gsize)SETTINGS_OF_A_LINE * content->lines->lines->len)};
}

void mp_row_setter_clear(MpRowSetter *setter)
{
    for (guint i = 0; i < SETTINGS_OF_A_LINE * setter->content->lines->lines->len; i++)
        g_clear_pointer(&setter->unbroken[i], mp_typeset_unref);
    g_free(setter->unbroken);
}

static MpTypesetOptions options_for(const MpBoardContent *content, guint column, bool is_live,
                                    MpPlace fired)
{
    MpTypesetOptions options = {
        .style = mp_notation_style(content->notation, column, content->classic),
        .tree = mp_is_tree(content->trees, mp_notation_style(content->notation, column, false)),
        .arrows = is_live ? MP_ARROWS_UNLESS_CROWDED : MP_ARROWS_NONE,
        .fired = fired,
    };

    if (is_live && content->is_clickable)
        options.frames = MP_FRAMES_ALL;
    else if (!is_live && fired != MP_NONE)
        options.frames = MP_FRAMES_FIRED;
    return options;
}

static MpTypeset **unbroken_of(MpRowSetter *setter, guint line, guint column, bool is_live)
{
    return &setter->unbroken[SETTINGS_OF_A_LINE * line + 2 * column + is_live];
}

const MpTypeset *mp_unbroken_term(MpRowSetter *setter, guint line, guint column, bool is_live)
{
    const MpBoardLine *shown = mp_board_line(setter->content->lines, line);
    MpTypeset **kept = unbroken_of(setter, line, column, is_live);

    if (!*kept)
        *kept = mp_typeset_new(shown->outline,
                               options_for(setter->content, column, is_live, shown->fired));
    return *kept;
}

/* What may not start a line can stick out, and then it is broken again a little narrower. */
static MpTypeset *broken_term(const MpOutline *outline, MpTypesetOptions options, double width)
{
    MpTypeset *term = NULL;

    options.width = width - (options.arrows == MP_ARROWS_NONE ? 0 : ARROW_MARGIN);
    for (guint i = 0; !term || (term->width > width && i < MOST_TRIES); i++) {
        options.width = MAX(1, options.width);
        g_clear_pointer(&term, mp_typeset_unref);
        term = mp_typeset_new(outline, options);
        options.width -= term->width - width + 0.3;
    }
    return term;
}

/* `unbroken` keeps the term on one line, or NULL. A term with many more parts than its column has
 * ems is not tried that way. */
static MpTypeset *term_within(const MpOutline *outline, MpTypesetOptions options,
                              MpTypeset **unbroken, const MpBoardFit *fit, guint column)
{
    double width = fit->term_width[column] / fit->size + SLACK;
    bool may_break = fit->breaks && !options.tree;

    if (!*unbroken && !(may_break && outline->count > MOST_PARTS_IN_AN_EM * width))
        *unbroken = mp_typeset_new(outline, options);
    if (*unbroken && (!may_break || (*unbroken)->width <= width))
        return mp_typeset_ref(*unbroken);
    return broken_term(outline, options, width);
}

MpTypeset *mp_live_term(const MpBoardContent *content, const MpBoardFit *fit,
                        const MpOutline *outline, guint column)
{
    g_autoptr(MpTypeset) unbroken = NULL;

    return term_within(outline, options_for(content, column, true, MP_NONE), &unbroken, fit,
                       column);
}

MpProse *mp_board_reason(const MpBoardContent *content, const MpBoardLine *line)
{
    MpProse *alone = content->notation == MP_NOTATION_BOTH
                         ? NULL
                         : line->reason_alone[content->notation == MP_NOTATION_INDEXED];

    return alone ? alone : line->reason;
}

static double ascent_of(MpPlacedTerm term)
{
    return mp_typeset_line(term.typeset, 0)->baseline * term.size;
}

/* From `top` down. Side by side, the terms share their first baseline, which it returns. */
static double place_terms(MpBoardRow *row, const MpBoardFit *fit, guint columns, double top)
{
    double ascent = ascent_of(row->terms[0]);

    if (columns > 1 && !fit->stacks)
        ascent = MAX(ascent, ascent_of(row->terms[1]));
    for (guint i = 0; i < columns; i++) {
        MpPlacedTerm *term = &row->terms[i];

        term->corner =
            (MpPoint){fit->term_x[i], i && fit->stacks ? row->bottom + 0.08 * fit->size
                                                       : top + ascent - ascent_of(*term)};
        row->bottom = MAX(row->bottom, term->corner.y + term->typeset->height * fit->size);
        row->is_too_wide |= term->typeset->width > fit->term_width[i] / fit->size + SLACK;
    }
    return top + ascent;
}

MpBoardRow mp_set_board_row(MpRowSetter *setter, const MpBoardFit *fit, guint line, bool is_live)
{
    const MpBoardContent *content = setter->content;
    MpBoardRow row = {.line = mp_board_line(content->lines, line)};
    MpProse *reason = mp_board_reason(content, row.line);
    guint columns = mp_board_columns(content);

    for (guint i = 0; i < columns; i++)
        row.terms[i] = (MpPlacedTerm){term_within(row.line->outline,
                                                  options_for(content, i, is_live, row.line->fired),
                                                  unbroken_of(setter, line, i, is_live), fit, i),
                                      {0, 0},
                                      fit->size};

    double width = fit->reason_width / fit->word_size + SLACK;
    MpFlow *flow = reason ? mp_flow_new(reason, width) : NULL;
    double height = flow ? mp_flow_height(flow) * fit->word_size : 0;
    double first_line = fit->word_size; /* from the top of a flow to its first baseline */
    double reason_top = 0;

    if (fit->lanes > 1) {
        row.baseline = place_terms(&row, fit, columns, MAX(height, LANE_REASON * fit->word_size));
    } else if (flow && fit->reasons_above) {
        row.baseline = MAX(first_line, 0.6 * fit->size);
        reason_top = row.baseline - first_line;
        place_terms(&row, fit, columns, reason_top + height);
    } else {
        row.baseline =
            place_terms(&row, fit, columns, flow ? MAX(0, first_line - MP_ASCENT * fit->size) : 0);
        reason_top = row.baseline - first_line;
    }
    if (!flow)
        return row;
    row.reason = (MpPlacedFlow){flow, {fit->reason_x, reason_top}, fit->word_size};
    row.bottom = MAX(row.bottom, reason_top + height);
    row.is_too_wide |= mp_flow_width(flow) > width + 0.5; /* a comma may hang into the margin */
    return row;
}

void mp_board_row_move(MpBoardRow *row, MpPoint by)
{
    MpPoint *corners[] = {&row->terms[0].corner, &row->terms[1].corner, &row->reason.corner};

    row->shift += by.x;
    row->top += by.y;
    row->bottom += by.y;
    row->baseline += by.y;
    for (gsize i = 0; i < G_N_ELEMENTS(corners); i++)
        *corners[i] = (MpPoint){corners[i]->x + by.x, corners[i]->y + by.y};
}

void mp_board_row_clear(MpBoardRow *row)
{
    g_clear_pointer(&row->terms[0].typeset, mp_typeset_unref);
    g_clear_pointer(&row->terms[1].typeset, mp_typeset_unref);
    g_clear_pointer(&row->reason.flow, mp_flow_free);
}
