#include "document/storage/replay.h"
#include "document/storage/trace-file.h"
#include "homework/starts.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { MOST_BREAKPOINTS = 10000 };

static const char *text_of(const json_t *object, const char *member)
{
    return json_string_value(json_object_get(object, member));
}

/* Leaves the default in `flag` unless the file has a flag. */
static void read_flag(const json_t *value, bool *flag)
{
    if (json_is_boolean(value))
        *flag = json_is_true(value);
}

static void replay_all(MpDamage *damage, const json_t *file, MpInput *input)
{
    const json_t *others = json_object_get(file, "others");

    input->histories = mp_histories_new(input->program);
    input->history = mp_histories_open(input->histories, input->term_index);
    mp_replay_history(damage, file, input->history);
    for (guint i = 0; i < json_array_size(others); i++) {
        const json_t *other = json_array_get(others, i);
        guint32 index = mp_json_count(json_object_get(other, "term")) - 1;
        MpTermHistory *history =
            index < mp_start_count(input->program) && index != input->term_index
                ? mp_histories_open(input->histories, index)
                : NULL;

        if (history && !mp_term_history_edges(history)) {
            damage->other_term = index + 1;
            mp_replay_history(damage, other, history);
            damage->other_term = 0;
        } else {
            mp_complain(damage,
                        _("Entry %u of the other histories is left out: it names no further term."),
                        i + 1);
        }
    }
}

static void read_view(const json_t *object, MpView *view)
{
    const json_t *breakpoints = json_object_get(object, "breakpoints");
    const char *definition = text_of(object, "definition");
    const MpLevel *level = mp_level_named(text_of(object, "level"));
    const char *margin = text_of(object, "margin");
    g_auto(GStrv) words = g_strsplit(margin ? margin : "", " ", MOST_BREAKPOINTS);
    double zoom = json_number_value(json_object_get(object, "zoom"));

    mp_strategy_parse(text_of(object, "strategy"), &view->strategy);
    view->level = level ? level : view->level;
    mp_call_order_parse(text_of(object, "order"), &view->order);
    read_flag(json_object_get(object, "names"), &view->abbreviates);
    read_flag(json_object_get(object, "classic"), &view->classic);
    view->graph_zoom = zoom > 0 && zoom < 100 ? zoom : 0;
    view->breakpoints.definition = definition ? mp_symbol(definition) : NULL;
    for (guint i = 0; words[i]; i++) {
        MpOrigin origin;

        if (mp_origin_parse(words[i], &origin))
            mp_breakpoints_set(&view->breakpoints, origin, true);
    }
    for (guint i = 0; i < json_array_size(breakpoints); i++) {
        const char *name = json_string_value(json_array_get(breakpoints, i));

        for (guint bit = 0; mp_breakpoint_name(bit); bit++)
            if (g_strcmp0(name, mp_breakpoint_name(bit)) == 0)
                view->breakpoints.kinds |= 1U << bit;
    }
}

static bool check_header(const json_t *file, GError **error)
{
    guint32 version = mp_json_count(json_object_get(file, "version"));

    if (g_strcmp0(text_of(file, "format"), MP_TRACE_FORMAT) != 0)
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT,
                    _("this is not a saved exploration, or its beginning is damaged"));
    else if (version == MP_NONE || version == 0)
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT,
                    _("the exploration does not say which version of the format it has"));
    else if (version > MP_TRACE_VERSION)
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT,
                    _("the exploration has format version %u, and this Matchpoint reads up to "
                      "version %d; it needs a newer Matchpoint"),
                    version, MP_TRACE_VERSION);
    else if (!text_of(file, "source"))
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT,
                    _("the exploration’s source text is missing or damaged"));
    else
        return true;
    return false;
}

bool mp_trace_read(const char *text, MpInput *input, GError **error)
{
    guint damaged_line = 0;
    g_autoptr(json_t) file = mp_json_read_object(text, &damaged_line);

    if (!check_header(file, error))
        return false;

    MpDamage damage = {.text = g_string_new(NULL)};
    input->program = mp_program_read(text_of(file, "source"));
    input->draft = g_strdup(text_of(file, "draft"));
    input->origin = g_strdup(text_of(file, "origin"));
    input->origin_checksum = g_strdup(text_of(file, "origin_checksum"));
    input->term_index = mp_json_count(json_object_get(file, "term")) - 1;
    read_view(json_object_get(file, "view"), &input->view);

    if (damaged_line)
        mp_complain(&damage,
                    _("The file is damaged at line %u; only what stands before it was read."),
                    damaged_line);
    if (!mp_program_has_errors(input->program) &&
        input->term_index < mp_start_count(input->program))
        replay_all(&damage, file, input);
    else if (json_array_size(json_object_get(file, "steps")) ||
             json_array_size(json_object_get(file, "others")))
        mp_complain(&damage, _("All the steps are left out: the source does not give their term."));
    input->damage = mp_damage_finish(&damage);
    return true;
}

char *mp_trace_read_text(const char *text, GError **error)
{
    g_autoptr(json_t) file = mp_json_read_object(text, &(guint){0});

    if (!check_header(file, error))
        return NULL;

    const char *draft = text_of(file, "draft");
    return g_strdup(draft ? draft : text_of(file, "source"));
}

/* The writer gives each such member a line, and a string holds no line end. */
char *mp_trace_peek(const char *text, const char *member)
{
    g_autofree char *opening = g_strdup_printf("\n\"%s\": \"", member);
    const char *start = strstr(text, opening);
    g_autofree char *line = start ? g_strndup(start + 1, strcspn(start + 1, "\n")) : NULL;

    if (!line)
        return NULL;

    g_autofree char *alone = g_strdup_printf("{%s \"\": 0}", line);
    g_autoptr(json_t) object = mp_json_read_object(alone, &(guint){0});
    return g_strdup(text_of(object, member));
}
