#include "app/help/help.h"

#include "app/common/theme.h"
#include "app/help/markdown.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const struct {
    const char *name, *title;
} pages[] = {
    {"card", N_("Syntax Card")},         {"first-lesson.md", N_("A First Lesson")},
    {"window.md", N_("The Window")},     {"language.md", N_("The Language")},
    {"calculus.md", N_("The Calculus")}, {"command-line.md", N_("The Command Line")},
    {"homework.md", N_("Homework")},     {"formats.md", N_("File Formats")},
    {"limits.md", N_("Limits")},
};

static char *syntax_card(void)
{
    static const char *const rows[][2] = {
        {"`x`   ·   `xs'`   ·   `f_1`", N_("a variable")},
        {"`^x`   ·   `^cons`   ·   `x̂`", N_("a matchable; a free one is a constructor")},
        {"`t u v`", N_("application, to the left")},
        {"`\\[x,y] p. t`", N_("binds the matchables x and y in the pattern p, and the variables x "
                              "and y in the body t")},
        {"`\\x y. t`", N_("the λ-calculus: short for `\\[x] ^x. \\[y] ^y. t`")},
        {"`\\[x] p. s \\| r`", N_("cases: if the match fails, r is tried")},
        {"`let a = t in s`", N_("short for `(\\a. s) t`")},
        {"`2_1`   ·   `^2_1`", N_("indices: the second binder out, and its first symbol")},
        {"`\\_2 p. t`", N_("an indexed abstraction that binds two symbols")},
        {"`\\ \\ 2`", N_("classic de Bruijn notation")},
        {"`name = t`", N_("a definition, which costs no step")},
        {"`rec name = t`", N_("a recursive definition")},
        {"`free n, c`", N_("numbers these free symbols first")},
        {"`%rules split-any`",
         N_("breaks a rule of matching; so do `never-wait` and `non-linear`")},
        {"`t => u`   ·   `t =>* u`", N_("claims of one call, and of any number of calls")},
        {"`t -> u`   ·   `t ->* u`   ·   `t == u`",
         N_("claims: one step, any number of steps, equal")},
        {"`claim name: t -> ... -> u`", N_("an exercise, with a gap to fill")},
        {"`%use numerals, prelude`",
         N_("Church numerals and the usual definitions; with `letters`, `xy` is `x y`")},
        {"`-- …`   ·   `# …`", N_("a comment")},
    };
    GString *card = g_string_new(NULL);

    g_string_printf(card, "# %s\n\n| %s | %s |\n|---|---|\n", _("Syntax Card"), _("Type"),
                    _("Meaning"));
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++)
        g_string_append_printf(card, "| %s | %s |\n", rows[i][0], _(rows[i][1]));
    g_string_append_printf(card, "\n%s\n",
                           _("λ and \\ are the same. Ctrl+L types λ, and Ctrl+M a hat."));
    return g_string_free(card, false);
}

static gboolean follow_link(GtkStack *stack, const char *target)
{
    g_autofree char *name = g_strndup(target, strcspn(target, "#"));

    if (gtk_stack_get_child_by_name(stack, name))
        gtk_stack_set_visible_child_name(stack, name);
    return true;
}

/* A page is made when it is first shown. */
static void fill_page(GtkStack *stack)
{
    GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW(gtk_stack_get_visible_child(stack));

    if (!scroller || gtk_scrolled_window_get_child(scroller))
        return;

    g_autofree char *path =
        g_strconcat(MP_RESOURCES "manual/", gtk_stack_get_visible_child_name(stack), NULL);
    g_autoptr(GBytes) file = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_autofree char *text = file ? g_strdup(g_bytes_get_data(file, NULL)) : syntax_card();
    gtk_scrolled_window_set_child(scroller,
                                  mp_markdown_widget(text, G_CALLBACK(follow_link), stack));
}

static void show_help(GtkWindow *parent, const char *page)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(MP_RESOURCES "help.ui");
    GtkWindow *window = GTK_WINDOW(gtk_builder_get_object(builder, "window"));
    GtkStack *stack = GTK_STACK(gtk_builder_get_object(builder, "stack"));

    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++)
        gtk_stack_add_titled(
            stack,
            g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, NULL),
            pages[i].name, _(pages[i].title));
    gtk_stack_set_visible_child_name(stack, page);
    fill_page(stack);
    g_signal_connect(stack, "notify::visible-child", G_CALLBACK(fill_page), NULL);
    gtk_window_set_transient_for(window, parent);
    gtk_window_present(window);
}

static void act_help(MP_ACTION_PARAMETERS)
{
    show_help(data, g_str_equal(g_action_get_name(G_ACTION(action)), "help") ? "first-lesson.md"
                                                                             : "card");
}

static void act_shortcuts(MP_ACTION_PARAMETERS)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(MP_RESOURCES "shortcuts.ui");
    GtkWindow *shortcuts = GTK_WINDOW(gtk_builder_get_object(builder, "shortcuts"));

    gtk_window_set_transient_for(shortcuts, data);
    gtk_window_present(shortcuts);
}

static void act_about(MP_ACTION_PARAMETERS)
{
    adw_show_about_window(
        data, "application-name", "Matchpoint", "application-icon", MP_APPLICATION_ID, "version",
        MP_VERSION, "comments",
        _("A visual step debugger for the Pure Pattern Calculus, after “Pure Pattern Calculus à la "
          "de Bruijn” by Alexis Martín, Alejandro Ríos and Andrés Viso."),
        /* Translators: say here who, or what, made the translation. */
        "translator-credits", _("translator-credits"), NULL);
}

void mp_add_help_actions(GtkApplicationWindow *window)
{
    static const GActionEntry entries[] = {
        {.name = "help", .activate = act_help},
        {.name = "syntax-card", .activate = act_help},
        {.name = "shortcuts", .activate = act_shortcuts},
        {.name = "about", .activate = act_about},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), window);
}
