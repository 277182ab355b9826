/* A formula is rewritten in one pass, a character or a command at a time, by read_character. Each
 * read_… function deals with the source from `out->next` on, and ends in write_part for what
 * belongs to the term or in leave_out for what does not. */
#include "syntax/foreign/latex.h"

#include "syntax/foreign/latex-commands.h"
#include "syntax/foreign/latex-labels.h"
#include "syntax/foreign/latex-preamble.h"
#include "syntax/text/characters.h"

#include <string.h>

/* What stands in braces. */
typedef struct {
    const char *closing; /* the text that its } stands for */
    bool is_name;        /* it is, or lies in, one name */
    bool is_subscript;   /* of digits */
    bool is_braced;      /* by \underbrace or \overbrace, whose label follows it */
} Group;

typedef struct {
    MpRewriting *out;
    GArray *groups;
    Group coming; /* what the last command makes of the next { */
    guint environments, arrays;
    bool in_math; /* between dollars, or their like */
    bool in_picture, in_node;
    bool parted; /* a letter that comes next starts another name */
    bool begun;  /* before that, a space would indent the statement */
    bool new_row;
    const char *row; /* where it starts, arrays aside */
    bool row_has_term;
    MpKnownNames *known;
    gsize arrow_end; /* in the plain text, of the last arrow with its labels; or 0 */
    bool has_link;
    bool tried_reason; /* one has been looked for since the last part of a term */
    bool is_in_binder; /* after a λ and before its dot */
    bool awaits_body;  /* the last part was that dot */
} Latex;

static Group innermost(const Latex *latex)
{
    return latex->groups->len ? g_array_index(latex->groups, Group, latex->groups->len - 1)
                              : (Group){0};
}

static const char *skip_spaces(const char *p)
{
    return p + strspn(p, " \t");
}

/* Writes a part of the term in place of the source up to `end`; NULL writes the source itself. */
static void write_part(Latex *latex, const char *end, const char *text)
{
    MpRewriting *out = latex->out;
    gunichar first = g_utf8_get_char(text ? text : out->next);
    bool is_blank = !first || first == ' ' || first == '\t';
    bool is_parted = latex->parted && (g_unichar_isalpha(first) || g_unichar_isdigit(first));

    if (!is_blank) {
        if (latex->begun && (latex->new_row || is_parted))
            mp_rewriting_replace(out, out->next, latex->new_row ? MP_NEW_ROW : " ");
        latex->parted = latex->new_row = latex->tried_reason = false;
        latex->has_link &= first != ';';
        latex->awaits_body = first == '.' && latex->is_in_binder;
        latex->is_in_binder =
            first == MP_LAMBDA || first == '\\' || (latex->is_in_binder && first != '.');
        latex->begun = latex->row_has_term = true;
    } else if (!latex->begun) {
        text = "";
    }
    if (text)
        mp_rewriting_replace(out, end, text);
    else
        mp_rewriting_keep(out, end);
}

/* Leaves out what is no part of the term. Something left open must not swallow the file unseen. */
static void leave_out(Latex *latex, const char *end)
{
    if (!*end && strchr(latex->out->next, '\n'))
        write_part(latex, g_utf8_next_char(latex->out->next), MP_UNKNOWN_COMMAND);
    mp_rewriting_drop(latex->out, end);
}

static void open_group(Latex *latex, const char *end)
{
    Group group = latex->coming;

    latex->parted |= !innermost(latex).is_name;
    group.is_name |= innermost(latex).is_name;
    group.is_subscript |= innermost(latex).is_subscript;
    g_array_append_val(latex->groups, group);
    latex->coming = (Group){0};
    mp_rewriting_drop(latex->out, end);
}

static void close_group(Latex *latex, const char *end)
{
    Group group = innermost(latex);

    if (!latex->groups->len) {
        write_part(latex, end, NULL);
        return;
    }
    g_array_set_size(latex->groups, latex->groups->len - 1);
    write_part(latex, end, group.closing ? group.closing : "");
    latex->parted |= !innermost(latex).is_name;
    if (group.is_braced && (*end == '_' || *end == '^'))
        leave_out(latex, mp_latex_argument_end(end + 1));
}

