#include "syntax/foreign/latex-commands.h"

#include "syntax/text/span.h"

#include <string.h>

/* Bytes that are searched after a command, which keeps reading linear. */
enum { FURTHEST_USE = 200 };

static const MpLatexCommand commands[] = {
    {"lambda", MP_LATEX_SIGN, "λ"},
    {"hat", MP_LATEX_SIGN, "^"},
    {"widehat", MP_LATEX_SIGN, "^"},
    {"to", MP_LATEX_ARROW, "→"},
    {"rightarrow", MP_LATEX_ARROW, "→"},
    {"longrightarrow", MP_LATEX_ARROW, "→"},
    {"mapsto", MP_LATEX_ARROW, "→"},
    {"longmapsto", MP_LATEX_ARROW, "→"},
    {"leadsto", MP_LATEX_ARROW, "→"},
    {"rightsquigarrow", MP_LATEX_ARROW, "→"},
    {"hookrightarrow", MP_LATEX_ARROW, "→"},
    {"twoheadrightarrow", MP_LATEX_ARROW, "↠"},
    {"longtwoheadrightarrow", MP_LATEX_ARROW, "↠"},
    {"leftarrow", MP_LATEX_ARROW, "←"},
    {"longleftarrow", MP_LATEX_ARROW, "←"},
    {"twoheadleftarrow", MP_LATEX_ARROW, "↞"},
    {"triangleright", MP_LATEX_ARROW, "▷"},
    {"vartriangleright", MP_LATEX_ARROW, "▷"},
    {"rhd", MP_LATEX_ARROW, "▷"},
    {"Rightarrow", MP_LATEX_ARROW, "⇒"},
    {"Longrightarrow", MP_LATEX_ARROW, "⇒"},
    {"implies", MP_LATEX_ARROW, "⇒"},
    {"equiv", MP_LATEX_ARROW, "≡"},
    {"coloneqq", MP_LATEX_ARROW, "≔"},
    {"triangleq", MP_LATEX_ARROW, "≔"},
    {"xrightarrow", MP_LATEX_LONG_ARROW, "→"},
    {"xlongrightarrow", MP_LATEX_LONG_ARROW, "→"},
    {"xmapsto", MP_LATEX_LONG_ARROW, "→"},
    {"xtwoheadrightarrow", MP_LATEX_LONG_ARROW, "↠"},
    {"xRightarrow", MP_LATEX_LONG_ARROW, "⇒"},
    {"xlongequal", MP_LATEX_LONG_ARROW, "="},
    {"overset", MP_LATEX_STACK, ""},
    {"underset", MP_LATEX_STACK, ""},
    {"stackrel", MP_LATEX_STACK, ""},
    {"underbrace", MP_LATEX_BRACE, ""},
    {"overbrace", MP_LATEX_BRACE, ""},
    {"mid", MP_LATEX_SIGN, "|"},
    {"vert", MP_LATEX_SIGN, "|"},
    {"prime", MP_LATEX_SIGN, "'"},
    {"ast", MP_LATEX_SIGN, "*"},
    {"ldots", MP_LATEX_SIGN, "…"},
    {"dots", MP_LATEX_SIGN, "…"},
    {"cdots", MP_LATEX_SIGN, "…"},
    {"ulcorner", MP_LATEX_SIGN, "⌜"},
    {"lceil", MP_LATEX_SIGN, "⌜"},
    {"urcorner", MP_LATEX_SIGN, "⌝"},
    {"rceil", MP_LATEX_SIGN, "⌝"},
    {"{", MP_LATEX_SIGN, "["},
    {"}", MP_LATEX_SIGN, "]"},
    {"_", MP_LATEX_SIGN, "_"},
    {",", MP_LATEX_SIGN, " "},
    {";", MP_LATEX_SIGN, " "},
    {":", MP_LATEX_SIGN, " "},
    {">", MP_LATEX_SIGN, " "},
    {" ", MP_LATEX_SIGN, " "},
    {"quad", MP_LATEX_SIGN, " "},
    {"qquad", MP_LATEX_SIGN, " "},
    {"enspace", MP_LATEX_SIGN, " "},
    {"hfill", MP_LATEX_SIGN, " "},
    {"!", MP_LATEX_SIGN, ""},
    {"underline", MP_LATEX_SIGN, ""},
    {"boxed", MP_LATEX_SIGN, ""},
    {"ensuremath", MP_LATEX_SIGN, ""},
    {"mathrel", MP_LATEX_SIGN, ""},
    {"mathbin", MP_LATEX_SIGN, ""},
    {"mathord", MP_LATEX_SIGN, ""},
    {"left", MP_LATEX_SIGN, ""},
    {"right", MP_LATEX_SIGN, ""},
    {"big", MP_LATEX_SIGN, ""},
    {"Big", MP_LATEX_SIGN, ""},
    {"bigl", MP_LATEX_SIGN, ""},
    {"bigr", MP_LATEX_SIGN, ""},
    {"Bigl", MP_LATEX_SIGN, ""},
    {"Bigr", MP_LATEX_SIGN, ""},
    {"allowbreak", MP_LATEX_SIGN, ""},
    {"nobreak", MP_LATEX_SIGN, ""},
    {"nonumber", MP_LATEX_SIGN, ""},
    {"notag", MP_LATEX_SIGN, ""},
    {"displaystyle", MP_LATEX_SIGN, ""},
    {"textstyle", MP_LATEX_SIGN, ""},
    {"itshape", MP_LATEX_SIGN, ""},
    {"upshape", MP_LATEX_SIGN, ""},
    {"small", MP_LATEX_SIZE, ""},
    {"footnotesize", MP_LATEX_SIZE, ""},
    {"scriptsize", MP_LATEX_SIZE, ""},
    {"normalsize", MP_LATEX_SIZE, ""},
    {"tiny", MP_LATEX_SIZE, ""},
    {"noindent", MP_LATEX_SIGN, ""},
    {"centering", MP_LATEX_SIGN, ""},
    {"selectfont", MP_LATEX_SIGN, ""},
    {"fontsize", MP_LATEX_SETTING, ""},
    {"setlength", MP_LATEX_SETTING, ""},
    {"scalebox", MP_LATEX_BOX, ""},
    {"pause", MP_LATEX_SIGN, ""},
    {"onslide", MP_LATEX_SIGN, ""},
    {"uncover", MP_LATEX_SIGN, ""},
    {"visible", MP_LATEX_SIGN, ""},
    {"only", MP_LATEX_SIGN, ""},
    {"alpha", MP_LATEX_LETTER, "α"},
    {"beta", MP_LATEX_LETTER, "β"},
    {"gamma", MP_LATEX_LETTER, "γ"},
    {"delta", MP_LATEX_LETTER, "δ"},
    {"epsilon", MP_LATEX_LETTER, "ε"},
    {"varepsilon", MP_LATEX_LETTER, "ε"},
    {"zeta", MP_LATEX_LETTER, "ζ"},
    {"eta", MP_LATEX_LETTER, "η"},
    {"theta", MP_LATEX_LETTER, "θ"},
    {"vartheta", MP_LATEX_LETTER, "θ"},
    {"iota", MP_LATEX_LETTER, "ι"},
    {"kappa", MP_LATEX_LETTER, "κ"},
    {"mu", MP_LATEX_LETTER, "μ"},
    {"nu", MP_LATEX_LETTER, "ν"},
    {"xi", MP_LATEX_LETTER, "ξ"},
    {"pi", MP_LATEX_LETTER, "π"},
    {"rho", MP_LATEX_LETTER, "ρ"},
    {"varsigma", MP_LATEX_LETTER, "ς"},
    {"sigma", MP_LATEX_LETTER, "σ"},
    {"tau", MP_LATEX_LETTER, "τ"},
    {"upsilon", MP_LATEX_LETTER, "υ"},
    {"phi", MP_LATEX_LETTER, "φ"},
    {"varphi", MP_LATEX_LETTER, "φ"},
    {"chi", MP_LATEX_LETTER, "χ"},
    {"psi", MP_LATEX_LETTER, "ψ"},
    {"omega", MP_LATEX_LETTER, "ω"},
    {"Gamma", MP_LATEX_LETTER, "Γ"},
    {"Delta", MP_LATEX_LETTER, "Δ"},
    {"Theta", MP_LATEX_LETTER, "Θ"},
    {"Lambda", MP_LATEX_LETTER, "Λ"},
    {"Xi", MP_LATEX_LETTER, "Ξ"},
    {"Pi", MP_LATEX_LETTER, "Π"},
    {"Sigma", MP_LATEX_LETTER, "Σ"},
    {"Phi", MP_LATEX_LETTER, "Φ"},
    {"Psi", MP_LATEX_LETTER, "Ψ"},
    {"Omega", MP_LATEX_LETTER, "Ω"},
    {"i", MP_LATEX_LETTER, "i"},
    {"j", MP_LATEX_LETTER, "j"},
    {"mathit", MP_LATEX_FONT, ""},
    {"mathrm", MP_LATEX_FONT, ""},
    {"mathsf", MP_LATEX_FONT, ""},
    {"mathtt", MP_LATEX_FONT, ""},
    {"mathbf", MP_LATEX_FONT, ""},
    {"text", MP_LATEX_FONT, ""},
    {"textit", MP_LATEX_FONT, ""},
    {"textrm", MP_LATEX_FONT, ""},
    {"textsf", MP_LATEX_FONT, ""},
    {"texttt", MP_LATEX_FONT, ""},
    {"textbf", MP_LATEX_FONT, ""},
    {"textnormal", MP_LATEX_FONT, ""},
    {"emph", MP_LATEX_FONT, ""},
    {"mbox", MP_LATEX_FONT, ""},
    {"operatorname", MP_LATEX_FONT, ""},
    {"textcolor", MP_LATEX_DECORATION, ""},
    {"color", MP_LATEX_DECORATION, ""},
    {"label", MP_LATEX_DECORATION, ""},
    {"tag", MP_LATEX_DECORATION, ""},
    {"hspace", MP_LATEX_DECORATION, " "},
    {"phantom", MP_LATEX_DECORATION, " "},
    {"hphantom", MP_LATEX_DECORATION, " "},
    {"vphantom", MP_LATEX_DECORATION, " "},
    {"tikz", MP_LATEX_DRAWING, ""},
    {"begin", MP_LATEX_BEGIN, ""},
    {"end", MP_LATEX_END, ""},
};

