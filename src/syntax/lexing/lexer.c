#include "syntax/lexing/lexer.h"

#include "syntax/lexing/arrows.h"
#include "syntax/lexing/haskell.h"
#include "syntax/lexing/headings.h"
#include "syntax/text/characters.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { TAB_WIDTH = 8, LONGEST_NAME = 1000, ZERO_WIDTH_SPACE = 0x200b, END_OF_FILE_MARK = 0x1a };

MpLexer mp_lexer(const char *text, const MpRewriting *rewriting)
{
    text = rewriting ? rewriting->plain->str : text;
    return (MpLexer){
        .text = text, .next = text, .rewriting = rewriting, .line = 1, .at_line_start = true};
}

static gunichar peek(const MpLexer *lexer)
{
    return mp_plain_at(lexer->next);
}

static gunichar peek_second(const MpLexer *lexer)
{
    return *lexer->next ? mp_plain_at(g_utf8_next_char(lexer->next)) : 0;
}

static gunichar take(MpLexer *lexer)
{
    gunichar c = peek(lexer);

    lexer->next = g_utf8_next_char(lexer->next);
    return c;
}

static bool accept(MpLexer *lexer, gunichar c)
{
    return peek(lexer) == c && take(lexer);
}

static bool at_comment(const MpLexer *lexer)
{
    if (peek(lexer) != '-')
        return peek(lexer) == '#';

    MpLexer ahead = *lexer;
    take(&ahead);
    return peek(&ahead) == '-' && peek_second(&ahead) != '>';
}

static MpSpan origin_of(const MpLexer *lexer, const char *start, const char *end)
{
    MpSpan span = {(guint32)(start - lexer->text), (guint32)(end - lexer->text)};

    if (lexer->borrowed)
        return (MpSpan){0, 0};
    return lexer->rewriting ? mp_rewriting_origin(lexer->rewriting, span) : span;
}

static void note_false_arrow(MpLexer *lexer)
{
    const char *head = lexer->next + strspn(lexer->next, "-");
    bool follows_term =
        !lexer->at_line_start ||
        (lexer->last_line && lexer->last_line + 1 == lexer->line && head - lexer->next <= 4);

    if (*head == '>' && follows_term)
        lexer->false_arrow = origin_of(lexer, lexer->next, head + 1);
}

static void skip_blanks(MpLexer *lexer)
{
    for (;;) {
        guint line_end = mp_line_end_length(lexer->next);
        gunichar c = peek(lexer);

        if (line_end || c == (gunichar)*MP_NEW_ROW) {
            lexer->next += MAX(line_end, 1);
            lexer->line += line_end > 0;
            lexer->indent = 0;
            lexer->at_line_start = true;
        } else if (accept(lexer, (gunichar)*MP_SOFT_LINE_END)) {
            lexer->line++;
        } else if (c == ' ') {
            if (lexer->at_line_start)
                lexer->indent += *lexer->next == '\t' ? TAB_WIDTH - lexer->indent % TAB_WIDTH : 1;
            take(lexer);
        } else if (mp_is_invisible(c) || c == END_OF_FILE_MARK) {
            take(lexer);
        } else if (at_comment(lexer)) {
            note_false_arrow(lexer);
            lexer->next = mp_end_of_line(lexer->next);
        } else {
            return;
        }
    }
}

static MpTokenKind fail(MpToken *token, const char *message, const char *mend)
{
    token->symbol = mp_symbol(message);
    token->mend = mend;
    return MP_TOKEN_ERROR;
}

static gint plain_digit(gunichar c)
{
    return c >= '0' && c <= '9' ? (gint)(c - '0') : -1;
}

static guint32 add_digit(guint32 number, gint digit)
{
    return number > 100000000 ? G_MAXUINT32 : number * 10 + (guint32)digit;
}