static void write_subscript_digit(Latex *latex, const char *digit)
{
    char lowered[8] = {0};

    g_unichar_to_utf8(0x2080 + (gunichar)(*digit - '0'), lowered);
    write_part(latex, digit + 1, lowered);
}

/* Adds the labels that are raised or lowered here, as in ^{*}_{\beta}, and gives their end. */
static const char *read_scripts(const char *p, MpArrowLabel *label)
{
    for (;;) {
        const char *script = skip_spaces(p);

        if (*script != '_' && *script != '^')
            return p;

        const char *start = skip_spaces(script + 1);
        const char *end = mp_latex_argument_end(start);
        MpArrowLabel with = *label;

        if (*start == '\\' && *end == '{') /* \to_\mathrm{\beta} */
            end = mp_latex_argument_end(end);
        /* After ^, a letter or a digit is our own matchable; after _, [x] is a binder list. */
        if (start == end || !mp_read_arrow_label(start, end, &with) ||
            (!with.is_starred && !*with.rule) ||
            (*script == '^' && (g_ascii_isalnum(start[*start == '{']) || (guchar)*start >= 0x80)))
            return p;
        *label = with;
        p = end;
    }
}

/* Writes an arrow, whose source ends at `end`, with those labels and any that follow it. */
static void write_arrow(Latex *latex, const char *end, const char *shaft, MpArrowLabel label)
{
    bool is_equals_sign = g_str_equal(shaft, "=");

    end = read_scripts(end, &label);

    g_autofree char *arrow =
        label.defines && (is_equals_sign || g_str_equal(shaft, "≡"))
            ? g_strdup("=")
            : g_strconcat(
                  shaft, label.is_starred && !is_equals_sign && !g_str_equal(shaft, "↠") ? "*" : "",
                  *label.rule ? "_" : "", label.rule, *label.rule ? " " : "", NULL);
    const char *line_end = memchr(latex->out->next, '\n', (gsize)(end - latex->out->next));
    write_part(latex, line_end ? line_end : end, arrow);
    latex->has_link |= !latex->is_in_binder && *end != '_';
    latex->is_in_binder = false;
    latex->arrow_end = latex->out->plain->len;
    if (line_end)
        leave_out(latex, end);
}

/* \xrightarrow[below]{above}. A label that names no rule is a reason. */
static void read_long_arrow(Latex *latex, const char *below, const char *shaft)
{
    const char *above = mp_latex_skip_bracket(below, "[]");
    const char *end = mp_latex_argument_end(above);
    MpArrowLabel label = {0};

    mp_read_arrow_label(below, above, &label);
    mp_read_arrow_label(above, end, &label);
    write_arrow(latex, end, shaft, label);
}

/* \overset{label}{\to}. On anything but an arrow the label is left out. */
static void read_stack(Latex *latex, const char *first)
{
    const char *second = skip_spaces(mp_latex_argument_end(first));
    const char *sign = skip_spaces(second + (*second == '{'));
    const MpLatexCommand *command = *sign == '\\' ? mp_latex_command(sign) : NULL;
    MpArrowLabel label = {0};

    if (*sign != '=' && !(command && command->role == MP_LATEX_ARROW)) {
        leave_out(latex, second);
        return;
    }
    mp_read_arrow_label(first, second, &label);
    read_scripts(mp_latex_argument_end(sign), &label);
    write_arrow(latex, mp_latex_argument_end(second), command ? command->text : "=", label);
}

/* An arrow that is typed as a character is dealt with as if a command had given it. */
static bool read_typed_arrow(Latex *latex, const char *p)
{
    static const char *const shafts[] = {"->>", "->", "==", "=>", "=", "→", "↠", "⇒", "≡"};

    for (gsize i = 0; i < G_N_ELEMENTS(shafts); i++)
        if (*p == *shafts[i] && g_str_has_prefix(p, shafts[i])) {
            write_arrow(latex, p + strlen(shafts[i]), shafts[i], (MpArrowLabel){0});
            return true;
        }
    return false;
}

