/* GTK reads the keyboard's layout from a library that Windows has and Wine lacks, and without it no
 * letter key does anything. This stands in for it, with the tables that GTK reads, for ASCII. */
#include <windows.h>

typedef struct {
    BYTE key, attributes;
    WCHAR letters[2]; /* without Shift and with it */
} Key;

static const struct {
    BYTE key, bit;
} modifier_bits[] = {{VK_SHIFT, 1}, {VK_CONTROL, 2}, {VK_MENU, 4}, {0}};

static const struct {
    const void *bits;
    WORD highest_bits;
    BYTE columns[2];
} modifiers = {modifier_bits, 1, {0, 1}};

static Key keys[256];

static const struct {
    const Key *keys;
    BYTE columns, row_size;
} key_tables[] = {{keys, 2, sizeof(Key)}, {0}};

__declspec(dllexport) const void *KbdLayerDescriptor(void)
{
    static const void *const layout[] = {&modifiers, key_tables};

    for (WCHAR letter = L' '; letter <= L'~'; letter++) {
        SHORT typed = VkKeyScanW(letter);
        Key *key = keys;

        while (key->key && key->key != LOBYTE(typed))
            key++;
        key->key = LOBYTE(typed);
        key->letters[HIBYTE(typed) & 1] = letter;
    }
    return layout;
}
