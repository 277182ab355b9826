#define _GNU_SOURCE /* NOLINT: for mremap */

#include "system/posix.h"

#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/xattr.h>

/* Only glibc has these settings. */
void mp_posix_tune_allocator(void)
{
#ifdef M_TOP_PAD
    /* A worker's heap would otherwise grow by a single page for each system call. */
    mallopt(M_TOP_PAD, 8 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
    /* Each thread has a heap. Without fast bins, the nodes of a freed term merge and leave it. */
    mallopt(M_MXFAST, 0);
    /* Such a heap first reserves 128 MB. Where it cannot, every node would take a page. */
    if (mp_system_address_space() < (gsize)1 << 30)
        mallopt(M_ARENA_MAX, 1);
#endif
}

/* Some sandboxes have no /proc. */
char *mp_system_program_path(const char *invoked_as)
{
    char *known = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *found = known ? NULL : g_find_program_in_path(invoked_as);

    return found ? realpath(found, NULL) : known;
}

bool mp_system_draws_with_graphics_card(void)
{
    return g_file_test("/dev/dri", G_FILE_TEST_EXISTS);
}

bool mp_system_has_command_key(void)
{
    return false;
}

gpointer mp_system_map_pages(gsize bytes)
{
    gpointer pages = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

    if (pages == MAP_FAILED)
        return NULL;
    madvise(pages, bytes, MADV_HUGEPAGE);
    return pages;
}

gpointer mp_system_extend_pages(gpointer pages, gsize old_bytes, gsize bytes)
{
    gpointer extended = mremap(pages, old_bytes, bytes, MREMAP_MAYMOVE);

    return extended == MAP_FAILED ? NULL : extended;
}

/* The names and values of a file's extended attributes, among which Linux keeps its access lists.
 */
static GString *extended_attributes(int descriptor)
{
    enum { LONGEST = 1 << 16 }; /* Linux's limit, for a value and for the list of names */
    g_autofree char *names = g_malloc(LONGEST);
    g_autofree char *value = g_malloc(LONGEST);
    gssize names_length = flistxattr(descriptor, names, LONGEST);
    GString *attributes = g_string_new(NULL);

    for (const char *name = names; name - names < names_length; name += strlen(name) + 1) {
        gssize length = fgetxattr(descriptor, name, value, LONGEST);

        g_string_append_printf(attributes, "%s=", name);
        g_string_append_len(attributes, value, MAX(length, 0));
    }
    return attributes;
}

bool mp_posix_match_attributes(int descriptor, int model)
{
    g_autoptr(GString) has = extended_attributes(descriptor);
    g_autoptr(GString) needs = extended_attributes(model);

    return g_string_equal(has, needs);
}