/* x_{1} is x₁, x_{i} is x_i, and what stands under λ or under an arrow is a binder list. */
static void read_subscript(Latex *latex, const char *p)
{
    const GString *plain = latex->out->plain;
    const char *before = plain->str + plain->len - MIN(plain->len, 3);
    bool lists = g_str_has_suffix(before, "λ") || g_str_has_suffix(before, "→") ||
                 g_str_has_suffix(before, "->");

    if (g_ascii_isdigit(p[1])) {
        for (p++; g_ascii_isdigit(*p); p++)
            write_subscript_digit(latex, p);
        return;
    }
    if (p[1] == '{') {
        bool bracketed = p[2] == '[' || g_str_has_prefix(p + 2, "\\{");

        lists &= !bracketed && !g_ascii_isdigit(p[2]);
        write_part(latex, p + 1, g_ascii_isdigit(p[2]) ? "" : (const char *[]){"_", "_["}[lists]);
        latex->coming =
            (Group){.closing = lists ? "]" : NULL, .is_subscript = g_ascii_isdigit(p[2])};
        open_group(latex, p + 2);
    } else {
        write_part(latex, p + 1, NULL);
    }
    latex->parted = false;
    latex->coming.is_name = p[1] == '\\'; /* keeps \alpha next to its underscore */
}

/* A raised star or prime joins what it follows. Any other ^ is our own hat. */
static void read_superscript(Latex *latex, const char *p)
{
    const char *raised = p + 1 + (p[1] == '{');
    bool joins =
        *raised == '*' || g_str_has_prefix(raised, "\\ast") || g_str_has_prefix(raised, "\\prime");

    write_part(latex, p + 1, joins ? "" : "^");
}

/* Past the cells that are left in this row. */
static const char *end_of_row(const char *p)
{
    guint depth = 0;

    for (; *p; p = *p == '\\' ? mp_latex_command_end(p) : p + 1) {
        bool ends = g_str_has_prefix(p, "\\end{");

        if (!depth && (ends || g_str_has_prefix(p, "\\\\")))
            break;
        depth += g_str_has_prefix(p, "\\begin{") ? 1 : 0;
        depth -= ends;
    }
    return p;
}

/* After an empty cell come the other notation and the reason, which are no part of the term. */
static void read_tab(Latex *latex, const char *p)
{
    const char *cell = skip_spaces(p + 1);

    if (g_str_has_prefix(cell, "\\quad") || g_str_has_prefix(cell, "\\qquad"))
        cell = skip_spaces(mp_latex_command_end(cell));
    if (*cell == '&' && latex->row_has_term && latex->environments)
        leave_out(latex, end_of_row(cell));
    else
        write_part(latex, p + 1, " ");
}

static bool at_indexed_lambda(const char *p)
{
    if (!g_str_has_prefix(p, "\\lambda"))
        return false;
    p = skip_spaces(mp_latex_command_end(p));
    return g_str_has_prefix(p, "_{") && g_ascii_isdigit(p[2]);
}

static bool is_indented(const char *cell)
{
    cell = skip_spaces(cell);
    return g_str_has_prefix(cell, "\\hspace") || g_str_has_prefix(cell, "\\q");
}

/* Whether an index such as 1_{1}, or \lambda_{1}, comes before the next row end. */
static bool row_has_index(const char *p)
{
    for (; *p && !g_str_has_prefix(p, "\\\\"); p++)
        if ((g_ascii_isdigit(*p) && g_str_has_prefix(p + 1 + (p[1] == '}'), "_{")) ||
            at_indexed_lambda(p))
            return true;
    return false;
}

