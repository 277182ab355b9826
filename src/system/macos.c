#include "system/posix.h"

#include <copyfile.h>
#include <mach-o/dyld.h>
#include <stdlib.h>
#include <sys/mman.h>

/* The allocator of macOS has no settings. */
void mp_posix_tune_allocator(void)
{
}

/* Homebrew starts a program through a link, and our files lie beside where that leads. */
char *mp_system_program_path(const char *invoked_as G_GNUC_UNUSED)
{
    uint32_t size = 0;

    _NSGetExecutablePath(NULL, &size);

    g_autofree char *path = g_malloc(size);
    return _NSGetExecutablePath(path, &size) == 0 ? realpath(path, NULL) : NULL;
}

bool mp_system_draws_with_graphics_card(void)
{
    return true;
}

bool mp_system_has_command_key(void)
{
    return true;
}

gpointer mp_system_map_pages(gsize bytes)
{
    gpointer pages = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);

    return pages == MAP_FAILED ? NULL : pages;
}

/* macOS cannot move a mapping. */
gpointer mp_system_extend_pages(gpointer pages G_GNUC_UNUSED, gsize old_bytes G_GNUC_UNUSED,
                                gsize bytes G_GNUC_UNUSED)
{
    return NULL;
}

bool mp_posix_match_attributes(int descriptor, int model)
{
    return fcopyfile(model, descriptor, NULL, COPYFILE_ACL | COPYFILE_XATTR) == 0;
}
