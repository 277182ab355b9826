#include "syntax/lexing/words.h"

#include "syntax/lexing/headings.h"
#include "syntax/text/characters.h"

#include <string.h>

static void add_name(MpLetters *letters, const MpLexer *lexer, MpToken name, const char *end)
{
    mp_letters_add_name(letters, lexer->text + name.offset,
                        (gsize)(end - lexer->text) - name.offset);
    mp_letters_add_name(letters, name.symbol, strlen(name.symbol));
}

/* In λp1p2. no index can stand, so p1 and p2 are names. */
static void add_numbered_letters(MpLetters *letters, const char *p, const char *end)
{
    for (const char *next = p; p < end; p = next) {
        const char *digits = g_utf8_next_char(p);

        next = digits + strspn(digits, "0123456789");
        if (next > digits && mp_is_letter(mp_plain_at(p)))
            mp_letters_add_name(letters, p, (gsize)(next - p));
    }
}

/* Whether the name could be that of a function with parameters, and not a term such as SKK. */
static bool is_word(MpSymbol name)
{
    return strspn(name, "abcdefghijklmnopqrstuvwxyz") >= 3;
}

static bool is_keyword(MpToken token, const char *keyword)
{
    return token.kind == MP_TOKEN_NAME && g_str_equal(token.symbol, keyword);
}

/* Adds the names that follow `free`, and gives the token after them. */
static MpToken collect_declared(MpLetters *letters, MpLexer *lexer)
{
    MpToken token = mp_lexer_next(lexer);

    for (bool goes_on = false; token.kind == MP_TOKEN_COMMA ||
                               (token.kind == MP_TOKEN_NAME && (!token.starts_line || goes_on));
         token = mp_lexer_next(lexer)) {
        goes_on = token.kind == MP_TOKEN_COMMA;
        if (!goes_on)
            add_name(letters, lexer, token, lexer->next);
    }
    return token;
}

typedef struct {
    MpLetters *letters;
    MpLexer lexer;
    MpTokenKind before; /* the names that come next */
    bool has_let;       /* so a definition may start anywhere */
} Collector;

static bool starts_statement(const Collector *collector, MpToken token)
{
    MpTokenKind before = collector->before;

    if (before == MP_TOKEN_DEFINES || before == MP_TOKEN_ARROW || before == MP_TOKEN_RELATION)
        return false;
    return token.starts_line || before == MP_TOKEN_LET || before == MP_TOKEN_SEMICOLON ||
           before == MP_TOKEN_COMMA;
}

/* Looks at the names that stand side by side from `first` on, and gives the token after them. */
static MpToken collect_from_names(Collector *collector, MpToken first)
{
    MpLexer *lexer = &collector->lexer;
    bool is_recursive = is_keyword(first, "rec");
    bool binds = collector->before == MP_TOKEN_LAMBDA || collector->before == MP_TOKEN_OPEN_LIST;
    MpToken head = first;
    MpToken last = first;
    const char *head_end = lexer->next;
    const char *last_end = lexer->next;
    MpToken after = mp_lexer_next(lexer);

    for (; (after.kind == MP_TOKEN_NAME && !after.starts_line) ||
           (binds && after.kind == MP_TOKEN_COMMA);
         after = mp_lexer_next(lexer)) {
        if (is_recursive && last.offset == first.offset) {
            head = after;
            head_end = lexer->next;
        }
        last = after;
        last_end = lexer->next;
    }
    if (binds && (after.kind == MP_TOKEN_DOT || after.kind == MP_TOKEN_CLOSE_LIST))
        add_numbered_letters(collector->letters, lexer->text + first.offset, last_end);
    if (after.kind != MP_TOKEN_DEFINES || last.kind != MP_TOKEN_NAME)
        return after;
    if (collector->has_let)
        add_name(collector->letters, lexer, last, last_end);
    if (is_recursive || (starts_statement(collector, first) &&
                         (head.offset == last.offset || is_word(head.symbol) || !after.may_claim ||
                          collector->before == MP_TOKEN_LET)))
        add_name(collector->letters, lexer, head, head_end);
    return after;
}

void mp_collect_words(MpLetters *letters, MpLexer lexer)
{
    static const char *const keywords[] = {"let", "rec", "free", "lambda"};
    Collector collector = {.letters = letters, .lexer = lexer};
    MpToken token = mp_lexer_next(&collector.lexer);

    for (gsize i = 0; i < G_N_ELEMENTS(keywords); i++)
        mp_letters_add_keyword(letters, keywords[i]);
    while (token.kind != MP_TOKEN_END) {
        MpTokenKind kind = token.kind;

        if (kind == MP_TOKEN_LET) {
            mp_letters_add_keyword(letters, "in");
            collector.has_let = true;
        }
        if (collector.before == MP_TOKEN_HEADING &&
            mp_starts_substitution(collector.lexer.text + token.offset))
            mp_letters_add_keyword(letters, "in");
        if (is_keyword(token, "free"))
            token = collect_declared(letters, &collector.lexer);
        else if (kind == MP_TOKEN_NAME)
            token = collect_from_names(&collector, token);
        else
            token = mp_lexer_next(&collector.lexer);
        collector.before = kind;
    }
}
