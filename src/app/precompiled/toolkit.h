/* Reading these takes most of the time that a file of the window needs to compile, so Meson has
 * them read once. Each file still includes what it uses, and compiles with -Db_pch=false. */
#include <adwaita.h>
#include <gtksourceview/gtksource.h>
