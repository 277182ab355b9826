#include "syntax/lexing/haskell.h"

#include "syntax/lexing/arrows.h"
#include "syntax/text/characters.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define OPERATOR_SIGNS "+-*/<>=&$!%"

typedef enum {
    SIGN,      /* wherever it stands */
    WORD,      /* wherever it stands as a whole word */
    STATEMENT, /* a word that starts a line, before a capitalised one */
} Form;

#define NO_TYPES N_("Remove the line, or make it a comment with --. Nothing here has a type.")
#define NO_DECLARATIONS                                                                            \
    N_("Remove the line. Any capitalised name is a constructor, and needs no declaration.")
#define NO_MODULES N_("Remove the line. A file stands alone, and defines all that it uses.")
#define NO_STRINGS N_("Use constructors and lists of them, as in [A, B, C].")

static const struct {
    const char *text;
    Form form;
    const char *message, *mend;
} features[] = {
    {"::", SIGN, N_("there are no type signatures"), NO_TYPES},
    {"∷", SIGN, N_("there are no type signatures"), NO_TYPES},
    {"data", STATEMENT, N_("there are no declarations of types"), NO_DECLARATIONS},
    {"type", STATEMENT, N_("there are no declarations of types"), NO_DECLARATIONS},
    {"newtype", STATEMENT, N_("there are no declarations of types"), NO_DECLARATIONS},
    {"class", STATEMENT, N_("there are no type classes"), NO_TYPES},
    {"instance", STATEMENT, N_("there are no type classes"), NO_TYPES},
    {"import", STATEMENT, N_("there are no modules"), NO_MODULES},
    {"import qualified", STATEMENT, N_("there are no modules"), NO_MODULES},
    {"module", STATEMENT, N_("there are no modules"), NO_MODULES},
    {"where", WORD, N_("there is no “where”"),
     N_("Write let x = t in s, or give the helper equations of its own, above or below.")},
    {"<-", SIGN, N_("there are no list comprehensions and no “do” blocks"),
     N_("Write a function that goes through the list, such as map or filter.")},
    {"`", SIGN, N_("a function cannot stand between its arguments"),
     N_("Write it first, without backquotes: plus m n")},
    {"@", SIGN, N_("a pattern cannot be named with @"),
     N_("Write the pattern again on the right side, or take the argument apart with “case”.")},
    {"\"", SIGN, N_("there are no strings or characters"), NO_STRINGS},
    {"'", SIGN, N_("there are no strings or characters"), NO_STRINGS},
    {"{-", SIGN, N_("there are no block comments"), N_("Start each line of a comment with --.")},
};

/* The function that a textbook would define in place of an operator. */
static const struct {
    const char *sign, *mend;
} operators[] = {
    {"+", N_("Write S n for n + 1, or define plus: plus 0 n = n; plus (S m) n = S (plus m n)")},
    {"-", N_("Match S n to get n - 1, as in: pred (S n) = n. No number is negative.")},
    {"++", N_("Define append: append [] ys = ys; append (x : xs) ys = x : append xs ys")},
    {"$", N_("Use parentheses: f (g x)")},
};

static bool has_feature(const char *text, bool starts_line, const char *feature, Form form)
{
    if (*text != *feature || !g_str_has_prefix(text, feature))
        return false;

    const char *after = text + strlen(feature);
    if (form == STATEMENT)
        return starts_line && *after == ' ' && g_ascii_isupper(after[strspn(after, " ")]);
    return form == SIGN || !(mp_is_letter(mp_plain_at(after)) || g_ascii_isdigit(*after) ||
                             *after == '_' || *after == '\'');
}

/* The length of an operator such as + or <=, or 0. The signs of a definition or a claim are none.
 */
static gsize operator_length(const char *text)
{
    MpRelation relation;
    gsize length = g_str_has_prefix(text, "||") ? 2 : strspn(text, OPERATOR_SIGNS);

    return *text == '=' || (length && mp_read_arrow(text, &relation)) ? 0 : length;
}

static void describe_operator(const char *text, gsize length, MpHaskell *found)
{
    g_autofree char *sign = g_strndup(text, MIN(length, 4));

    *found = (MpHaskell){text + length, g_strdup_printf(_("there is no operator %s"), sign),
                         _("The only operator is the colon. Define a function by equations, and "
                           "write it before its arguments: leq x y")};
    for (gsize i = 0; i < G_N_ELEMENTS(operators); i++)
        if (g_str_equal(sign, operators[i].sign))
            found->mend = _(operators[i].mend);
}

bool mp_find_haskell(const char *text, bool starts_line, MpHaskell *found)
{
    for (gsize i = 0; i < G_N_ELEMENTS(features); i++)
        if (has_feature(text, starts_line, features[i].text, features[i].form)) {
            *found = (MpHaskell){text + strlen(features[i].text), g_strdup(_(features[i].message)),
                                 _(features[i].mend)};
            return true;
        }

    gsize length = operator_length(text);
    if (length)
        describe_operator(text, length, found);
    return length > 0;
}

bool mp_is_product(const char *star)
{
    return *star == '*' && (g_ascii_isalnum(star[1]) || star[1] == '(');
}
