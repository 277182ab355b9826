#include "syntax/reading/directives.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const char *const use_names[] = {"letters", "numerals", "prelude", "indices-from-0"};

char *mp_uses_parse(const char *option, const char *names, guint *uses)
{
    g_auto(GStrv) words = g_strsplit_set(names, ", \t", -1);
    const char *unknown = "";

    for (char **word = words; *word; word++) {
        guint i = 0;

        if (!**word)
            continue;
        while (i < G_N_ELEMENTS(use_names) && !g_str_equal(*word, use_names[i]))
            i++;
        unknown = i < G_N_ELEMENTS(use_names) ? NULL : *word;
        if (unknown)
            break;
        *uses |= 1U << i;
    }
    return unknown ? g_strdup_printf(_("%s cannot be “%s”; choose from: %s"), option, unknown,
                                     MP_USE_NAMES)
                   : NULL;
}

void mp_offer_use(MpProgram *program, MpUse use)
{
    g_autofree char *line = g_strdup_printf("%%use %s\n", use_names[g_bit_nth_lsf(use, -1)]);
    const char *after_note = program->text;

    if (!program->diagnostics.keeps_last)
        return;
    while (g_str_has_prefix(after_note, "--|") && strchr(after_note, '\n'))
        after_note = strchr(after_note, '\n') + 1;

    guint32 offset = (guint32)(after_note - program->text);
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

/* directive := "%" ("rules" NAME | "use" (NAME ","?)+ | "forbid" "clicks") */
static void read_directive(MpProgram *program, MpSpan span, bool *chose_rules)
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
    } else {
        mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, span,
                    _("there is no such directive"));
        mp_suggest(&program->diagnostics,
                   _("There are %%use, %%rules and %%forbid. A comment starts with -- or #."));
    }
    if (error)
        mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, span, "%s", error);
}

void mp_read_directives(MpProgram *program, MpLexer lexer)
{
    bool chose_rules = false;

    if (!strchr(lexer.text, '%') && !strstr(lexer.text, "％"))
        return;
    for (MpToken token = mp_lexer_next(&lexer); token.kind != MP_TOKEN_END;
         token = mp_lexer_next(&lexer))
        if (token.kind == MP_TOKEN_DIRECTIVE)
            read_directive(program, token.span, &chose_rules);
}
