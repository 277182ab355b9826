#include "base/key-names.h"

static void test_a_mac_has_command_for_ctrl(void)
{
    static const char *const cases[][2] = {
        {"<Control><Shift>s", "<Meta><Shift>s"},
        {"<Control>plus <Control>minus", "<Meta>plus <Meta>minus"},
        {"Page_Up <Alt>Left", "Page_Up <Meta>bracketleft"},
        {"<Control>h <Control>m <Control>space <Control>question",
         "<Control>h <Control>m <Control>space <Control>question"},
        {"Ctrl+L types λ, and Ctrl+M a hat.", "Cmd+L types λ, and Ctrl+M a hat."},
        {"Ctrl+click, Ctrl+minus, Ctrl+Home", "Cmd+click, Cmd+minus, Cmd+Home"},
        {"Ctrl+?, Ctrl+H, Ctrl+Space", "Ctrl+?, Ctrl+H, Ctrl+Space"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *changed = mp_mac_keys(cases[i][0]);

        g_assert_cmpstr(changed, ==, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/key-names/a-mac-has-command-for-ctrl", test_a_mac_has_command_for_ctrl);
    return g_test_run();
}
