/* How to read this file. Sizes are the rungs of a ladder, from the largest down. A goal says how
 * many lines must be on the board together, and whether terms may be broken. The goals are tried in
 * order, each on its own stretch of the ladder and in each of four shapes, and the first that can
 * be met gives the fit. */
#include "render/board/fit.h"

#include <math.h>

/* Sizes, as fractions of the board's unit. */
#define LARGEST 0.105
#define RUNG 0.95
#define SMALLEST_WORDS 0.029
#define LANE_GAP 0.02
#define LARGEST_WORDS 0.044

/* Rungs. On a screen 1080 pixels high they are about 48, 31, 22 and 1 pixels to the em. */
enum { COMFORTABLE = 16, LEGIBLE = 24, SMALL = 31, LAST = 90 };

/* In ems of the terms. */
#define ROW_GAP 0.27
#define COLUMN_GAP 1.2
#define WIDEST_GAP 2.6
#define SIGN_WIDTH 0.95

/* In ems of the words: a reason beside the terms is wrapped no narrower. */
#define NARROWEST_REASON 10.0

typedef struct {
    guint reach; /* how many lines on each side of the live one have a say */
    guint together;
    bool breaks;
    guint top, bottom; /* rungs */
} Goal;

enum { ALL = G_MAXINT, NEAR = 4, MOST_LANES = 4, MOST_SPREADING = 3 };

/* Where the terms grow or shrink much, a legible line matters more than a steady size, so the later
 * goals look less far. */
static const Goal goals[] = {
    {ALL, ALL, false, 0, LEGIBLE},        {ALL, 3, false, COMFORTABLE, LEGIBLE},
    {ALL, 2, true, COMFORTABLE, LEGIBLE}, {NEAR, 2, true, COMFORTABLE, SMALL},
    {NEAR, 1, true, COMFORTABLE, SMALL},  {1, 1, true, COMFORTABLE, LAST},
};

typedef struct {
    bool stacks, reasons_above;
} Shape;

static const Shape shapes[] = {{false, false}, {true, false}, {false, true}, {true, true}};

typedef struct {
    MpRowSetter *setter;
    const MpBoardLines *lines;
    guint columns;
    MpRect area;
    double unit;

    guint lanes;      /* `area` is the first of them */
    guint first, end; /* the lines that have a say */

    /* The most that any of them needs, in ems. */
    double sign, arrow, terms[2], reason;
    guint widest; /* line */
} Fitter;

static void survey(Fitter *fitter, guint reach)
{
    guint live = fitter->lines->live;
    double widest = 0;

    fitter->first = live - MIN(live, reach);
    fitter->end = MIN(live + reach + 1, fitter->lines->lines->len);
    fitter->terms[0] = fitter->terms[1] = fitter->reason = 0;
    for (guint i = fitter->first; i < fitter->end; i++) {
        const MpBoardLine *line = mp_board_line(fitter->lines, i);
        MpProse *reason = mp_board_reason(fitter->setter->content, line);
        double both = 0;

        for (guint column = 0; column < fitter->columns; column++) {
            double width = mp_unbroken_term(fitter->setter, i, column, true)->width;

            if (!fitter->setter->content->is_clickable) /* then the frame makes it wider */
                width = MAX(width, mp_unbroken_term(fitter->setter, i, column, false)->width);
            fitter->terms[column] = MAX(fitter->terms[column], width);
            both += width;
        }
        if (both > widest) {
            widest = both;
            fitter->widest = i;
        }
        if (line->judgement != MP_UNJUDGED)
            fitter->sign = SIGN_WIDTH;
        if (line->arrow)
            fitter->arrow = MAX(fitter->arrow, mp_text(MP_FACE_ROMAN, line->arrow)->width + 0.5);
        if (reason) {
            g_autoptr(MpFlow) flow = mp_flow_new(reason, G_MAXINT);

            fitter->reason = MAX(fitter->reason, mp_flow_width(flow) + 1);
        }
    }
}

static double size_at(const Fitter *fitter, double rung)
{
    return LARGEST * fitter->unit * pow(RUNG, rung);
}

