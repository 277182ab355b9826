#include "homework/exercises.h"

#include <glib/gi18n-lib.h>

static MpProgress progress_at(const MpLink *link, const MpRuling *ruling)
{
    if (mp_link_is_gap(link) || (link->is_implied && !link->ends_eval))
        return MP_EXERCISE_UNFILLED;
    if (!ruling)
        return MP_EXERCISE_UNRULED;
    return ruling->truth == MP_HOLDS ? MP_EXERCISE_DONE : MP_EXERCISE_WRONG;
}

static MpExercise exercise_of(const MpProgram *program, const MpNamedClaim *claim,
                              const GArray *rulings)
{
    MpExercise exercise = {.claim = claim};

    for (guint i = 0; i < claim->link_count; i++) {
        const MpLink *link = mp_claim_link(program, claim, i);
        const MpRuling *ruling = rulings && claim->first_link + i < rulings->len
                                     ? &g_array_index(rulings, MpRuling, claim->first_link + i)
                                     : NULL;
        MpProgress progress = progress_at(link, ruling);

        if (mp_link_is_gap(link) && !exercise.gap)
            exercise.gap = link;
        /* A wrong link matters more than a gap before it. */
        if (progress != MP_EXERCISE_DONE &&
            (!exercise.link || (progress == MP_EXERCISE_WRONG && exercise.progress != progress))) {
            exercise.progress = progress;
            exercise.link = link;
            exercise.why = progress == MP_EXERCISE_WRONG ? ruling->why : NULL;
        }
    }
    if (exercise.progress == MP_EXERCISE_UNFILLED)
        exercise.why = exercise.gap ? mp_unfilled_gap_sentence()
                                    : _("This claim has only its first term, and no link.");
    exercise.can_click = exercise.gap && !claim->by_hand && !mp_program_has_errors(program) &&
                         !exercise.gap->arrow.relation.backwards &&
                         exercise.gap->arrow.relation.kind != MP_LINK_EQUAL &&
                         exercise.gap->arrow.relation.kind != MP_LINK_ETA;
    return exercise;
}

GArray *mp_exercises(const MpProgram *program, const GArray *rulings)
{
    const GArray *claims = mp_program_named_claims(program);
    GArray *exercises = g_array_sized_new(false, false, sizeof(MpExercise), claims->len);

    for (guint i = 0; i < claims->len; i++) {
        MpExercise exercise =
            exercise_of(program, &g_array_index(claims, MpNamedClaim, i), rulings);

        g_array_append_val(exercises, exercise);
    }
    return exercises;
}

char *mp_points_text(guint64 hundredths)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    return g_strdup(g_ascii_formatd(text, sizeof text, "%.12g", (double)hundredths / 100));
}

const char *mp_progress_sign(MpProgress progress)
{
    static const char *const signs[] = {
        [MP_EXERCISE_DONE] = "✓",
        [MP_EXERCISE_UNFILLED] = "○",
        [MP_EXERCISE_WRONG] = "✗",
        [MP_EXERCISE_UNRULED] = "…",
    };

    return signs[progress];
}
