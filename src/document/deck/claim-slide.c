#include "document/deck/claim-slide.h"

#include "claims/claims.h"
#include "notation/print.h"

/* A board is given this many lines on each side of the last that shows. */
enum { NEARBY_LINES = 16, MOST_PARTS = 1500, MOST_IN_LEGEND = 12 };

typedef struct {
    MpLoadedTerm *loaded;
    bool makes_calls;
    const MpLink *link; /* that leads to it; NULL in the first */

    /* These are worked out when the line comes near. */
    MpOutline *outline;
    MpTruth truth;
    MpProse *objection; /* NULL if the link holds, or is a gap */
} Line;

struct MpClaimSlide {
    MpProgram *program;
    bool classic, abbreviates;
    GArray *lines;
    guint last;         /* that shows */
    bool shows_verdict; /* on that line */
};

static void clear_line(gpointer data)
{
    Line *line = data;

    mp_loaded_term_unref(line->loaded);
    g_clear_pointer(&line->outline, mp_outline_unref);
    g_clear_pointer(&line->objection, mp_prose_unref);
}

static void add_line(MpClaimSlide *claim, const MpExpression *term, const MpLink *link,
                     MpEnumeration *free)
{
    Line line = {.loaded = mp_program_load_line(claim->program, term, free),
                 .makes_calls = mp_expression_makes_calls(term),
                 .link = link};

    g_array_append_val(claim->lines, line);
}

MpClaimSlide *mp_claim_slide_new(MpProgram *program, const MpSlide *slide, MpView view)
{
    const MpLink *links = &g_array_index(mp_program_links(program), MpLink, slide->first_link);
    g_autoptr(MpEnumeration) free = mp_program_enumeration(program);
    MpClaimSlide *claim = g_new(MpClaimSlide, 1);

    *claim = (MpClaimSlide){.program = program,
                            .classic = view.classic,
                            .abbreviates = view.abbreviates,
                            .lines = g_array_new(false, false, sizeof(Line))};
    g_array_set_clear_func(claim->lines, clear_line);
    add_line(claim, links[0].left, NULL, free);
    for (guint i = 0; i < slide->link_count; i++)
        if (links[i].right && !links[i].is_implied)
            add_line(claim, links[i].right, &links[i], free);
    return claim;
}

void mp_claim_slide_free(MpClaimSlide *claim)
{
    g_array_unref(claim->lines);
    g_free(claim);
}

static void judge(const MpClaimSlide *claim, Line *line)
{
    g_auto(MpRuling) ruling = mp_check_link(claim->program, line->link, MP_DEFAULT_TERMS,
                                            claim->classic ? MP_RULING_CLASSIC : 0, NULL);

    line->truth = ruling.truth;
    if (ruling.truth == MP_HOLDS)
        return;
    line->objection = mp_prose_new(NULL);
    mp_line_add(mp_prose_line(line->objection, MP_LINE_NOTE, 0), mp_piece_words("%s", ruling.why));
}

static const Line *line_at(const MpClaimSlide *claim, guint index)
{
    Line *line = &g_array_index(claim->lines, Line, index);

    if (line->outline)
        return line;
    line->outline = mp_outline_new(line->loaded, line->loaded->term,
                                   &(MpOutlineOptions){.budget = MOST_PARTS,
                                                       .abbreviates = claim->abbreviates,
                                                       .by_calls = line->makes_calls});
    if (line->link && !mp_link_is_gap(line->link))
        judge(claim, line);
    return line;
}

static bool awaits_verdict(const MpClaimSlide *claim)
{
    return !claim->shows_verdict && line_at(claim, claim->last)->objection;
}

static bool is_finished(const MpClaimSlide *claim)
{
    return claim->last + 1 == claim->lines->len && !awaits_verdict(claim);
}

bool mp_claim_slide_advance(MpClaimSlide *claim)
{
    if (is_finished(claim))
        return false;
    claim->shows_verdict = awaits_verdict(claim);
    if (!claim->shows_verdict)
        claim->last++;
    return true;
}

bool mp_claim_slide_back(MpClaimSlide *claim)
{
    if (claim->shows_verdict)
        claim->shows_verdict = false;
    else if (claim->last)
        claim->shows_verdict = line_at(claim, --claim->last)->objection != NULL;
    else
        return false;
    return true;
}

static const char *arrow_of(const MpLink *link)
{
    bool backwards = link->arrow.relation.backwards;

    if (mp_link_is_gap(link))
        return "…";
    switch (link->arrow.relation.kind) {
    case MP_LINK_STEP:
        return backwards ? "←" : "→";
    case MP_LINK_STEPS:
        return backwards ? "↞" : "↠";
    case MP_LINK_CALL:
        return backwards ? "⇐" : "⇒";
    case MP_LINK_CALLS:
        return backwards ? "*⇐" : "⇒*";
    case MP_LINK_CONVERTIBLE:
        return "=β";
    case MP_LINK_ETA:
        return backwards ? "←η" : "→η";
    default:
        return "=";
    }
}

static MpBoardLine board_line(const MpClaimSlide *claim, guint index)
{
    const Line *line = line_at(claim, index);
    MpBoardLine shown = {.outline = mp_outline_ref(line->outline),
                         .arrow = line->link ? arrow_of(line->link) : NULL,
                         .fired = MP_NONE,
                         .position = MP_NONE};

    if (!line->objection)
        return shown;

    /* Room kept for the objection would give the wrong link away. */
    if (index > claim->last || (index == claim->last && !claim->shows_verdict)) {
        shown.judgement = MP_JUDGEMENT_WITHHELD;
        return shown;
    }
    shown.reason = mp_prose_ref(line->objection);
    if (line->truth == MP_DOES_NOT_HOLD)
        shown.judgement = MP_JUDGED_WRONG;
    return shown;
}

void mp_claim_slide_show(MpClaimSlide *claim, MpShownSlide *shown)
{
    guint first = claim->last - MIN(claim->last, NEARBY_LINES);
    const Line *last = line_at(claim, claim->last);

    shown->lines = mp_board_lines_new();
    shown->lines->live = claim->last - first;
    shown->lines->is_claim = true;
    for (guint i = first; i < MIN(claim->lines->len, claim->last + 1 + NEARBY_LINES); i++) {
        MpBoardLine line = board_line(claim, i);

        g_array_append_val(shown->lines->lines, line);
    }
    shown->legend = mp_index_legend(last->loaded, NULL, MOST_IN_LEGEND,
                                    claim->classic && last->outline->pure_lambda);
    shown->is_finished = is_finished(claim);
}
