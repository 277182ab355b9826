#include "document/history/derivation.h"

#include "tutor/sentences.h"

static MpStretch steps_between(const MpHistory *steps, guint32 start, guint32 end)
{
    return (MpStretch){start, end, mp_history_place(steps, start), 0,
                       end - start == 1 ? MP_ONE_STEP : MP_SOME_STEPS};
}

/* A call that is cut short is only steps. */
static MpStretch line_from(const MpTermHistory *history, guint32 index, guint32 start, guint32 end)
{
    const MpCallLine *line =
        index < history->lines->len ? &g_array_index(history->lines, MpCallLine, index) : NULL;

    if (line && line->at != MP_NONE && line->end <= end && mp_lines_end(history, index) == start)
        return (MpStretch){start, line->end, line->at, 1, MP_ONE_CALL};
    return steps_between(history->steps, start, line ? MIN(line->end, end) : end);
}

GArray *mp_derivation(const MpTermHistory *history, guint grain, guint32 start, guint32 end)
{
    GArray *stretches = g_array_new(false, false, sizeof(MpStretch));

    for (guint32 line = mp_lines_before(history, start); start < end; line++) {
        MpStretch next = grain & MP_GRAIN_CALLS ? line_from(history, line, start, end)
                                                : steps_between(history->steps, start, start + 1);
        MpStretch *last =
            stretches->len ? &g_array_index(stretches, MpStretch, stretches->len - 1) : NULL;

        if (last && (grain & MP_GRAIN_GROUPS) &&
            mp_history_stride(history->steps, start)->continues) {
            last->end = next.end;
            last->calls += next.calls;
            last->kind = last->calls ? MP_SOME_CALLS : MP_SOME_STEPS;
        } else {
            g_array_append_val(stretches, next);
        }
        start = next.end;
    }
    return stretches;
}

const char *mp_stretch_arrow(const MpStretch *stretch)
{
    return (const char *const[]){"→", "↠", "⇒", "⇒*"}[stretch->kind];
}

char *mp_stretch_reason(const MpStretch *stretch, const MpTerm *before)
{
    if (stretch->kind == MP_ONE_STEP)
        return mp_step_reason(mp_term_at(before, stretch->at));
    if (stretch->kind != MP_ONE_CALL)
        return stretch->calls ? mp_calls_phrase(stretch->calls)
                              : mp_steps_phrase(stretch->end - stretch->start);

    g_auto(MpCall) call;
    mp_call_init(&call);
    mp_call_find(&call, before, stretch->at);
    return mp_call_reason(&call);
}