const char *mp_latex_command_end(const char *backslash)
{
    const char *end = backslash + 1;

    if (!g_ascii_isalpha(*end))
        return g_ascii_isprint(*end) ? end + 1 : end;
    while (g_ascii_isalpha(*end))
        end++;
    return end;
}

const MpLatexCommand *mp_latex_command(const char *backslash)
{
    const char *name = backslash + 1;
    gsize length = (gsize)(mp_latex_command_end(backslash) - name);

    for (gsize i = 0; length && i < G_N_ELEMENTS(commands); i++)
        if (*commands[i].name == *name && strncmp(commands[i].name, name, length) == 0 &&
            !commands[i].name[length])
            return &commands[i];
    return NULL;
}

const char *mp_latex_skip_bracket(const char *p, const char brackets[static 2])
{
    guint depth = 0;

    if (*p != brackets[0])
        return p;
    do {
        depth += *p == brackets[0];
        depth -= *p == brackets[1];
        p++;
    } while (*p && depth);
    return p;
}

const char *mp_latex_accent(const char *backslash)
{
    static const char signs[] = "`'^~=u.\"rHvc";
    static const char *const marks[] = {"\u0300", "\u0301", "\u0302", "\u0303", "\u0304", "\u0306",
                                        "\u0307", "\u0308", "\u030a", "\u030b", "\u030c", "\u0327"};
    const char *sign = backslash[1] ? strchr(signs, backslash[1]) : NULL;

    return sign && backslash[2] == '{' ? marks[sign - signs] : NULL;
}