/* A row of an array, or one that is indented, goes on with the row before. */
static void read_row_end(Latex *latex, const char *p)
{
    const char *end = p + 2;

    if (*end == '[' && (g_ascii_isdigit(end[1]) || end[1] == '-' || end[1] == '.'))
        end = mp_latex_skip_bracket(end, "[]");

    const char *row = end + strspn(end, " \t\r\n");
    /* Our export may put the same term, with indices, under the one with names. */
    if (!latex->arrays && *row == '&' && !is_indented(row + 1) && latex->row_has_term &&
        !row_has_index(latex->row) && row_has_index(row)) {
        leave_out(latex, end_of_row(row));
        latex->row = row;
        return;
    }
    leave_out(latex, end);
    latex->row = latex->arrays ? latex->row : row;
    latex->parted = true;
    latex->row_has_term &= latex->arrays > 0;
    latex->new_row |= !latex->arrays && *row != '&' && !is_indented(row);
}

static const char *read_environment(Latex *latex, const char *name, bool begins)
{
    const char *end = mp_latex_skip_bracket(name, "{}");
    bool is_array = g_str_has_prefix(name, "{array}");

    if (g_str_has_prefix(name, "{document}"))
        return end;
    if (g_str_has_prefix(name, "{tikzpicture}")) {
        latex->in_picture = begins;
    } else if (!begins) {
        latex->environments -= latex->environments > 0;
        latex->arrays -= is_array && latex->arrays;
    } else {
        latex->environments++;
        latex->arrays += is_array;
        if (end[0] == '[' && end[1] && end[2] == ']' && strchr("tcb", end[1]))
            end += 3;
        if (is_array || g_str_has_prefix(name, "{tabular}") || g_str_has_prefix(name, "{alignat") ||
            g_str_has_prefix(name, "{alignedat"))
            end = mp_latex_skip_bracket(end, "{}");
    }
    return end;
}

/* An anchor for an arrow is nothing, but a letter that is drawn as an outline cannot be read. */
static void read_drawing(Latex *latex, const char *options)
{
    const char *body = skip_spaces(mp_latex_skip_bracket(options, "[]"));
    const char *end = *body == '{' ? mp_latex_skip_bracket(body, "{}") : body + strcspn(body, ";");

    if (g_strstr_len(body, end - body, "\\fill"))
        write_part(latex, options, MP_UNKNOWN_COMMAND);
    leave_out(latex, end + (*body != '{' && *end));
}

/* The end of its group, or of its line. */
static const char *end_of_remark(const char *p)
{
    while (*p && *p != '}' && !mp_line_end_length(p))
        p = *p == '{' ? mp_latex_skip_bracket(p, "{}") : p + 1;
    return p;
}

/* Past those that are no part of the term. */
static const char *skip_arguments(const Latex *latex, MpLatexRole role, const char *p)
{
    switch (role) {
    case MP_LATEX_DECORATION:
        return mp_latex_skip_bracket(mp_latex_skip_bracket(p + (*p == '*'), "[]"), "{}");
    case MP_LATEX_SETTING:
        return mp_latex_skip_bracket(
            *p == '\\' ? mp_latex_command_end(p) : mp_latex_skip_bracket(p, "{}"), "{}");
    case MP_LATEX_BOX:
        p = mp_latex_skip_bracket(p, "{}");
        return latex->in_math || (*p == '{' && p[1] == '$') ? p : mp_latex_skip_bracket(p, "{}");
    case MP_LATEX_SIZE:
        return innermost(latex).is_name || (!latex->in_math && g_ascii_isalpha(*p))
                   ? end_of_remark(p)
                   : p;
    default:
        return p;
    }
}