/* subscript := "_" DIGIT+ | SUBSCRIPT_DIGIT+ */
static bool lex_subscript(MpLexer *lexer, guint32 *number)
{
    bool underscored = peek(lexer) == '_' && plain_digit(peek_second(lexer)) >= 0;
    gint (*digit)(gunichar) = underscored ? plain_digit : mp_subscript_digit;

    if (underscored)
        take(lexer);
    if (digit(peek(lexer)) < 0)
        return false;
    for (*number = 0; digit(peek(lexer)) >= 0;)
        *number = add_digit(*number, digit(take(lexer)));
    return true;
}

static bool continues_name(gunichar c)
{
    return mp_is_letter(c) || plain_digit(c) >= 0 || c == '_' || c == '\'' ||
           (c >= 0x80 && !mp_is_invisible(c) &&
            (g_unichar_ismark(c) || mp_subscript_digit(c) >= 0 || c == 0x2033 || c == 0x2034));
}

/* Where each letter is a name, each digit is an index; unless a subscript follows, as in 12_1. */
static const char *end_of_lone_digit(const MpLexer *lexer)
{
    enum { MOST_DIGITS = 8 };
    MpLexer ahead = *lexer;

    if (!lexer->letters || (lexer->numerals && !lexer->under_nameless))
        return NULL;
    take(&ahead);
    for (guint i = 0;
         i < MOST_DIGITS && (plain_digit(peek(&ahead)) >= 0 || peek(&ahead) == MP_COMBINING_HAT);
         i++)
        take(&ahead);
    return lex_subscript(&ahead, &(guint32){0}) ? NULL : g_utf8_next_char(lexer->next);
}

/* index := DIGIT+ subscript?   A dead ^ key turns the first digit into a superscript. */
static MpTokenKind lex_index(MpLexer *lexer, MpToken *token, bool hat)
{
    const char *end = end_of_lone_digit(lexer);

    for (bool raised = true; lexer->next != end; take(lexer)) {
        gunichar c = peek(lexer);

        raised &= mp_superscript_digit(c) >= 0;
        hat |= raised || c == MP_COMBINING_HAT;
        if (raised || plain_digit(c) >= 0)
            token->primary =
                add_digit(token->primary, raised ? mp_superscript_digit(c) : plain_digit(c));
        else if (c != MP_COMBINING_HAT)
            break;
    }
    token->secondary = 1;
    token->bare = !lex_subscript(lexer, &token->secondary);
    hat |= accept(lexer, MP_COMBINING_HAT);
    token->bare &= !hat;
    token->sort = hat ? MP_MATCHABLE : MP_VARIABLE;
    if (!lexer->letters && continues_name(peek(lexer)))
        return fail(token, _("this is neither an index nor a name"),
                    _("An index is written 2 or 2_1, and a name starts with a letter."));
    return MP_TOKEN_INDEX;
}

/* Reads a name into `name`. False if an invisible space leaves in doubt whether it is one or two.
 */
static bool spell(MpLexer *lexer, GString *name)
{
    static const char *const ligatures[] = {"ff", "fi", "fl", "ffi", "ffl"};
    const char *end = lexer->letters ? mp_letters_end_of_name(lexer->letters, lexer->next) : NULL;

    for (bool parted = false; lexer->next != end;) {
        gunichar c = peek(lexer);

        if (mp_is_invisible(c))
            parted |= c == ZERO_WIDTH_SPACE;
        else if (!continues_name(c))
            return true;
        else if (parted)
            return false;
        else if (c < 0x80)
            g_string_append_c(name, (char)c);
        else if (c == 0x2033 || c == 0x2034)
            g_string_append(name, c == 0x2033 ? "''" : "'''");
        else if (c >= 0xfb00 && c <= 0xfb04) /* the ligatures that text copied from a PDF holds */
            g_string_append(name, ligatures[c - 0xfb00]);
        else
            g_string_append_unichar(
                name, mp_subscript_digit(c) >= 0 ? '0' + (gunichar)mp_subscript_digit(c) : c);
        take(lexer);
    }
    return true;
}

