#include "app/terms/deck-bar.h"

#include "app/common/theme.h"
#include "base/signals.h"
#include "document/deck/note-prose.h"
#include "homework/starts.h"

#include <glib/gi18n-lib.h>

enum { MOST_LISTED_TERMS = 100, LISTED_CHARACTERS = 60 };

struct _MpDeckBar {
    AdwBin parent;
    GtkLabel *note;
    GtkMenuButton *chooser;
    GtkWidget *lesson_buttons;
    MpDocument *document;
    MpSource *source;
};

G_DEFINE_FINAL_TYPE(MpDeckBar, mp_deck_bar, ADW_TYPE_BIN)

/* Takes over the prose, which may be NULL. A label cannot typeset, so terms are spelt out. */
static char *words_of(MpProse *prose)
{
    g_autoptr(MpProse) owned = prose;

    return owned ? mp_prose_sentence(owned) : NULL;
}

/* The title of its note, or else how it starts. */
static char *name_term(const MpProgram *program, guint index)
{
    char *title = words_of(mp_note_heading(program, mp_start_note(program, index)));
    MpSpan span = mp_expression_span(mp_start_term(program, index));
    const char *start = mp_program_text(program) + span.start;
    gsize length = 0;

    if (title)
        return title;
    if (mp_start_claim(program, index))
        return g_strdup(mp_start_claim(program, index)->name);
    while (length < span.end - span.start &&
           (length < LISTED_CHARACTERS || (start[length] & 0xc0) == 0x80))
        length++;
    return g_strdelimit(
        g_strdup_printf("%.*s%s", (int)length, start, length < span.end - span.start ? "…" : ""),
        "\n\t", ' ');
}

static void list_terms(GtkMenuButton *chooser, gpointer bar)
{
    const MpProgram *program = mp_source_get_program(MP_DECK_BAR(bar)->source);
    g_autoptr(GMenu) menu = g_menu_new();

    for (guint i = 0; i < MIN(mp_start_count(program), MOST_LISTED_TERMS); i++) {
        g_autofree char *name = name_term(program, i);
        g_autofree char *action = g_strdup_printf("win.term(uint32 %u)", i + 1);
        g_autoptr(GString) label = g_string_new(NULL);

        g_string_printf(label, "%u:  %s", i + 1, name);
        g_string_replace(label, "_", "__", 0); /* or it would be a mnemonic */
        g_menu_append(menu, label->str, action);
    }
    gtk_menu_button_set_menu_model(chooser, G_MENU_MODEL(menu));
}

static bool show_note(GtkLabel *label, const MpProgram *program, const char *note)
{
    g_autofree char *title = words_of(mp_note_heading(program, note));
    g_autofree char *body = words_of(mp_note_prose(program, note));
    g_autofree char *markup =
        g_markup_printf_escaped("<b>%s</b>   %s", title ? title : "", body ? body : "");

    gtk_label_set_markup(label, markup);
    gtk_widget_set_visible(GTK_WIDGET(label), title != NULL);
    return title != NULL;
}

static gboolean complete_note(GtkLabel *label, int x G_GNUC_UNUSED, int y G_GNUC_UNUSED,
                              gboolean keyboard G_GNUC_UNUSED, GtkTooltip *tooltip)
{
    gtk_tooltip_set_text(tooltip, gtk_label_get_text(label));
    return pango_layout_is_ellipsized(gtk_label_get_layout(label));
}

/* The file's own note stands over the terms that have none. */
static const char *note_over(const MpProgram *program, guint start)
{
    const char *own = mp_start_count(program) ? mp_start_note(program, start) : NULL;

    if (own || !mp_slide_count(program) || mp_slide_at(program, 0)->kind != MP_SLIDE_TITLE)
        return own;
    return mp_slide_at(program, 0)->note;
}

static void update(MpDeckBar *self)
{
    const MpProgram *program = mp_source_get_program(self->source);
    guint count = mp_start_count(program);
    guint index = mp_source_get_term_index(self->source);
    bool has_note = show_note(self->note, program, note_over(program, index));
    bool has_choice = count > 1 && mp_program_term_count(program); /* else the sheet bar has it */
    bool is_lesson = mp_document_get_lesson(self->document) != MP_NONE;
    g_autofree char *choice = g_strdup_printf(_("Term %u of %u"), index + 1, count);

    gtk_menu_button_set_label(self->chooser, choice);
    gtk_widget_set_visible(GTK_WIDGET(self->chooser), has_choice);
    gtk_widget_set_visible(self->lesson_buttons, is_lesson);
    gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)), has_note || is_lesson || has_choice);
}

void mp_deck_bar_attach(MpDeckBar *self, MpDocument *document)
{
    self->document = document;
    self->source = mp_document_get_source(document);
    MP_LISTEN(self, self->source, "read", update);
    MP_LISTEN(self, self->source, "chosen", update);
    MP_LISTEN(self, document, "opened", update);
}

void mp_deck_bar_set_lines(MpDeckBar *self, int lines)
{
    gtk_label_set_lines(self->note, lines);
}

static void mp_deck_bar_class_init(MpDeckBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "deck-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, MpDeckBar, note);
    gtk_widget_class_bind_template_child(widget_class, MpDeckBar, chooser);
    gtk_widget_class_bind_template_child(widget_class, MpDeckBar, lesson_buttons);
}

static void mp_deck_bar_init(MpDeckBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)), false);
    gtk_menu_button_set_create_popup_func(self->chooser, list_terms, self, NULL);
    gtk_widget_set_has_tooltip(GTK_WIDGET(self->note), true);
    g_signal_connect(self->note, "query-tooltip", G_CALLBACK(complete_note), NULL);
}
