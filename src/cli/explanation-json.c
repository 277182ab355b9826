#include "cli/explanation-json.h"

#include "notation/excerpt.h"
#include "notation/print.h"
#include "tutor/sentences.h"

#include <json-glib/json-glib.h>

enum { LARGEST_EXCERPT = 10000, MOST_JUDGEMENTS = 1000 };

static void add_text(JsonBuilder *json, const char *member, const char *text)
{
    json_builder_add_string_value(json_builder_set_member_name(json, member), text);
}

static void add_number(JsonBuilder *json, const char *member, gint64 number)
{
    json_builder_add_int_value(json_builder_set_member_name(json, member), number);
}

static void add_position(JsonBuilder *json, const char *member, const MpTerm *term, MpPlace at)
{
    g_autofree char *position = mp_place_to_position(term, at);

    json_builder_add_string_value(member ? json_builder_set_member_name(json, member) : json,
                                  position);
}

static void begin_list(JsonBuilder *json, const char *member)
{
    json_builder_begin_array(json_builder_set_member_name(json, member));
}

static void add_derivation(JsonBuilder *json, const MpExplanation *explanation)
{
    static const char *const rules[] = {"bind", "same-constructor", "decompose", "fail", "wait"};
    const GArray *derivation = explanation->match.derivation;

    begin_list(json, "derivation");
    for (guint i = 0; i < MIN(derivation->len, MOST_JUDGEMENTS); i++) {
        const MpJudgement *judgement = &g_array_index(derivation, MpJudgement, i);

        json_builder_begin_object(json);
        add_text(json, "rule", rules[judgement->rule]);
        add_text(json, "result", mp_verdict_name(judgement->verdict));
        add_number(json, "level", judgement->level);
        add_position(json, "pattern", explanation->term, explanation->at + judgement->pattern_at);
        add_position(json, "argument", explanation->term, explanation->at + judgement->argument_at);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

static void add_substitution(JsonBuilder *json, const MpExplanation *explanation)
{
    json_builder_begin_object(json_builder_set_member_name(json, "substitution"));
    for (guint32 j = 1; explanation->match.verdict == MP_SUCCESS && j <= explanation->match.arity;
         j++) {
        g_autoptr(MpOutline) value =
            mp_excerpt(explanation->loaded, explanation->term,
                       explanation->at + explanation->match.bindings[j - 1].at,
                       (MpOutlineOptions){.budget = LARGEST_EXCERPT});
        g_autofree char *text = mp_outline_text(value, MP_PRINT_NAMED);

        add_text(json, mp_binder_name(explanation->redex->function->binder, j), text);
    }
    json_builder_end_object(json);
}

static void add_renamings(JsonBuilder *json, const GArray *renamings)
{
    begin_list(json, "renamed");
    for (guint i = 0; i < renamings->len; i++) {
        const MpRenaming *renaming = &g_array_index(renamings, MpRenaming, i);

        json_builder_begin_object(json);
        add_text(json, "from", renaming->from);
        add_text(json, "to", renaming->to);
        add_text(json, "captures", renaming->sort == MP_VARIABLE ? "variable" : "matchable");
        add_text(json, "value_of", renaming->substituted);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

static void add_stages(JsonBuilder *json, const MpExplanation *explanation)
{
    static const char *const operations[] = {"raise-argument", "raise-variables",
                                             "raise-matchables", "substitute", "lower"};

    begin_list(json, "stages");
    for (guint i = 0; i < explanation->stages->len; i++) {
        const MpStage *stage = &g_array_index(explanation->stages, MpStage, i);
        g_autofree char *before =
            mp_term_text(explanation->loaded, stage->before, MP_PRINT_INDEXED, LARGEST_EXCERPT);
        g_autofree char *after =
            mp_term_text(explanation->loaded, stage->after, MP_PRINT_INDEXED, LARGEST_EXCERPT);

        json_builder_begin_object(json);
        add_text(json, "operation", operations[stage->kind]);
        add_number(json, "times", MAX(stage->times, 1));
        add_text(json, "before", before);
        add_text(json, "after", after);
        begin_list(json, "changed");
        for (guint c = 0; c < stage->changed->len; c++)
            add_position(json, NULL, stage->after, mp_places_get(stage->changed, c));
        json_builder_end_object(json_builder_end_array(json));
    }
    json_builder_end_array(json);
}

char *mp_explanation_json(const MpExplanation *explanation, const char *text)
{
    static const char *const causes[] = {NULL,       "clash",  "shape",    "abstraction",
                                         "repeated", "domain", "undecided"};
    g_autoptr(JsonBuilder) json = json_builder_new();

    json_builder_begin_object(json);
    add_position(json, "at", explanation->term, explanation->at);
    add_text(json, "result", mp_verdict_name(explanation->match.verdict));
    if (explanation->cause)
        add_text(json, "cause", causes[explanation->cause]);
    add_derivation(json, explanation);
    add_substitution(json, explanation);
    add_renamings(json, explanation->renamings);
    add_stages(json, explanation);
    json_builder_add_boolean_value(json_builder_set_member_name(json, "agree"), explanation->agree);
    add_text(json, "text", text);

    g_autoptr(JsonNode) root = json_builder_get_root(json_builder_end_object(json));
    return json_to_string(root, false);
}