static MpTokenKind kind_of_word(const MpLexer *lexer, const char *word)
{
    static const struct {
        const char *word;
        MpTokenKind kind;
        bool needs_equations;
    } keywords[] = {
        {"let", MP_TOKEN_LET, false},  {"in", MP_TOKEN_IN, false},    {"if", MP_TOKEN_IF, true},
        {"then", MP_TOKEN_THEN, true}, {"else", MP_TOKEN_ELSE, true}, {"case", MP_TOKEN_CASE, true},
        {"of", MP_TOKEN_OF, true},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(keywords); i++)
        if (*word == *keywords[i].word && (lexer->equations || !keywords[i].needs_equations) &&
            g_str_equal(word, keywords[i].word))
            return keywords[i].kind;
    return MP_TOKEN_NAME;
}

/* Most names are one plain letter, and those need no spelling out. */
static bool at_lone_letter(const MpLexer *lexer)
{
    return !lexer->letters && g_ascii_isalpha(*lexer->next) && lexer->next[1] &&
           strchr(" .,()[]\n", lexer->next[1]);
}

/* name := LETTER (LETTER | DIGIT | "_" | "'")* */
static MpTokenKind lex_name(MpLexer *lexer, MpToken *token, guint hats)
{
    if (at_lone_letter(lexer) && hats <= 1) {
        token->symbol = mp_symbol((char[]){*lexer->next++, '\0'});
        token->sort = hats ? MP_MATCHABLE : MP_VARIABLE;
        return MP_TOKEN_NAME;
    }

    g_autoptr(GString) name = g_string_new(NULL);
    if (!spell(lexer, name))
        return fail(token, _("an invisible zero-width space splits this name"),
                    _("Retype it as one name, or as two with a space between."));
    if (name->len > LONGEST_NAME)
        return fail(token, _("this name is longer than the limit of 1000 bytes"), NULL);
    token->symbol = mp_spell_name(name->str, &hats);
    token->sort = hats ? MP_MATCHABLE : MP_VARIABLE;
    token->starred =
        !hats && !(lexer->equations && mp_is_product(lexer->next)) && accept(lexer, '*');
    if (hats > 1)
        return fail(token, _("this name has two hats"),
                    _("A circumflex on the first letter makes a matchable already."));
    return hats ? MP_TOKEN_NAME : kind_of_word(lexer, token->symbol);
}

static bool starts_index(gunichar c)
{
    return plain_digit(c) >= 0 || mp_superscript_digit(c) >= 0;
}

static MpTokenKind lex_hatted(MpLexer *lexer, MpToken *token)
{
    while (peek(lexer) == ' ' || mp_is_invisible(peek(lexer)))
        take(lexer);
    if (mp_is_letter(peek(lexer)))
        return lex_name(lexer, token, 1);
    if (starts_index(peek(lexer)))
        return lex_index(lexer, token, true);
    return fail(token, _("a hat must be followed by a name or an index"),
                _("Write a matchable as ^x or ^1_1."));
}

static MpTokenKind lex_lambda(MpLexer *lexer, MpToken *token)
{
    const char *binder = lexer->next + strspn(lexer->next, " ");

    lexer->under_nameless = !mp_is_letter(mp_plain_at(binder)) && *binder != '[' && *binder != '_';
    if (lex_subscript(lexer, &token->primary))
        return MP_TOKEN_INDEXED_LAMBDA;
    if (peek(lexer) == '_' && peek_second(lexer) == '[')
        take(lexer);
    return MP_TOKEN_LAMBDA;
}

