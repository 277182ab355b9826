#include "syntax/foreign/letters.h"

#include "syntax/text/characters.h"

#include <string.h>

/* Bytes that are compared at each letter, which keeps reading linear. */
enum { LONGEST_WORD = 100 };

typedef enum { PREFIX, KEYWORD, NAME } Ending;

/* A trie, whose nodes are numbered from its root, 0. */
struct MpLetters {
    GHashTable *edges;   /* node and byte → node */
    GByteArray *endings; /* by node */
};

MpLetters *mp_letters_new(void)
{
    MpLetters *letters = g_new(MpLetters, 1);

    *letters = (MpLetters){g_hash_table_new(NULL, NULL), g_byte_array_new()};
    g_byte_array_append(letters->endings, &(guint8){PREFIX}, 1);
    return letters;
}

void mp_letters_free(MpLetters *letters)
{
    g_hash_table_unref(letters->edges);
    g_byte_array_unref(letters->endings);
    g_free(letters);
}

static gpointer edge(gsize node, char byte)
{
    return GSIZE_TO_POINTER(node << 8 | (guchar)byte);
}

static gsize follow(const MpLetters *letters, gsize node, char byte)
{
    return GPOINTER_TO_SIZE(g_hash_table_lookup(letters->edges, edge(node, byte)));
}

static void add(MpLetters *letters, const char *word, gsize length, Ending ending)
{
    gsize node = 0;

    if (length > LONGEST_WORD)
        return;
    for (gsize i = 0; i < length; node = follow(letters, node, word[i++]))
        if (!follow(letters, node, word[i])) {
            g_hash_table_insert(letters->edges, edge(node, word[i]),
                                GSIZE_TO_POINTER(letters->endings->len));
            g_byte_array_append(letters->endings, &(guint8){PREFIX}, 1);
        }
    letters->endings->data[node] = (guint8)MAX(letters->endings->data[node], ending);
}

void mp_letters_add_name(MpLetters *letters, const char *name, gsize length)
{
    add(letters, name, length, NAME);
}

void mp_letters_add_keyword(MpLetters *letters, const char *keyword)
{
    add(letters, keyword, strlen(keyword), KEYWORD);
}

/* Accents, primes and subscripts belong to what they follow. */
static const char *skip_decorations(const char *p)
{
    for (;;) {
        gunichar c = mp_plain_at(p);

        if (c == '_' && g_ascii_isdigit(p[1]))
            p += 1 + strspn(p + 1, "0123456789");
        else if (c == '\'' || c == 0x2033 || c == 0x2034 || g_unichar_ismark(c) ||
                 mp_subscript_digit(c) >= 0)
            p = g_utf8_next_char(p);
        else
            return p;
    }
}

const char *mp_letters_end_of_name(const MpLetters *letters, const char *start)
{
    const char *end = g_utf8_next_char(start);
    const char *p = start;

    for (gsize node = follow(letters, 0, *p); node; node = follow(letters, node, *p)) {
        Ending ending = letters->endings->data[node];

        p++;
        if (ending == NAME || (ending == KEYWORD && !mp_is_letter(mp_plain_at(p))))
            end = p;
    }
    return skip_decorations(end);
}