static void read_known_command(Latex *latex, const MpLatexCommand *command, const char *end)
{
    bool is_apart =
        command->role == MP_LATEX_LETTER && !innermost(latex).is_name && !latex->coming.is_name;
    const char *next = g_ascii_isalpha(*command->name) && command->role != MP_LATEX_LETTER
                           ? skip_spaces(end)
                           : end;

    latex->parted |= is_apart;
    write_part(latex, end, command->text);
    latex->parted |= is_apart || latex->coming.is_name;
    latex->coming = (Group){.is_name = command->role == MP_LATEX_FONT,
                            .is_braced = command->role == MP_LATEX_BRACE};
    if (command->role == MP_LATEX_DRAWING) {
        read_drawing(latex, next);
        return;
    }
    if (command->role == MP_LATEX_BEGIN || command->role == MP_LATEX_END)
        next = read_environment(latex, next, command->role == MP_LATEX_BEGIN);
    else if (*next == '<' && !*command->text)
        next = mp_latex_skip_bracket(next, "<>"); /* Beamer's overlays */
    else if (command->role != MP_LATEX_DECORATION && *command->text &&
             !g_str_equal(command->name, "lambda"))
        next = end; /* the space after it parts it from what follows */
    leave_out(latex, skip_arguments(latex, command->role, next));
}

/* \[x,y] is our own binder, and any other \[ starts a formula. */
static bool is_math_bracket(const char *p)
{
    if (p[1] != '[')
        return p[1] && strchr("()]", p[1]);
    for (p += 2; g_ascii_isalnum(*p) || (*p && strchr(" ,_'", *p));)
        p++;
    return *p != ']';
}

static void read_command(Latex *latex, const char *p)
{
    const char *end = mp_latex_command_end(p);
    const MpLatexCommand *command = mp_latex_command(p);

    if (p[1] == '\\') {
        read_row_end(latex, p);
    } else if (is_math_bracket(p)) {
        latex->in_math = p[1] == '(' || p[1] == '[';
        write_part(latex, end, " ");
    } else if (mp_latex_accent(p)) {
        latex->coming = (Group){.closing = mp_latex_accent(p), .is_name = true};
        mp_rewriting_drop(latex->out, end);
    } else if (command && command->role == MP_LATEX_ARROW) {
        write_arrow(latex, end, command->text, (MpArrowLabel){0});
    } else if (command && command->role == MP_LATEX_LONG_ARROW) {
        read_long_arrow(latex, skip_spaces(end), command->text);
    } else if (command && command->role == MP_LATEX_STACK) {
        read_stack(latex, skip_spaces(end));
    } else if (command && (end - p > 2 || !g_ascii_isalpha(p[1]) || innermost(latex).is_name)) {
        read_known_command(latex, command, end);
    } else if (end - p > 2 && *end != '.') {
        write_part(latex, end, MP_UNKNOWN_COMMAND);
    } else {
        write_part(latex, p + 1, NULL); /* our own \x. x */
    }
}

/* Of a picture only the formulas in its nodes count. */
static void skip_picture(Latex *latex, const char *p)
{
    while (*p && *p != '$' && !g_str_has_prefix(p, "\\end{tikzpicture}"))
        p++;
    leave_out(latex, p + (*p == '$'));
    latex->in_picture = false;
    latex->in_node = *p == '$';
}

/* Whether the plain text ends, but for spaces, in something that an argument could follow. */
static bool is_after_term(const Latex *latex)
{
    const GString *plain = latex->out->plain;
    const char *end = plain->str + plain->len;

    while (end > plain->str && (end[-1] == ' ' || end[-1] == *MP_SOFT_LINE_END))
        end--;
    if (!latex->row_has_term || end <= plain->str + latex->arrow_end)
        return false;

    gunichar last = g_utf8_get_char(g_utf8_prev_char(end));
    return mp_is_letter(last) || g_unichar_isdigit(last) || g_unichar_ismark(last) ||
           mp_subscript_digit(last) >= 0 || g_utf8_strchr(")'*,⌝…", -1, last) ||
           (last == '.' && latex->has_link && !latex->awaits_body);
}