/* `a =β b` is a claim, unless β is a name, and so could begin the definition of a. */
static MpTokenKind lex_after_equals_sign(MpLexer *lexer, MpToken *token)
{
    gunichar letter = peek(lexer);

    token->may_claim = true;
    token->relation = (MpRelation){.kind = MP_LINK_CONVERTIBLE};
    if (!((letter == MP_ALPHA && !lexer->names_alpha) ||
          (letter == MP_BETA && !lexer->names_beta)) ||
        continues_name(peek_second(lexer)))
        return MP_TOKEN_DEFINES;

    MpLexer ahead = *lexer;
    take(&ahead);
    skip_blanks(&ahead);
    if (ahead.at_line_start || !peek(&ahead) || peek(&ahead) == ';')
        return MP_TOKEN_DEFINES;
    take(lexer);
    token->relation = (MpRelation){.kind = MP_LINK_EQUAL};
    mp_relation_add_letter(&token->relation, letter);
    return MP_TOKEN_RELATION;
}

static MpTokenKind lex_arrow(MpLexer *lexer, const MpToken *token, const char *end)
{
    bool is_plain =
        token->relation.kind == MP_LINK_STEP && *lexer->next != '=' && !token->relation.backwards;

    lexer->next = end;
    if (!is_plain)
        return MP_TOKEN_RELATION;
    return peek_second(lexer) == '[' && accept(lexer, '_') ? MP_TOKEN_BINDING_ARROW
                                                           : MP_TOKEN_ARROW;
}

static MpTokenKind lex_stray(MpToken *token, gunichar c)
{
    char shown[8] = {0};

    g_unichar_to_utf8(g_unichar_isgraph(c) && !g_unichar_ismark(c) ? c : 0xfffd, shown);
    g_autofree char *message =
        g_strdup_printf(_("the character %s (U+%04X) means nothing here"), shown, c);
    return fail(token, message, mp_advice_on_character(c));
}

/* numeral := "⌜" DIGIT+ "⌝" */
static MpTokenKind lex_numeral(MpLexer *lexer, MpToken *token, gunichar corner)
{
    MpLexer ahead = *lexer;

    while (plain_digit(peek(&ahead)) >= 0)
        token->primary = add_digit(token->primary, plain_digit(take(&ahead)));
    if (ahead.next == lexer->next || !accept(&ahead, corner + 1))
        return lex_stray(token, corner);
    *lexer = ahead;
    token->cornered = true;
    return MP_TOKEN_INDEX;
}

static MpTokenKind lex_punctuation(MpLexer *lexer, MpToken *token)
{
    static const char simple[] = "()[],.|;";
    static const MpTokenKind kinds[] = {MP_TOKEN_OPEN,       MP_TOKEN_CLOSE,    MP_TOKEN_OPEN_LIST,
                                        MP_TOKEN_CLOSE_LIST, MP_TOKEN_COMMA,    MP_TOKEN_DOT,
                                        MP_TOKEN_BAR,        MP_TOKEN_SEMICOLON};
    gunichar c = peek(lexer);
    const char *found = c < 0x80 ? strchr(simple, (int)c) : NULL;
    const char *arrow_end = found || c == '^' ? NULL : mp_read_arrow(lexer->next, &token->relation);

    if (arrow_end)
        return lex_arrow(lexer, token, arrow_end);
    take(lexer);
    if (c == '.' && g_str_has_prefix(lexer->next, "..")) {
        lexer->next += strspn(lexer->next, ".");
        return MP_TOKEN_GAP;
    }
    if (found)
        return kinds[found - simple];
    if (c == (gunichar)*MP_UNKNOWN_COMMAND)
        return fail(token, _("this LaTeX command cannot be read as a part of a term"), NULL);
    switch (c) {
    case '\\':
    case MP_LAMBDA:
        return lex_lambda(lexer, token);
    case '^':
        return lex_hatted(lexer, token);
    case '_':
        return mp_is_letter(peek(lexer)) ? fail(token, _("a name must start with a letter"), NULL)
                                         : MP_TOKEN_WILDCARD;
    case '=':
        return lex_after_equals_sign(lexer, token);
    case ':':
        if (accept(lexer, '='))
            return MP_TOKEN_DEFINES;
        return lexer->equations ? MP_TOKEN_COLON : lex_stray(token, c);
    case 0x2254: /* ≔ */
    case 0x225c: /* ≜ */
    case 0x225d: /* ≝ */
        return MP_TOKEN_DEFINES;
    case 0x231c:
    case 0x2308:
        return lex_numeral(lexer, token, c);
    case 0x2026:
        return MP_TOKEN_GAP;
    default:
        return lex_stray(token, c);
    }
}

