#include "cli/explanation-json.h"

#include "document/storage/json-text.h"
#include "notation/excerpt.h"
#include "notation/print.h"
#include "tutor/sentences.h"

#include <string.h>

enum { LARGEST_EXCERPT = 10000, MOST_JUDGEMENTS = 1000 };

/* `member` is NULL in a list. */
static GString *begin_value(GString *json, const char *member)
{
    if (json->len && !strchr("[{", json->str[json->len - 1]))
        g_string_append_c(json, ',');
    if (member) {
        mp_json_append_string(json, member);
        g_string_append_c(json, ':');
    }
    return json;
}

static void add_text(GString *json, const char *member, const char *text)
{
    mp_json_append_string(begin_value(json, member), text);
}

static void add_number(GString *json, const char *member, guint32 number)
{
    g_string_append_printf(begin_value(json, member), "%u", number);
}

static void add_position(GString *json, const char *member, const MpTerm *term, MpPlace at)
{
    g_autofree char *position = mp_place_to_position(term, at);

    add_text(json, member, position);
}

static void begin_list(GString *json, const char *member)
{
    g_string_append_c(begin_value(json, member), '[');
}

static void begin_object(GString *json, const char *member)
{
    g_string_append_c(begin_value(json, member), '{');
}

static void add_derivation(GString *json, const MpExplanation *explanation)
{
    static const char *const rules[] = {"bind", "same-constructor", "decompose", "fail", "wait"};
    const GArray *derivation = explanation->match.derivation;

    begin_list(json, "derivation");
    for (guint i = 0; i < MIN(derivation->len, MOST_JUDGEMENTS); i++) {
        const MpJudgement *judgement = &g_array_index(derivation, MpJudgement, i);

        begin_object(json, NULL);
        add_text(json, "rule", rules[judgement->rule]);
        add_text(json, "result", mp_verdict_name(judgement->verdict));
        add_number(json, "level", judgement->level);
        add_position(json, "pattern", explanation->term, explanation->at + judgement->pattern_at);
        add_position(json, "argument", explanation->term, explanation->at + judgement->argument_at);
        g_string_append_c(json, '}');
    }
    g_string_append_c(json, ']');
}

static void add_substitution(GString *json, const MpExplanation *explanation)
{
    begin_object(json, "substitution");
    for (guint32 j = 1; explanation->match.verdict == MP_SUCCESS && j <= explanation->match.arity;
         j++) {
        g_autoptr(MpOutline) value =
            mp_excerpt(explanation->loaded, explanation->term,
                       explanation->at + explanation->match.bindings[j - 1].at,
                       (MpOutlineOptions){.budget = LARGEST_EXCERPT});
        g_autofree char *text = mp_outline_text(value, MP_PRINT_NAMED);

        add_text(json, mp_binder_name(explanation->redex->function->binder, j), text);
    }
    g_string_append_c(json, '}');
}

static void add_renamings(GString *json, const GArray *renamings)
{
    begin_list(json, "renamed");
    for (guint i = 0; i < renamings->len; i++) {
        const MpRenaming *renaming = &g_array_index(renamings, MpRenaming, i);

        begin_object(json, NULL);
        add_text(json, "from", renaming->from);
        add_text(json, "to", renaming->to);
        add_text(json, "captures", renaming->sort == MP_VARIABLE ? "variable" : "matchable");
        add_text(json, "value_of", renaming->substituted);
        g_string_append_c(json, '}');
    }
    g_string_append_c(json, ']');
}

static void add_stages(GString *json, const MpExplanation *explanation)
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

        begin_object(json, NULL);
        add_text(json, "operation", operations[stage->kind]);
        add_number(json, "times", MAX(stage->times, 1));
        add_text(json, "before", before);
        add_text(json, "after", after);
        begin_list(json, "changed");
        for (guint c = 0; c < stage->changed->len; c++)
            add_position(json, NULL, stage->after, mp_places_get(stage->changed, c));
        g_string_append(json, "]}");
    }
    g_string_append_c(json, ']');
}

char *mp_explanation_json(const MpExplanation *explanation, const char *text)
{
    static const char *const causes[] = {NULL,       "clash",  "shape",    "abstraction",
                                         "repeated", "domain", "undecided"};
    GString *json = g_string_new(NULL);

    begin_object(json, NULL);
    add_position(json, "at", explanation->term, explanation->at);
    add_text(json, "result", mp_verdict_name(explanation->match.verdict));
    if (explanation->cause)
        add_text(json, "cause", causes[explanation->cause]);
    add_derivation(json, explanation);
    add_substitution(json, explanation);
    add_renamings(json, explanation->renamings);
    add_stages(json, explanation);
    g_string_append(begin_value(json, "agree"), explanation->agree ? "true" : "false");
    add_text(json, "text", text);
    return g_string_free(g_string_append_c(json, '}'), false);
}
