#include "base/key-names.h"

#include "system/system.h"

char *mp_mac_keys(const char *written)
{
    static const struct {
        const char *pattern, *replacement;
    } changes[] = {
        {"<Control>(?!([hm]|space|question)\\b)", "<Meta>"},
        {"\\bCtrl\\+(?!([HM]|Space)\\b|\\?)", "Cmd+"},
        /* Option with an arrow moves by words. */
        {"<Alt>Left", "<Meta>bracketleft"},
        {"<Alt>Right", "<Meta>bracketright"},
    };
    char *text = g_strdup(written);

    for (gsize i = 0; i < G_N_ELEMENTS(changes); i++) {
        g_autoptr(GRegex) regex =
            g_regex_new(changes[i].pattern, G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, NULL);
        g_autofree char *before = text;

        text = g_regex_replace_literal(regex, before, -1, 0, changes[i].replacement,
                                       G_REGEX_MATCH_DEFAULT, NULL);
    }
    return text;
}

char *mp_local_keys(const char *written)
{
    return mp_system_has_command_key() ? mp_mac_keys(written) : g_strdup(written);
}
