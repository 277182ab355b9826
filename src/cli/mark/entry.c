#include "cli/mark/entry.h"

#include "document/storage/files.h"
#include "document/storage/read-input.h"

#include <glib/gi18n-lib.h>
#include <string.h>
#include <zip.h>

/* Of one zip file. A name with more parts keeps the rest as its last one; such a file lies deeper
 * than any that is read. */
enum { MOST_ZIPPED_FILES = 100000, MOST_NAME_PARTS = 64 };

struct MpEntry {
    char *name;
    bool is_folder;

    /* On the disk. */
    char *path;
    bool is_link;

    /* Or in a zip file, which an entry further up has opened. */
    zip_t *holder;
    zip_uint64_t index;
    guint64 size;

    GPtrArray *children; /* NULL until they are asked for */
    zip_t *opened;
    GBytes *bytes; /* that `opened` reads, if this zip file lies in another */
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(zip_file_t, zip_fclose)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(zip_error_t, zip_error_fini)

static MpEntry *new_entry(MpEntry entry)
{
    return g_memdup2(&entry, sizeof entry);
}

MpEntry *mp_entry_new(const char *path)
{
    return new_entry((MpEntry){.name = g_filename_display_name(path),
                               .is_folder = g_file_test(path, G_FILE_TEST_IS_DIR),
                               .path = g_strdup(path)});
}

static void release(MpEntry *entry)
{
    g_clear_pointer(&entry->children, g_ptr_array_unref);
    g_clear_pointer(&entry->opened, zip_discard);
    g_clear_pointer(&entry->bytes, g_bytes_unref);
}

void mp_entry_close(MpEntry *entry)
{
    /* A folder in a zip file could not list its children again. */
    if (entry->path || !entry->is_folder)
        release(entry);
    else
        for (guint i = 0; i < entry->children->len; i++)
            mp_entry_close(entry->children->pdata[i]);
}

void mp_entry_free(MpEntry *entry)
{
    release(entry);
    g_free(entry->name);
    g_free(entry->path);
    g_free(entry);
}

const char *mp_entry_name(const MpEntry *entry)
{
    return entry->name;
}

bool mp_entry_is_folder(const MpEntry *entry)
{
    return entry->is_folder;
}

bool mp_entry_has_ending(const MpEntry *entry, const char *ending)
{
    const char *dot = strrchr(entry->name, '.');

    return g_ascii_strcasecmp(dot ? dot : "", ending) == 0;
}

bool mp_entry_is_zip(const MpEntry *entry)
{
    return !entry->is_folder && mp_entry_has_ending(entry, ".zip");
}

guint64 mp_entry_packed_contents(const MpEntry *entry)
{
    return entry->size;
}

static void refuse(GError **error, const MpEntry *entry, const char *reason)
{
    g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("cannot read %s: %s"), entry->name, reason);
}

static const char *zip_failure_text(zip_error_t *failure)
{
    switch (zip_error_code_zip(failure)) {
#ifdef ZIP_ER_TRUNCATED_ZIP /* since libzip 1.11 */
    case ZIP_ER_TRUNCATED_ZIP:
#endif
    case ZIP_ER_NOZIP:
        return _("it is not a zip file, or its end is missing");
    case ZIP_ER_NOPASSWD:
    case ZIP_ER_ENCRNOTSUPP:
        return _("it is locked with a password");
    case ZIP_ER_COMPNOTSUPP:
        return _("it is packed by an unusual method; unpack it with another program");
    case ZIP_ER_NOENT:
    case ZIP_ER_OPEN:
    case ZIP_ER_READ:
        return zip_error_strerror(failure);
    default:
        return _("the zip file is damaged");
    }
}

/* Opening a pipe that nobody writes to would wait for ever, and a link that a student packed could
 * lead to the solution. */
static bool may_open(const MpEntry *entry, GError **error)
{
    if (entry->is_link)
        refuse(error, entry, _("it is a symbolic link"));
    else if (g_file_test(entry->path, G_FILE_TEST_EXISTS) &&
             !g_file_test(entry->path, G_FILE_TEST_IS_REGULAR))
        refuse(error, entry, _("it is not an ordinary file"));
    else
        return true;
    return false;
}

static GBytes *unpack(const MpEntry *entry, GError **error)
{
    if (entry->size > MP_MAX_SOURCE) {
        g_autofree char *too_long =
            g_strdup_printf(_("it is longer than the limit of %d MB"), MP_MAX_SOURCE >> 20);

        refuse(error, entry, too_long);
        return NULL;
    }

    g_autoptr(zip_file_t) file = zip_fopen_index(entry->holder, entry->index, 0);
    if (!file) {
        refuse(error, entry, zip_failure_text(zip_get_error(entry->holder)));
        return NULL;
    }

    /* Reading on past the stated size shows whether that is true, and has the checksum compared. */
    g_autofree char *data = g_malloc(entry->size + 1);
    if (zip_fread(file, data, entry->size) != (zip_int64_t)entry->size ||
        zip_fread(file, data + entry->size, 1) != 0) {
        refuse(error, entry, _("the zip file is damaged"));
        return NULL;
    }
    return g_bytes_new_take(g_steal_pointer(&data), entry->size);
}

static GBytes *read_bytes(const MpEntry *entry, GError **error)
{
    if (entry->is_folder) {
        refuse(error, entry, _("it is not an ordinary file"));
        return NULL;
    }
    if (!entry->path)
        return unpack(entry, error);
    return may_open(entry, error) ? mp_file_read(entry->path, MP_MAX_SOURCE, error) : NULL;
}