static bool is_arrow(MpTokenKind kind)
{
    return kind == MP_TOKEN_ARROW || kind == MP_TOKEN_RELATION;
}

static MpTokenKind lex_word(MpLexer *lexer, MpToken *token)
{
    MpHeading heading;
    char first = *lexer->next;
    /* Inside a term, eval x : xs is a list. */
    bool may_head = (first == 'c' || first == 'e' || first == 'q') &&
                    (!lexer->equations || lexer->last_kind == MP_TOKEN_SEMICOLON ||
                     (token->starts_line && !token->indent));
    bool may_answer = lexer->equations ? g_str_has_prefix(lexer->next, "answer: ") : first == 'a';
    const char *end = may_head ? mp_read_heading(lexer->next, &heading) : NULL;

    if (may_answer)
        end = mp_read_answer_label(lexer->next);
    if (end) {
        for (; lexer->next < end; lexer->next++)
            lexer->line += *lexer->next == *MP_SOFT_LINE_END;
        return first == 'a' ? MP_TOKEN_ANSWER : MP_TOKEN_HEADING;
    }

    MpTokenKind kind = lex_name(lexer, token, 0);
    bool ends_arrow = token->attached && is_arrow(lexer->last_kind);
    if ((guchar)*token->symbol >= 0x80 && !ends_arrow) {
        lexer->names_alpha |= g_str_equal(token->symbol, "α");
        lexer->names_beta |= g_str_equal(token->symbol, "β");
    }
    return kind;
}

/* The options of %slide start with two dashes, as comments do. */
static MpTokenKind lex_directive(MpLexer *lexer)
{
    bool has_options = g_str_has_prefix(lexer->next + 1 + strspn(lexer->next + 1, " "), "slide");

    while (peek(lexer) && peek(lexer) != '\n' &&
           (!at_comment(lexer) || (has_options && g_str_has_prefix(lexer->next, "--") &&
                                   g_ascii_isalpha(lexer->next[2]))))
        take(lexer);
    return MP_TOKEN_DIRECTIVE;
}

/* What Haskell has and equations lack is an error that says so. */
static bool lex_haskell(MpLexer *lexer, MpToken *token)
{
    g_auto(MpHaskell) found = {0};

    if (!lexer->equations || !mp_find_haskell(lexer->next, token->starts_line, &found))
        return false;
    lexer->next = found.end;
    token->kind = fail(token, found.message, found.mend);
    return true;
}

static MpTokenKind lex_token(MpLexer *lexer, MpToken *token)
{
    gunichar c = peek(lexer);

    if (!c)
        return MP_TOKEN_END;
    if (c == '%' && token->starts_line)
        return lex_directive(lexer);
    if (lex_haskell(lexer, token))
        return token->kind;
    if (mp_is_letter(c))
        return lex_word(lexer, token);
    return starts_index(c) ? lex_index(lexer, token, false) : lex_punctuation(lexer, token);
}

MpToken mp_lexer_next(MpLexer *lexer)
{
    const char *last_end = lexer->next;

    skip_blanks(lexer);

    MpToken token = {.attached = lexer->next == last_end,
                     .line = lexer->line,
                     .indent = lexer->indent,
                     .starts_line = lexer->at_line_start};

    lexer->at_line_start = false;
    lexer->under_nameless &=
        !token.starts_line && lexer->last_kind != MP_TOKEN_SEMICOLON && !is_arrow(lexer->last_kind);
    token.offset = (guint32)(lexer->next - lexer->text);
    token.kind = lex_token(lexer, &token);
    lexer->last_kind = token.kind;
    lexer->last_line = lexer->line;
    token.span = origin_of(lexer, lexer->text + token.offset, lexer->next);
    return token;
}
