#include "syntax/reading/directives.h"

#include "syntax/lookup.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const struct {
    const char *name;
    MpUse flag;
} known_uses[] = {
    {"letters", MP_USE_LETTERS}, {"numerals", MP_USE_NUMERALS},
    {"prelude", MP_USE_PRELUDE}, {"indices-from-0", MP_USE_INDICES_FROM_0},
    {"elsa", MP_USE_ELSA},       {"equations", MP_USE_EQUATIONS},
};

char *mp_uses_parse(const char *option, const char *names, guint *uses)
{
    g_auto(GStrv) words = g_strsplit_set(names, ", \t", -1);
    const char *unknown = "";

    for (char **word = words; *word; word++) {
        guint i = 0;

        if (!**word)
            continue;
        while (i < G_N_ELEMENTS(known_uses) && !g_str_equal(*word, known_uses[i].name))
            i++;
        unknown = i < G_N_ELEMENTS(known_uses) ? NULL : *word;
        if (unknown)
            break;
        *uses |= known_uses[i].flag;
    }
    if (!unknown && (*uses & MP_USE_EQUATIONS) &&
        (*uses & (MP_USE_LETTERS | MP_USE_NUMERALS | MP_USE_ELSA)))
        return g_strdup(_("equations cannot be used together with letters, numerals or elsa"));
    return unknown ? g_strdup_printf(_("%s cannot be “%s”; choose from: %s"), option, unknown,
                                     MP_USE_NAMES)
                   : NULL;
}

void mp_offer_use(MpProgram *program, MpUse use)
{
    gsize i = 0;

    if (!program->diagnostics.keeps_last)
        return;
    while (known_uses[i].flag != use)
        i++;

    g_autofree char *line = g_strdup_printf("%%use %s\n", known_uses[i].name);
    guint32 offset = mp_offset_for_first_line(program);
    mp_offer_edit(&program->diagnostics, (MpSpan){offset, offset}, line);
}

/* These give what is wrong, or NULL. */

static char *read_rules(MpProgram *program, const char *name, bool *chosen)
{
    MpRules rules = MP_RULES_PPC;

    if (!mp_rules_parse(name, &rules))
        return g_strdup_printf(_("%s cannot be “%s”; choose from: %s"), "%rules", name,
                               MP_RULES_NAMES);
    if (*chosen)
        return g_strdup(_("the rules of this file are chosen already"));
    program->rules = rules;
    *chosen = true;
    return NULL;
}

static char *read_forbid(MpProgram *program, const char *name)
{
    if (!g_str_equal(name, "clicks"))
        return g_strdup_printf(_("%s cannot be “%s”; choose from: %s"), "%forbid", name, "clicks");
    program->by_hand = true;
    return NULL;
}

/* directive := "%" ("rules" NAME | "use" (NAME ","?)+ | "forbid" "clicks" | "slide" OPTION*) */
static void read_directive(MpProgram *program, MpSpan span, bool *chose_rules, GArray *slides)
{
    g_autofree char *line = mp_span_text(program->text, span);
    g_autofree char *plain = g_utf8_normalize(line, -1, G_NORMALIZE_NFKC);
    const char *text = g_strstrip(plain + 1);
    g_autofree char *keyword = g_strndup(text, strcspn(text, " \t"));
    const char *rest = text + strlen(keyword) + strspn(text + strlen(keyword), " \t");
    g_autofree char *error = NULL;

    if (g_str_equal(keyword, "rules")) {
        error = read_rules(program, rest, chose_rules);
    } else if (g_str_equal(keyword, "use")) {
        error = mp_uses_parse("%use", rest, &program->uses);
    } else if (g_str_equal(keyword, "forbid")) {
        error = read_forbid(program, rest);
    } else if (g_str_equal(keyword, "slide")) {
        g_array_append_val(slides, span);
    } else {
        mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, span,
                    _("there is no such directive"));
        mp_suggest(
            &program->diagnostics,
            _("There are %%use, %%rules, %%forbid and %%slide. A comment starts with -- or #."));
    }
    if (error)
        mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, span, "%s", error);
}

void mp_read_directives(MpProgram *program, MpLexer lexer, GArray *slides)
{
    bool chose_rules = false;

    if (!strchr(lexer.text, '%') && !strstr(lexer.text, "％"))
        return;
    for (MpToken token = mp_lexer_next(&lexer); token.kind != MP_TOKEN_END;
         token = mp_lexer_next(&lexer))
        if (token.kind == MP_TOKEN_DIRECTIVE)
            read_directive(program, token.span, &chose_rules, slides);
}