static bool is_in_name(char c)
{
    return g_ascii_isalnum(c) || c == '_' || c == '\'';
}

static bool at_dot(const char *p)
{
    return *p == '.' || g_str_has_prefix(p, "->") || g_str_has_prefix(p, "→");
}

/* Whether the rest of `\to x. x` could follow: further names, and a dot. */
static bool could_bind(const char *p)
{
    while (!at_dot(p) && (is_in_name(*p) || (*p && strchr(" \t,", *p)) || (guchar)*p >= 0x80 ||
                          (*p == '\n' && (p[1] == ' ' || p[1] == '\t'))))
        p++;
    return at_dot(p);
}

/* Whether the word that ends here is used as a variable further on in the line. */
static bool is_used_later(const char *word, const char *after, const char *end)
{
    gsize length = (gsize)(after - word);

    for (const char *p = after + 1; p + length <= MIN(end, after + FURTHEST_USE); p++)
        if (strncmp(p, word, length) == 0 && !is_in_name(p[-1]) && p[-1] != '\\' &&
            !is_in_name(p[length]))
            return true;
    return false;
}

/* In `\end \x. end` a command's name is bound, and another binder follows. But `t \to \x. x` has an
 * arrow, so a command that stands for something is taken for a name only if it is used as one. */
static bool is_bound_name(const MpLatexCommand *command, const char *backslash, const char *end)
{
    const char *after = mp_latex_command_end(backslash);
    const char *p = after;

    while (p < MIN(end, after + FURTHEST_USE) &&
           (is_in_name(*p) || strchr(" \t,", *p) ||
            (*p == '\\' && (g_ascii_isalpha(p[1]) || p[1] == '_'))))
        p++;
    return (at_dot(p) || g_str_has_prefix(p, "\\[")) &&
           (!*command->text || is_used_later(backslash + 1, after, end));
}

