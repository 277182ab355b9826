#include "manual/pages.h"

#include "base/installation.h"
#include "base/key-names.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>
#include <stdbool.h>
#include <string.h>

const MpManualPage mp_manual_pages[] = {
    {MP_FIRST_PAGE, N_("A Primer")},
    {"student.md", N_("A Student’s Guide")},
    {"lecturer.md", N_("A Lecturer’s Guide")},
    {"marker.md", N_("A Marker’s Guide")},
    {MP_SYNTAX_CARD, N_("Syntax Card")},
    {"window.md", N_("The Window")},
    {"board.md", N_("The Board")},
    {"trees.md", N_("Syntax Trees")},
    {"debugging.md", N_("Debugging a Program")},
    {"language.md", N_("The Language")},
    {"equations.md", N_("Programs by Equations")},
    {"exercises.md", N_("Exercises")},
    {"calculus.md", N_("The Calculus")},
    {"command-line.md", N_("The Command Line")},
    {"formats.md", N_("File Formats")},
    {"limits.md", N_("Limits")},
    {NULL, NULL},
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
        {"`claim name: t -> ... <- u`", N_("a join: steps from both ends that meet")},
        {"`name = ...`", N_("a definition to write, which the claims that use it test")},
        {"`question name: indices of t`   ·   `answer: ...`",
         N_("a question; also `names of`, `variables of`, `matchables of`, `match of`, `up 0 of`, "
            "`up^ 0 of`, `down 0 of` and `substitute x := u in t`")},
        {"`y, z`   ·   `x := t, y := u`   ·   `none`   ·   `fail`   ·   `wait`",
         N_("answers that list free symbols, or give the result of a match")},
        {"`%use numerals, prelude`",
         N_("Church numerals and the usual definitions; with `letters`, `xy` is `x y`")},
        {"`%use equations`", N_("a program as a textbook writes it, with the five rows below")},
        {"`len (x : xs) = S (len xs)`",
         N_("an equation; functions stand in any order, without `rec`")},
        {"`Just x`   ·   `(a, b)`", N_("a constructor needs no hat; `^Pair a b`")},
        {"`2`   ·   `[a, b]`   ·   `x : xs`",
         N_("short for `S (S Z)`, `a : b : Nil` and `Cons x xs`")},
        {"`case t of [] -> a \\| x : _ -> b`",
         N_("cases, applied to t; each arm may have its own line")},
        {"`if c then a else b`", N_("short for `case c of True -> a \\| False -> b`")},
        {"`--\\| Title`", N_("a note: its first line is a title, and in a lecture it is a slide")},
        {"`--\\| - $\\x. x$ is the identity`",
         N_("in a note, an item of a list and a typeset term")},
        {"`%slide --at 2 root`",
         N_("how a lecture shows the next term; Keep as Slide writes this line for you")},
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

char *mp_manual_text(const char *name)
{
    g_autofree char *path = g_strconcat(MP_RESOURCES "manual/", name, NULL);
    g_autoptr(GBytes) file = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_autofree char *card = file ? NULL : syntax_card();

    return mp_local_keys(file ? g_bytes_get_data(file, NULL) : card);
}

const char *mp_manual_page_of_link(const char *target)
{
    const char *slash = strrchr(target, '/');
    const char *file = slash ? slash + 1 : target;
    g_autofree char *name = g_strndup(file, strcspn(file, "#"));

    for (const MpManualPage *page = mp_manual_pages; page->name; page++)
        if (g_str_equal(name, page->name))
            return page->name;
    return NULL;
}