/* Shares out the width. False if terms that may not be broken are too wide. */
static bool place_columns(const Fitter *fitter, MpBoardFit *fit)
{
    bool side_by_side = fitter->columns > 1 && !fit->stacks;
    bool has_reason_column = fitter->reason > 0 && !fit->reasons_above;
    double gutter = (fitter->sign + fitter->arrow) * fit->size;
    guint gaps = (guint)side_by_side + (guint)has_reason_column;
    double gap = COLUMN_GAP * fit->size;
    double room = fitter->area.width - gutter - gaps * gap;
    double wanted = fit->size * (side_by_side ? fitter->terms[0] + fitter->terms[1]
                                              : MAX(fitter->terms[0], fitter->terms[1]));
    double whole_reason = has_reason_column ? fitter->reason * fit->word_size : 0;
    double terms = MIN(wanted, room - MIN(whole_reason, NARROWEST_REASON * fit->word_size));

    if (terms < wanted && (!fit->breaks || terms < 0.4 * fitter->area.width))
        return false;

    double reason = MIN(whole_reason, room - terms);
    double spare = room - terms - reason;
    double widening = gaps ? MIN(spare / gaps, (WIDEST_GAP - COLUMN_GAP) * fit->size) : 0;
    double left = fitter->area.x + (spare - gaps * widening) / 2;
    double first_share = side_by_side ? fit->size * fitter->terms[0] / wanted : 1;

    gap += widening;
    fit->has_reasons = fitter->reason > 0 || fit->reasons_above;
    fit->arrow_x = left + fitter->sign * fit->size;
    fit->term_x[0] = left + gutter;
    fit->term_width[0] = first_share * terms;
    fit->term_x[1] = fit->term_x[0] + (side_by_side ? fit->term_width[0] + gap : 0);
    fit->term_width[1] = side_by_side ? terms - fit->term_width[0] : terms;
    fit->reason_x = has_reason_column ? fit->term_x[1] + fit->term_width[1] + gap : fit->term_x[0];
    if (fit->lanes > 1)
        fit->reason_x = fitter->area.x + gutter;
    fit->reason_width = fitter->area.x + fitter->area.width - fit->reason_x;
    return true;
}

/* Infinite if it is too wide. */
static double row_height(const Fitter *fitter, const MpBoardFit *fit, guint line, bool is_live)
{
    g_auto(MpBoardRow) row = mp_set_board_row(fitter->setter, fit, line, is_live);

    return row.is_too_wide ? HUGE_VAL : row.bottom;
}

/* Whether each line, when it is live, has room for itself and for those that go with it. */
static bool has_height(const Fitter *fitter, const MpBoardFit *fit, guint together)
{
    g_autofree double *tops = g_new0(double, fitter->end + 1);

    for (guint i = fitter->first; i < fitter->end; i++) {
        double above = tops[i] - tops[i - MIN(i, together - 1)];

        if (above + row_height(fitter, fit, i, true) > fitter->area.height)
            return false;
        tops[i + 1] =
            tops[i] + MIN(row_height(fitter, fit, i, false), fitter->area.height) + fit->gap;
    }
    return true;
}

/* Breaking terms is dear, so the widest line stands for all but the live one. */
static bool has_height_broken(const Fitter *fitter, const MpBoardFit *fit, guint together)
{
    double height = row_height(fitter, fit, fitter->widest, true);

    if (height <= fitter->area.height && MIN(together, fitter->end - fitter->first) > 1)
        height += fit->gap + row_height(fitter, fit, fitter->widest, false);
    return height <= fitter->area.height &&
           row_height(fitter, fit, fitter->lines->live, true) <= fitter->area.height;
}

static bool try_size(const Fitter *fitter, Goal goal, Shape shape, double size, MpBoardFit *fit)
{
    double words = CLAMP(0.7 * size, SMALLEST_WORDS * fitter->unit, LARGEST_WORDS * fitter->unit);

    *fit = (MpBoardFit){.size = size,
                        .gap = (shape.stacks || goal.breaks ? 2 : 1) * ROW_GAP * size,
                        .lanes = fitter->lanes,
                        .lane_width = fitter->area.width + LANE_GAP * fitter->unit,
                        .word_size = size < size_at(fitter, SMALL) / 2 ? 2 * size : words,
                        .stacks = shape.stacks,
                        .reasons_above = shape.reasons_above || fitter->lines->is_claim,
                        .breaks = goal.breaks};
    return place_columns(fitter, fit) &&
           (goal.breaks ? has_height_broken : has_height)(fitter, fit, goal.together);
}

/* The highest rung of the goal at which it is met, by halving; or MP_NONE. */
static guint find_rung(const Fitter *fitter, Goal goal, Shape shape, MpBoardFit *best)
{
    guint found = MP_NONE;
    guint rung = goal.bottom;
    MpBoardFit fit;

    while (true) {
        if (try_size(fitter, goal, shape, size_at(fitter, rung), &fit)) {
            found = rung;
            *best = fit;
        } else {
            goal.top = rung + 1;
        }
        if (found == MP_NONE || goal.top >= found)
            return found;
        rung = (goal.top + found - 1) / 2;
    }
}

/* By how many rungs a shape must beat an earlier one. The later shapes are harder to read down, so
 * they must gain much where the terms are large enough already. */
static guint least_gain(Shape shape, Shape earlier, guint earlier_rung)
{
    if (earlier_rung <= COMFORTABLE)
        return 9;
    return shape.reasons_above == earlier.reasons_above ? 2 : 3;
}