typedef struct {
    bool certain;
    bool lambda;          /* \lambda x. x */
    bool dotted_lambda;   /* \lambda. x, which is ours unless there are indices */
    bool index, variable; /* a variable that is called lambda */
} Signs;

/* Returns where to look next. */
static const char *weigh_command(Signs *signs, const char *backslash, const char *end)
{
    const char *after = mp_latex_command_end(backslash);

    if (!g_ascii_isalpha(backslash[1])) {
        signs->certain |= (backslash[1] && strchr(",;:!)]", backslash[1])) ||
                          (backslash[1] == '[' && after == end);
        return backslash + 1;
    }
    if (after - backslash == 2)
        return after;
    if (*after == '{' || g_str_has_prefix(after, "[HTML]"))
        signs->certain = true;
    else if (after - backslash == 7 && g_str_has_prefix(backslash, "\\lambda") &&
             !g_ascii_isdigit(*after))
        *(at_dot(after + strspn(after, " ")) ? &signs->dotted_lambda : &signs->lambda) = true;
    else if (!at_dot(after) && mp_latex_command(backslash))
        signs->certain |=
            !could_bind(after) && !is_bound_name(mp_latex_command(backslash), backslash, end);
    return after;
}

static const char *weigh_word(Signs *signs, const char *word)
{
    const char *end = word;

    while (is_in_name(*end))
        end++;
    signs->index |= g_ascii_isdigit(*word);
    signs->variable |= end - word == 6 && g_str_has_prefix(word, "lambda");
    signs->certain |= end[-1] == '_' && *end == '{';
    return end;
}

bool mp_line_is_latex(const char *line)
{
    const char *end = mp_end_of_line(line);
    const char *p = line + strspn(line, " \t");
    Signs signs = {.certain = *p == '$'};

    if (*p == '%')
        return false;
    while (p < end && !signs.certain && *p != '#' && !(p[0] == '-' && p[1] == '-' && p[2] != '>'))
        if (*p == '\\')
            p = weigh_command(&signs, p, end);
        else
            p = is_in_name(*p) ? weigh_word(&signs, p) : p + 1;
    return signs.certain ||
           (!signs.variable && (signs.lambda || (signs.dotted_lambda && signs.index)));
}
