#include "document/files/kept-breakpoints.h"

enum { MOST_FILES = 200 };

#define KEY "breakpoints"

static GSettings *settings_of(MpDocument *document)
{
    return g_object_get_data(G_OBJECT(document), "breakpoint-settings");
}

/* A path need not be UTF-8, as a setting must. */
static char *uri_of(MpDocument *document)
{
    const char *path = mp_document_get_path(document);

    return path ? g_filename_to_uri(path, NULL, NULL) : NULL;
}

/* The file goes to the front of the list, and the oldest drops out. */
static void store(MpDocument *document)
{
    MpSymbol margin = mp_stepper_get_view(mp_document_get_stepper(document)).breakpoints.margin;
    g_autofree char *uri = uri_of(document);
    g_autoptr(GVariant) kept = g_settings_get_value(settings_of(document), KEY);
    g_auto(GVariantBuilder) files = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("a{ss}"));

    if (!uri)
        return;
    if (margin)
        g_variant_builder_add(&files, "{ss}", uri, margin);
    for (gsize i = 0; i < MIN(g_variant_n_children(kept), MOST_FILES); i++) {
        const char *other = NULL;
        const char *words = NULL;

        g_variant_get_child(kept, i, "{&s&s}", &other, &words);
        if (!g_str_equal(other, uri))
            g_variant_builder_add(&files, "{ss}", other, words);
    }
    g_settings_set_value(settings_of(document), KEY, g_variant_builder_end(&files));
}

/* A file that was just opened gets the breakpoints that were kept for it. One that was just saved
 * under a new name keeps those that are set. */
static void follow_file(MpDocument *document)
{
    MpStepper *stepper = mp_document_get_stepper(document);
    MpView view = mp_stepper_get_view(stepper);
    g_autofree char *uri = uri_of(document);
    const char *words = NULL;

    if (g_strcmp0(uri, g_object_get_data(G_OBJECT(document), KEY)) == 0)
        return;
    g_object_set_data_full(G_OBJECT(document), KEY, g_strdup(uri), g_free);

    g_autoptr(GVariant) kept = g_settings_get_value(settings_of(document), KEY);
    if (view.breakpoints.margin) {
        store(document);
    } else if (uri && g_variant_lookup(kept, uri, "&s", &words)) {
        view.breakpoints.margin = mp_symbol(words);
        mp_stepper_preset_view(stepper, view);
    }
}

void mp_keep_breakpoints(MpDocument *document, GActionMap *map, GSettings *settings)
{
    g_object_set_data_full(G_OBJECT(document), "breakpoint-settings", g_object_ref(settings),
                           g_object_unref);
    g_signal_connect(document, "changed", G_CALLBACK(follow_file), NULL);
    g_signal_connect_object(g_action_map_lookup_action(map, "breakpoint"), "activate",
                            G_CALLBACK(store), document, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