static bool meet_goal(const Fitter *fitter, Goal goal, MpBoardFit *best)
{
    guint best_rung = MP_NONE;

    for (gsize i = 0; i < G_N_ELEMENTS(shapes); i++) {
        guint gain = least_gain(shapes[i], (Shape){best->stacks, best->reasons_above}, best_rung);

        if ((shapes[i].stacks && fitter->columns == 1) || best_rung < goal.top + gain)
            continue;
        goal.bottom = MIN(goal.bottom, best_rung - gain);
        best_rung = MIN(best_rung, find_rung(fitter, goal, shapes[i], best));
    }
    return best_rung != MP_NONE;
}

/* Trees are tall, so the lines of a derivation follow each other from left to right, in as many
 * lanes as leave them large enough. */
static bool fit_lanes(Fitter *fitter, MpBoardFit *fit)
{
    static const Goal large = {ALL, 1, false, 0, COMFORTABLE + 2};
    static const Goal legible = {ALL, 1, false, 0, LEGIBLE};
    MpRect whole = fitter->area;
    double gap = LANE_GAP * fitter->unit;

    survey(fitter, ALL);
    for (fitter->lanes = MIN(fitter->end, MOST_LANES); fitter->lanes > 1; fitter->lanes--) {
        fitter->area.width = (whole.width + gap) / fitter->lanes - gap;
        if (find_rung(fitter, fitter->lanes > 2 ? large : legible, (Shape){false, true}, fit) !=
            MP_NONE) {
            fit->is_lasting = true;
            return true;
        }
    }
    fitter->area = whole;
    return meet_goal(fitter, legible, fit);
}

/* A short derivation spreads into the height that it leaves. */
static void spread_rows(const Fitter *fitter, MpBoardFit *fit)
{
    MpBoardFit wider = *fit;

    for (guint i = 0; i < MOST_SPREADING && !fit->breaks && fit->lanes == 1; i++) {
        wider.gap += ROW_GAP * fit->size;
        if (!has_height(fitter, &wider, ALL))
            return;
        *fit = wider;
    }
}

/* The user's size, or the largest under it at which the live line is whole. */
static MpBoardFit zoomed(const Fitter *fitter, MpBoardFit fitted, double zoom)
{
    MpBoardFit fit;

    for (guint rung = 0; zoom * pow(RUNG, rung) > MIN(zoom * RUNG, 1); rung++)
        for (guint breaks = 0; breaks < 2; breaks++)
            for (gsize i = 0; i < G_N_ELEMENTS(shapes); i++)
                if (try_size(fitter, (Goal){.together = 1, .breaks = breaks}, shapes[i],
                             fitted.size * zoom * pow(RUNG, rung), &fit)) {
                    fit.is_lasting = fitted.is_lasting;
                    return fit;
                }
    return fitted;
}

guint32 mp_board_most_parts(const MpBoardLines *lines, const MpBoardFit *fit)
{
    guint reach = fit->is_lasting ? ALL : NEAR;
    guint end = MIN(lines->live + reach + 1, lines->lines->len);
    guint32 most = 0;

    for (guint i = lines->live - MIN(lines->live, reach); i < end; i++)
        most = MAX(most, mp_board_line(lines, i)->outline->count);
    return most;
}

MpBoardFit mp_board_fit(MpRowSetter *setter, MpRect area, double unit)
{
    const MpBoardContent *content = setter->content;
    Fitter fitter = {.setter = setter,
                     .lines = content->lines,
                     .columns = mp_board_columns(content),
                     .area = area,
                     .lanes = 1,
                     .unit = unit};
    MpBoardFit fit = {0};
    bool is_met = mp_board_shows_tree(content) && fit_lanes(&fitter, &fit);

    for (gsize i = 0; i < G_N_ELEMENTS(goals) && !is_met; i++) {
        if (i == 0 || goals[i].reach != goals[i - 1].reach)
            survey(&fitter, goals[i].reach);
        is_met = meet_goal(&fitter, goals[i], &fit);
        fit.is_lasting = goals[i].reach == ALL;
    }

    /* A tree of a thousand leaves, or a name of a thousand letters, is smaller still. */
    for (guint rung = LAST; !is_met && rung < 4 * LAST; rung += 4)
        is_met = try_size(&fitter, (Goal){.together = 1, .breaks = true}, (Shape){true, true},
                          size_at(&fitter, rung), &fit);
    if (content->zoom > 0 && content->zoom != 1)
        fit = zoomed(&fitter, fit, content->zoom);
    spread_rows(&fitter, &fit);
    fit.most_parts = mp_board_most_parts(content->lines, &fit);
    return fit;
}