/* Leaves out a reason, if one starts here or after the spaces that do. */
static bool read_reason(Latex *latex, const char *p)
{
    const char *end = NULL;

    if (!latex->tried_reason && strchr("\\&~", *p) && !innermost(latex).is_name &&
        !latex->coming.is_name) {
        latex->tried_reason = true;
        end = is_after_term(latex) ? mp_latex_reason_end(p, latex->known, latex->has_link) : NULL;
    }
    if (end)
        leave_out(latex, end);
    return end;
}

static void read_dollar(Latex *latex, const char *p)
{
    bool ends_claim = latex->in_math && !latex->in_node && latex->has_link && is_after_term(latex);

    mp_rewriting_drop(latex->out, p + 1 + (p[1] == '$' && !latex->in_node));
    latex->in_math ^= !latex->in_node;
    latex->in_picture = latex->in_node;
    latex->in_node = false;
    latex->parted = true;

    const char *prose_end = ends_claim ? mp_latex_prose_end(latex->out->next, latex->known) : NULL;
    if (prose_end)
        mp_rewriting_drop(latex->out, prose_end);
}

static void read_character(Latex *latex, const char *p)
{
    /* Our export follows a redex with {}^{\bullet} and the like. */
    if (g_str_has_prefix(p, "{}^{\\") && !g_str_has_prefix(p, "{}^{\\prime"))
        leave_out(latex, mp_latex_skip_bracket(p + 3, "{}"));
    else if (*p == '%' || *p == '#' ||
             (p[0] == '-' && p[1] == '-' && p[2] != '>' && !g_str_has_prefix(p, "--->")))
        mp_rewriting_drop(latex->out, mp_end_of_line(p));
    else if (g_str_has_prefix(p, "--->"))
        mp_rewriting_keep(latex->out, mp_end_of_line(p)); /* for its warning */
    else if (read_reason(latex, p) || read_typed_arrow(latex, p))
        return;
    else if (*p == '\\')
        read_command(latex, p);
    else if (*p == '{')
        open_group(latex, p + 1);
    else if (*p == '}')
        close_group(latex, p + 1);
    else if (*p == '_')
        read_subscript(latex, p);
    else if (*p == '^')
        read_superscript(latex, p);
    else if (*p == '&')
        read_tab(latex, p);
    else if (*p == '$')
        read_dollar(latex, p);
    else if (g_ascii_isdigit(*p) && innermost(latex).is_subscript)
        write_subscript_digit(latex, p);
    else
        write_part(latex, g_utf8_next_char(p), *p == '~' ? " " : NULL);
}

/* Up to the end of the line, or of the formula if that is further. As in TeX, an empty line ends
 * any formula. */
static void read_formula(MpRewriting *out, MpKnownNames *known)
{
    g_autoptr(GArray) groups = g_array_new(false, false, sizeof(Group));
    Latex latex = {.out = out, .row = out->next, .groups = groups, .known = known};

    while (*out->next) {
        guint line_end = mp_line_end_length(out->next);

        if (latex.in_picture)
            skip_picture(&latex, out->next);
        else if (!line_end)
            read_character(&latex, out->next);
        else if ((latex.in_math || latex.environments || groups->len) &&
                 !mp_line_end_length(skip_spaces(out->next + line_end)))
            mp_rewriting_drop(out, out->next + line_end);
        else
            return;
    }
}

MpRewriting *mp_rewrite_latex(const char *text)
{
    const char *document = mp_latex_document(text);
    MpRewriting *out = document ? mp_rewriting_new(text) : NULL;
    g_autoptr(MpKnownNames) known = NULL;

    if (document)
        mp_rewriting_drop(out, document);
    for (const char *line = out ? out->next : text; *line; line += mp_line_end_length(line)) {
        if (!mp_line_is_latex(line)) {
            line = mp_end_of_line(line);
            continue;
        }
        out = out ? out : mp_rewriting_new(text);
        mp_rewriting_keep(out, skip_spaces(line));
        known = known ? known : mp_known_names_new(out);
        read_formula(out, known);
        line = out->next;
    }
    if (out)
        mp_rewriting_keep(out, out->next + strlen(out->next));
    return out;
}
