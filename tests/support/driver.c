#include "driver.h"

#include "document/actions.h"

#include <glib/gstdio.h>

char *path_of(const char *name)
{
    g_mkdir_with_parents(g_get_user_data_dir(), 0700);
    return g_canonicalize_filename(name, g_get_user_data_dir());
}

MpDocument *open_document(const char *path)
{
    MpDocument *document = mp_document_new();
    GSimpleActionGroup *actions = g_simple_action_group_new();

    mp_document_add_actions(document, G_ACTION_MAP(actions));
    g_object_set_data_full(G_OBJECT(document), "actions", actions, g_object_unref);
    mp_document_open(document, path);
    WAIT_UNTIL(mp_stepper_get_subgraph(STEPPER(document)));
    return document;
}

MpDocument *open_bytes(const char *path, const char *bytes, gssize length)
{
    g_assert_true(g_file_set_contents(path, bytes, length, NULL));
    return open_document(path);
}

void close_document(MpDocument *document)
{
    mp_document_close(document);
    g_assert_finalize_object(document);
}

const MpCurrentTerm *current_of(MpDocument *document)
{
    return mp_stepper_get_current_term(STEPPER(document));
}

const MpCurrentTerm *use(MpDocument *document, const char *actions)
{
    g_auto(GStrv) list = g_strsplit(actions, "; ", -1);
    GActionGroup *group = g_object_get_data(G_OBJECT(document), "actions");

    for (char **action = list; *action; action++) {
        g_autoptr(MpCurrentTerm) before = mp_current_term_ref(current_of(document));
        g_autoptr(GVariant) target = NULL;
        g_autofree char *name = NULL;

        g_assert_true(g_action_parse_detailed_name(*action, &name, &target, NULL));
        if (!g_action_group_get_action_enabled(group, name))
            g_error("%s is not enabled", name);
        g_action_group_activate_action(group, name, target);
        WAIT_UNTIL(current_of(document) != before && !mp_stepper_is_animating(STEPPER(document)));
    }
    return current_of(document);
}

void edit(MpDocument *document, const char *text)
{
    g_autoptr(MpCurrentTerm) before = mp_current_term_ref(current_of(document));

    mp_source_edit(SOURCE(document), text);
    WAIT_UNTIL(g_str_equal(mp_program_text(mp_source_get_program(SOURCE(document))), text));
    WAIT_UNTIL(current_of(document) != before || mp_stepper_get_program(STEPPER(document)) !=
                                                     mp_source_get_program(SOURCE(document)));
}

static void keep_message(gpointer kept, const GError *error)
{
    *(char **)kept = g_strdup(error ? error->message : "");
}

char *try_to_save(MpDocument *document, const char *path, bool replaces)
{
    char *message = NULL;

    mp_document_save(document, path, replaces, keep_message, &message);
    WAIT_UNTIL(message);
    return message;
}

void save(MpDocument *document, const char *path)
{
    g_autofree char *message = try_to_save(document, path, false);

    g_assert_cmpstr(message, ==, "");
}
