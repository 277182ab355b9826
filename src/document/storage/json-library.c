#include "document/storage/json-library.h"

#include <dlfcn.h>

MpJsonLibrary mp_json_library;

static gpointer load(gpointer data G_GNUC_UNUSED)
{
    void *library = dlopen("libjson-glib-1.0.so.0", RTLD_NOW);

    if (!library)
        return g_strdup(dlerror());
#define FIND(function) mp_json_library.function = dlsym(library, #function);
    MP_JSON_FUNCTIONS(FIND)
    return NULL;
}

const char *mp_json_library_load(void)
{
    static GOnce once = G_ONCE_INIT;

    return g_once(&once, load, NULL);
}
