#include "homework/exercises.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { MOST_RULINGS = 500 };

GArray *mp_rule_on_links(MpProgram *program, MpWatch *watch)
{
    const GArray *links = mp_program_links(program);
    GArray *rulings = g_array_new(false, false, sizeof(MpRuling));

    g_array_set_clear_func(rulings, (GDestroyNotify)mp_ruling_clear);
    for (guint i = 0; i < MIN(links->len, MOST_RULINGS) && !mp_watch_cancelled(watch); i++) {
        const MpLink *link = &g_array_index(links, MpLink, i);
        MpRuling ruling = link->flawed ? mp_ruled(MP_NOT_SETTLED, NULL)
                                       : mp_check_link(program, link, MP_DEFAULT_TERMS,
                                                       MP_RULING_UNDERLINES, watch);

        g_array_append_val(rulings, ruling);
    }
    return rulings;
}

bool mp_could_be_sheet(MpProgram *program)
{
    const GArray *claims = mp_program_named_claims(program);
    bool has_open = false;

    if (mp_program_has_errors(program) || strlen(mp_program_text(program)) > MP_LONGEST_SUBMISSION)
        return false;
    for (guint i = 0; i < claims->len && !has_open; i++)
        has_open = mp_exercise_is_open(program, &g_array_index(claims, MpNamedClaim, i));

    g_autofree char *flaw = has_open ? mp_sheet_flaw(program) : NULL;
    return has_open && !flaw;
}

static void take_grade(MpExercise *exercise, const MpGrade *grade, MpProgress if_it_holds)
{
    exercise->progress = grade->holds           ? if_it_holds
                         : grade->is_unfinished ? MP_EXERCISE_UNFINISHED
                                                : MP_EXERCISE_WRONG;
    exercise->points = grade->exercise->points;
    exercise->why = grade->holds ? NULL : g_strdup(grade->why);
    exercise->departs = grade->departs;
}

/* MpSymbol → MpGrade, of the exercises that the sheet leaves open. One that it does not was
 * answered before the sheet was first seen, and may have been changed then. */
static GHashTable *grades_by_name(MpProgram *sheet, const GArray *grades)
{
    GHashTable *by_name = g_hash_table_new(NULL, NULL);

    for (guint i = 0; grades && i < grades->len; i++) {
        MpGrade *grade = &g_array_index(grades, MpGrade, i);

        if (mp_exercise_is_open(sheet, grade->exercise))
            g_hash_table_insert(by_name, (gpointer)grade->exercise->name, grade);
    }
    return by_name;
}

/* `last` is the program's last claim of that name. `grade` may be NULL. */
static MpExercise exercise_of(MpProgram *program, const MpNamedClaim *claim,
                              const MpNamedClaim *last, const MpGrade *grade, const GArray *rulings)
{
    MpExercise exercise = {.name = claim->name,
                           .points = claim->points,
                           .progress = MP_EXERCISE_UNRULED,
                           .counts = claim == last};

    if (claim != last) {
        exercise.progress = MP_EXERCISE_WRONG;
        exercise.why = g_strdup_printf(
            _("%s is answered on line %u and again on line %u, but only the last counts: keep one "
              "of them."),
            claim->name, claim->line, last->line);
    } else if (grade) {
        take_grade(&exercise, grade, MP_EXERCISE_DONE);
    } else if (rulings && claim->first_link + claim->link_count <= rulings->len) {
        g_auto(MpGrade) alone = mp_mark_alone(program, claim, rulings);

        take_grade(&exercise, &alone, MP_EXERCISE_UNVERIFIED);
    }
    return exercise;
}

static void clear_exercise(gpointer data)
{
    g_free(((MpExercise *)data)->why);
}

GArray *mp_exercises(MpProgram *program, MpProgram *sheet, const GArray *rulings,
                     const MpWatch *watch)
{
    const char *text = mp_program_text(program);
    const GArray *claims = mp_program_named_claims(program);
    GArray *exercises = g_array_sized_new(false, false, sizeof(MpExercise), claims->len);
    g_autoptr(GArray) grades =
        sheet && rulings && strlen(text) <= MP_LONGEST_SUBMISSION
            ? mp_mark_watched(sheet, text, MP_DEFAULT_TERMS, MP_RULING_UNDERLINES, watch)
            : NULL;
    g_autoptr(GHashTable) known = grades_by_name(sheet, grades);
    g_autoptr(GHashTable) last = g_hash_table_new(NULL, NULL);

    g_array_set_clear_func(exercises, clear_exercise);
    for (guint i = 0; i < claims->len; i++) {
        MpNamedClaim *claim = &g_array_index(claims, MpNamedClaim, i);

        g_hash_table_insert(last, (gpointer)claim->name, claim);
    }
    for (guint i = 0; i < claims->len; i++) {
        const MpNamedClaim *claim = &g_array_index(claims, MpNamedClaim, i);
        MpExercise exercise = exercise_of(program, claim, g_hash_table_lookup(last, claim->name),
                                          g_hash_table_lookup(known, claim->name), rulings);

        g_array_append_val(exercises, exercise);
    }
    for (guint i = 0; grades && i < grades->len; i++) {
        const MpGrade *grade = &g_array_index(grades, MpGrade, i);
        MpExercise missing = {.name = grade->exercise->name, .counts = true, .is_missing = true};

        if (g_hash_table_contains(last, missing.name) ||
            !g_hash_table_contains(known, missing.name))
            continue;
        take_grade(&missing, grade, MP_EXERCISE_DONE);
        g_array_append_val(exercises, missing);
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
        [MP_EXERCISE_DONE] = "✓",  [MP_EXERCISE_UNVERIFIED] = "(✓)", [MP_EXERCISE_UNFINISHED] = "○",
        [MP_EXERCISE_WRONG] = "✗", [MP_EXERCISE_UNRULED] = "…",
    };

    return signs[progress];
}
