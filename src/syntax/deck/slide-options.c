#include "syntax/deck/slide-options.h"

#include "notation/print.h"

MpSlideOptions *mp_slide_options_new(void)
{
    MpSlideOptions *options = g_new0(MpSlideOptions, 1);

    for (guint list = 0; list < MP_POSITION_LISTS; list++)
        options->positions[list] = g_ptr_array_new_with_free_func(g_free);
    return options;
}

void mp_slide_options_free(MpSlideOptions *options)
{
    for (guint list = 0; list < MP_POSITION_LISTS; list++)
        g_ptr_array_unref(options->positions[list]);
    g_free(options);
}

static char *refuse_subject(const char *name, guint subjects)
{
    g_autoptr(GString) choices = g_string_new(NULL);

    for (const MpSubjectNames *names = mp_subjects; names->name; names++)
        if (names->subject & subjects)
            g_string_append_printf(choices, "%s%s", choices->len ? ", " : "", names->name);
    return mp_refuse_choice("--what", name, choices->str);
}

static guint trees_of(MpNotation notation)
{
    if (notation == MP_NOTATION_BOTH)
        return MP_BOTH_TREES;
    return notation == MP_NOTATION_NAMED ? MP_NAMED_TREE : MP_INDEXED_TREE;
}

char *mp_slide_options_read(const MpSlideWords *words, guint subjects, MpSlideOptions *options)
{
    MpNotation tree = MP_NOTATION_BOTH;

    if (words->what &&
        !(mp_subject_of_name(words->what, &options->subject) && (options->subject & subjects)))
        return refuse_subject(words->what, subjects);
    if (words->notation && !mp_notation_parse(words->notation, &options->notation))
        return mp_refuse_choice("--notation", words->notation, "named, db, both");
    if (words->tree && !mp_notation_parse(words->tree, &tree))
        return mp_refuse_choice("--tree", words->tree, "named, db, both");
    if (words->rules && !mp_rules_parse(words->rules, &options->rules))
        return mp_refuse_choice("--rules", words->rules, MP_RULES_NAMES);
    if ((words->steps && !mp_range_parse(words->steps, &options->steps)) ||
        (words->omit && !mp_range_parse(words->omit, &options->omitted)))
        return g_strdup(_("a range of steps is written 3-7, 3- or 3"));

    options->has_notation = words->notation != NULL;
    options->has_rules = words->rules != NULL;
    if (words->trees || words->tree)
        options->trees = words->trees ? MP_BOTH_TREES : trees_of(tree);

    const char *level = options->subject == MP_EXPORT_CALLS && !words->by ? "calls" : words->by;
    return mp_way_parse(level, words->strategy, &options->way);
}

/* A line that is being parsed. */
typedef struct {
    MpSlideWords words;
    MpSlideOptions *options;
    GPtrArray *open_list; /* the one that further positions go to, or NULL */
} Line;

static void clear_line(Line *line)
{
    const MpSlideWords *words = &line->words;
    char *const values[] = {words->what,     words->by,   words->strategy, words->rules,
                            words->notation, words->tree, words->steps,    words->omit};

    for (gsize i = 0; i < G_N_ELEMENTS(values); i++)
        g_free(values[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Line, clear_line)

static gboolean add_positions(const char *option, const char *value, gpointer data, GError **error)
{
    Line *line = data;

    if (*option)
        line->open_list = mp_positions_of_option(line->options->positions, option);
    if (line->open_list)
        mp_positions_add(line->open_list, value);
    else
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                    _("“%s” is no option; the term goes on the next line"), value);
    return line->open_list != NULL;
}

static GStrv arguments_in(const char *text)
{
    g_auto(GStrv) words = g_strsplit_set(text, " \t", -1);
    g_autoptr(GStrvBuilder) arguments = g_strv_builder_new();

    g_strv_builder_add(arguments, "%slide");
    for (GStrv word = words; *word; word++)
        if (**word)
            g_strv_builder_add(arguments, *word);
    return g_strv_builder_end(arguments);
}

char *mp_slide_options_parse(const char *text, MpSlideOptions *options)
{
    g_auto(Line) line = {.options = options};
    const GOptionEntry entries[] = {
        MP_SLIDE_ENTRIES(line.words, add_positions),
        MP_WORD_ENTRY("rules", line.words.rules, NULL, NULL),
        MP_POSITIONS_ENTRY(G_OPTION_REMAINING, add_positions, NULL),
        {0},
    };
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    GOptionGroup *group = g_option_group_new("slide", "", "", &line, NULL);
    g_auto(GStrv) arguments = arguments_in(text);
    g_autoptr(GError) error = NULL;

    g_option_group_add_entries(group, entries);
    g_option_context_set_main_group(context, group);
    g_option_context_set_help_enabled(context, false);
    if (!g_option_context_parse_strv(context, &arguments, &error))
        return g_strdup(error->message);
    return mp_slide_options_read(&line.words, MP_SUBJECTS_OF_A_TERM, options);
}

static void append_range(GString *line, const char *option, MpRange range)
{
    if (range.first)
        g_string_append_printf(line, " %s %u-", option, range.first);
    if (mp_range_has_end(range))
        g_string_append_printf(line, "%u", range.last);
}

static void append_positions(GString *line, const MpSlideOptions *options, MpPositionList list)
{
    const GPtrArray *positions = options->positions[list];

    if (positions->len)
        g_string_append_printf(line, " %s", mp_position_option(list));
    for (guint i = 0; i < positions->len; i++)
        g_string_append_printf(line, " %s", (const char *)positions->pdata[i]);
}

static void append_way(GString *line, MpWay way)
{
    if (way.has_level)
        g_string_append(line, way.by_calls ? " --by calls" : " --by steps");
    if (way.has_strategy)
        g_string_append_printf(line, " --strategy %s",
                               way.by_calls ? mp_call_order_name(way.order)
                                            : mp_strategy_name(way.strategy));
}

char *mp_slide_options_line(const MpSlideOptions *options)
{
    GString *line = g_string_new("%slide");

    if (options->subject)
        g_string_append_printf(line, " --what %s",
                               mp_subjects[mp_subject_row(options->subject)].name);
    if (options->has_rules)
        g_string_append_printf(line, " --rules %s", mp_rules_name(options->rules));
    append_way(line, options->way);
    if (options->has_notation)
        g_string_append_printf(line, " --notation %s", mp_notation_name(options->notation));
    if (options->trees == MP_BOTH_TREES)
        g_string_append(line, " --trees");
    else if (options->trees)
        g_string_append(line, options->trees == MP_NAMED_TREE ? " --tree named" : " --tree db");
    append_range(line, "--steps", options->steps);
    append_range(line, "--omit", options->omitted);
    append_positions(line, options, MP_LIST_FOLLOW);
    append_positions(line, options, MP_LIST_AT);
    append_positions(line, options, MP_LIST_LEFT);
    append_positions(line, options, MP_LIST_RIGHT);
    return g_string_free(line, false);
}