char *mp_entry_text(const MpEntry *entry, GError **error)
{
    g_autoptr(GBytes) bytes = read_bytes(entry, error);

    return bytes ? mp_input_text(bytes, entry->name, error) : NULL;
}

static bool is_junk(const char *name)
{
    return name[0] == '.' || g_str_equal(name, "__MACOSX") || g_str_equal(name, "Icon\r") ||
           g_ascii_strcasecmp(name, "Thumbs.db") == 0 ||
           g_ascii_strcasecmp(name, "desktop.ini") == 0;
}

static GPtrArray *new_children(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)mp_entry_free);
}

static bool list_folder(MpEntry *folder, GError **error)
{
    g_autoptr(GDir) listing = g_dir_open(folder->path, 0, error);

    if (!listing)
        return false;
    folder->children = new_children();
    for (const char *name = g_dir_read_name(listing); name; name = g_dir_read_name(listing)) {
        if (is_junk(name))
            continue;

        char *path = g_build_filename(folder->path, name, NULL);
        bool is_link = g_file_test(path, G_FILE_TEST_IS_SYMLINK);
        g_ptr_array_add(
            folder->children,
            new_entry((MpEntry){.name = g_filename_display_name(name),
                                .is_folder = !is_link && g_file_test(path, G_FILE_TEST_IS_DIR),
                                .path = path,
                                .is_link = is_link}));
    }
    return true;
}

/* `folders` has those that were made so far, by their parent's address and their name. */
static MpEntry *folder_in(MpEntry *parent, const char *name, GHashTable *folders)
{
    g_autofree char *key = g_strdup_printf("%p/%s", (void *)parent, name);
    MpEntry *folder = g_hash_table_lookup(folders, key);

    if (!folder) {
        folder = new_entry(
            (MpEntry){.name = g_strdup(name), .is_folder = true, .children = new_children()});
        g_ptr_array_add(parent->children, folder);
        g_hash_table_insert(folders, g_steal_pointer(&key), folder);
    }
    return folder;
}

/* A zip file is a flat list of paths, which some programs for Windows write with backslashes. */
static void add_zipped(MpEntry *zip, const zip_stat_t *file, GHashTable *folders)
{
    g_autofree char *path = g_utf8_make_valid(file->name, -1);
    g_auto(GStrv) parts = g_strsplit_set(path, "/\\", MOST_NAME_PARTS);
    MpEntry *parent = zip;

    for (GStrv part = parts; *part; part++) {
        if (!**part || g_str_equal(*part, ".") || g_str_equal(*part, ".."))
            continue;
        if (is_junk(*part))
            return;
        if (part[1])
            parent = folder_in(parent, *part, folders);
        else
            g_ptr_array_add(parent->children, new_entry((MpEntry){.name = g_strdup(*part),
                                                                  .holder = zip->opened,
                                                                  .index = file->index,
                                                                  .size = file->size}));
    }
}

static zip_t *open_bytes(GBytes *bytes, zip_error_t *failure)
{
    zip_source_t *source = zip_source_buffer_create(g_bytes_get_data(bytes, NULL),
                                                    g_bytes_get_size(bytes), 0, failure);
    zip_t *zip = source ? zip_open_from_source(source, ZIP_RDONLY, failure) : NULL;

    if (!zip)
        zip_source_free(source);
    return zip;
}

/* One on the disk is read where it lies, as a download may be far larger than its answers. */
static bool open_zip(MpEntry *zip, GError **error)
{
    g_auto(zip_error_t) failure;
    int code = 0;

    zip_error_init(&failure);
    if (zip->path) {
        if (!may_open(zip, error))
            return false;
        zip->opened = zip_open(zip->path, ZIP_RDONLY, &code);
        zip_error_init_with_code(&failure, code);
    } else {
        zip->bytes = unpack(zip, error);
        if (!zip->bytes)
            return false;
        zip->opened = open_bytes(zip->bytes, &failure);
    }
    if (!zip->opened)
        refuse(error, zip, zip_failure_text(&failure));
    return zip->opened;
}

static bool list_zip(MpEntry *zip, GError **error)
{
    if (!open_zip(zip, error))
        return false;

    zip_uint64_t count = (zip_uint64_t)zip_get_num_entries(zip->opened, 0);
    if (count > MOST_ZIPPED_FILES) {
        g_autofree char *too_many =
            g_strdup_printf(_("it holds more than the limit of %'d files"), MOST_ZIPPED_FILES);

        refuse(error, zip, too_many);
        return false;
    }

    g_autoptr(GHashTable) folders = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    zip->children = new_children();
    for (zip_uint64_t i = 0; i < count; i++) {
        zip_stat_t file;

        if (zip_stat_index(zip->opened, i, 0, &file) == 0)
            add_zipped(zip, &file, folders);
    }
    return true;
}

static gint by_name(gconstpointer a, gconstpointer b)
{
    const char *first = (*(MpEntry *const *)a)->name;
    const char *second = (*(MpEntry *const *)b)->name;
    gint order = g_ascii_strcasecmp(first, second);

    return order ? order : strcmp(first, second);
}

const GPtrArray *mp_entry_children(MpEntry *entry, GError **error)
{
    if (!entry->children && !(entry->is_folder ? list_folder : list_zip)(entry, error)) {
        release(entry);
        return NULL;
    }
    g_ptr_array_sort(entry->children, by_name);
    return entry->children;
}
