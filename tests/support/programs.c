/* Random programs. Most of their recursion is structural, so that many of them end. */
#include "support.h"

#include <string.h>

typedef struct {
    GRand *random;
    GString *text;
    guint functions;       /* defined so far */
    bool recursive;        /* the one being defined may call itself */
    const char *variables; /* in scope, a letter each */
} Writer;

static guint roll(const Writer *writer, guint sides)
{
    return (guint)g_rand_int_range(writer->random, 0, (gint)sides);
}

static void write_term(Writer *writer, guint depth);

static void write_arguments(Writer *writer, guint count, guint depth)
{
    for (guint i = 0; i < count; i++) {
        g_string_append(writer->text, " (");
        write_term(writer, depth);
        g_string_append_c(writer->text, ')');
    }
}

static void write_leaf(Writer *writer)
{
    static const char *const rare[] = {"v", OMEGA, "\\x. x", "ones"};
    guint choice = roll(writer, 24);

    if (choice < G_N_ELEMENTS(rare) && roll(writer, 2))
        g_string_append(writer->text, rare[choice]);
    else if (choice < 6 && writer->functions)
        g_string_append_printf(writer->text, "f%u", roll(writer, writer->functions));
    else if (choice < 16 && *writer->variables)
        g_string_append_c(writer->text,
                          writer->variables[roll(writer, (guint)strlen(writer->variables))]);
    else
        g_string_append(writer->text, choice % 2 ? "^a" : "^b");
}

static void write_term(Writer *writer, guint depth)
{
    guint choice = depth ? roll(writer, 10) : 0;

    if (choice < 2) {
        write_leaf(writer);
    } else if (choice < 5 && writer->functions) {
        g_string_append_printf(writer->text, "f%u", roll(writer, writer->functions));
        write_arguments(writer, 1 + roll(writer, 3) / 2, depth - 1);
    } else if (choice < 7 && writer->recursive && strchr(writer->variables, 'x')) {
        g_string_append_printf(writer->text, "f%u x", writer->functions);
        write_arguments(writer, roll(writer, 3) / 2, depth - 1);
    } else {
        g_string_append(writer->text, choice % 2 ? "^s" : "^c");
        write_arguments(writer, choice % 2 ? 1 : 2, depth - 1);
    }
}

static void write_case(Writer *writer, bool has_parameter, bool is_last)
{
    static const char *const cases[][2] = {
        {"\\[] ^a.", "p"},
        {"\\[x] ^s ^x.", "px"},
        {"\\[x,y] ^c ^x ^y.", "pxy"},
        {"\\[x,y] ^x ^y.", "pxy"},
        {"\\[x] ^c ^x ^b.", "px"},
        {"\\[] ^c ^a ^b.", "p"},
        {"\\[x] ^s ^x. \\[y] ^s ^y.", "pxy"},
        {"\\[] (\\z. z) ^b.", "p"},
        {"\\[] p.", "p"},
        {"\\y.", "py"},
    };
    guint choice =
        is_last && roll(writer, 3) ? G_N_ELEMENTS(cases) - 1 : roll(writer, G_N_ELEMENTS(cases));

    g_string_append_printf(writer->text, " %s ", cases[choice][0]);
    writer->variables = cases[choice][1] + !has_parameter;
    write_term(writer, 2);
    g_string_append(writer->text, is_last ? ")\n" : " |");
}

char *random_program(GRand *random)
{
    Writer writer = {random, g_string_new("rec ones = ^c ^a ones\n"), 0, false, ""};

    for (guint count = 1 + roll(&writer, 3); writer.functions < count; writer.functions++) {
        bool has_parameter = !roll(&writer, 4);

        writer.recursive = roll(&writer, 3);
        g_string_append_printf(writer.text, "%sf%u = %s(", writer.recursive ? "rec " : "",
                               writer.functions, has_parameter ? "\\p. " : "");
        for (guint cases = 1 + roll(&writer, 3); cases > 0; cases--)
            write_case(&writer, has_parameter, cases == 1);
    }
    writer.recursive = false;
    writer.variables = "";
    g_string_append_printf(writer.text, "f%u", writer.functions - 1);
    write_arguments(&writer, 1 + roll(&writer, 2), 3);
    return g_string_free(writer.text, false);
}
