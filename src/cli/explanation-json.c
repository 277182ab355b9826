#include "cli/explanation-json.h"

#include "cli/cli.h"
#include "notation/excerpt.h"
#include "notation/print.h"
#include "tutor/sentences.h"

enum { LARGEST_EXCERPT = 10000, MOST_JUDGEMENTS = 1000 };

static void add_derivation(MpJsonWriter *json, const MpExplanation *explanation)
{
    static const char *const rules[] = {"bind", "same-constructor", "decompose", "fail", "wait"};
    const GArray *derivation = explanation->match.derivation;

    mp_json_begin_list(json, "derivation");
    for (guint i = 0; i < MIN(derivation->len, MOST_JUDGEMENTS); i++) {
        const MpJudgement *judgement = &g_array_index(derivation, MpJudgement, i);

        mp_json_begin_object(json, NULL);
        mp_json_add_text(json, "rule", rules[judgement->rule]);
        mp_json_add_text(json, "result", mp_verdict_name(judgement->verdict));
        mp_json_add_integer(json, "level", judgement->level);
        mp_json_add_position(json, "pattern", explanation->term,
                             explanation->at + judgement->pattern_at);
        mp_json_add_position(json, "argument", explanation->term,
                             explanation->at + judgement->argument_at);
        mp_json_end_object(json);
    }
    mp_json_end_list(json);
}

static void add_substitution(MpJsonWriter *json, const MpExplanation *explanation)
{
    mp_json_begin_object(json, "substitution");
    for (guint32 j = 1; explanation->match.verdict == MP_SUCCESS && j <= explanation->match.arity;
         j++) {
        g_autoptr(MpOutline) value =
            mp_excerpt(explanation->loaded, explanation->term,
                       explanation->at + explanation->match.bindings[j - 1].at,
                       (MpOutlineOptions){.budget = LARGEST_EXCERPT});
        g_autofree char *text = mp_outline_text(value, MP_PRINT_NAMED);

        mp_json_add_text(json, mp_binder_name(explanation->redex->function->binder, j), text);
    }
    mp_json_end_object(json);
}

static void add_renamings(MpJsonWriter *json, const GArray *renamings)
{
    mp_json_begin_list(json, "renamed");
    for (guint i = 0; i < renamings->len; i++) {
        const MpRenaming *renaming = &g_array_index(renamings, MpRenaming, i);

        mp_json_begin_object(json, NULL);
        mp_json_add_text(json, "from", renaming->from);
        mp_json_add_text(json, "to", renaming->to);
        mp_json_add_text(json, "captures",
                         renaming->sort == MP_VARIABLE ? "variable" : "matchable");
        mp_json_add_text(json, "value_of", renaming->substituted);
        mp_json_end_object(json);
    }
    mp_json_end_list(json);
}

static void add_stages(MpJsonWriter *json, const MpExplanation *explanation)
{
    static const char *const operations[] = {"raise-argument", "raise-variables",
                                             "raise-matchables", "substitute", "lower"};

    mp_json_begin_list(json, "stages");
    for (guint i = 0; i < explanation->stages->len; i++) {
        const MpStage *stage = &g_array_index(explanation->stages, MpStage, i);
        g_autofree char *before =
            mp_term_text(explanation->loaded, stage->before, MP_PRINT_INDEXED, LARGEST_EXCERPT);
        g_autofree char *after =
            mp_term_text(explanation->loaded, stage->after, MP_PRINT_INDEXED, LARGEST_EXCERPT);

        mp_json_begin_object(json, NULL);
        mp_json_add_text(json, "operation", operations[stage->kind]);
        mp_json_add_integer(json, "times", MAX(stage->times, 1));
        mp_json_add_text(json, "before", before);
        mp_json_add_text(json, "after", after);
        mp_json_begin_list(json, "changed");
        for (guint c = 0; c < stage->changed->len; c++)
            mp_json_add_position(json, NULL, stage->after, mp_places_get(stage->changed, c));
        mp_json_end_list(json);
        mp_json_end_object(json);
    }
    mp_json_end_list(json);
}

char *mp_explanation_json(const MpExplanation *explanation, const char *text)
{
    static const char *const causes[] = {NULL,       "clash",  "shape",    "abstraction",
                                         "repeated", "domain", "undecided"};
    MpJsonWriter *json = &(MpJsonWriter){.text = g_string_new(NULL), .tight = true};

    mp_json_begin_object(json, NULL);
    mp_json_add_position(json, "at", explanation->term, explanation->at);
    mp_json_add_text(json, "result", mp_verdict_name(explanation->match.verdict));
    if (explanation->cause)
        mp_json_add_text(json, "cause", causes[explanation->cause]);
    add_derivation(json, explanation);
    add_substitution(json, explanation);
    add_renamings(json, explanation->renamings);
    add_stages(json, explanation);
    mp_json_add_flag(json, "agree", explanation->agree);
    mp_json_add_text(json, "text", text);
    mp_json_end_object(json);
    return g_string_free(json->text, false);
}
