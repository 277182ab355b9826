#include "app/workspace.h"

#include "app/common/dialogs.h"
#include "app/common/divider.h"
#include "app/common/settings.h"
#include "app/common/theme.h"
#include "app/editor/editor.h"
#include "app/history-panel.h"
#include "app/inspector/inspector.h"
#include "app/terms/sheet-bar.h"
#include "app/terms/term-area.h"
#include "base/signals.h"
#include "render/board/board.h"
#include "screen/arrangement.h"

#include <math.h>

/* Practice keeps the panes during a lecture, and enlarges them by this much. */
#define PRESENTING_ZOOM 1.6

/* In pixels, of the graph and the inspector at zoom 1. */
#define PANEL_TEXT_SIZE 15.0

struct _MpWorkspace {
    AdwBin parent;
    GtkPaned *editor_split, *term_split, *graph_split;
    GtkWidget *toasts;
    MpEditor *editor;
    MpSheetBar *sheet_bar;
    MpTermArea *term_area;
    MpHistoryPanel *history_panel;
    MpInspector *inspector;

    MpDocument *document;
    GActionMap *actions;
    GtkCssProvider *zoom_style;
    MpSituation situation;
    MpTask task_before_exploring, task_before_presenting;
    bool graph_is_indexed;
    guint openings_at_choice; /* of the document, when the user last chose a task */
    guint rearranging, sharing_height;
};

G_DEFINE_FINAL_TYPE(MpWorkspace, mp_workspace, ADW_TYPE_BIN)

static void apply_zoom(MpWorkspace *self)
{
    double chosen = g_settings_get_double(mp_settings(), "zoom");
    MpPoint room = {self->situation.width, self->situation.height};
    double text_zoom = chosen * (self->situation.presenting ? 1.25 : 1);
    double panel_zoom =
        self->situation.presenting ? mp_board_word_size(room, chosen) / PANEL_TEXT_SIZE : chosen;
    g_autofree char *css =
        g_strdup_printf(".zoomed { font-size: %ld%%; }", lround(100 * text_zoom));

    mp_twins_set_zoom(mp_term_area_get_twins(self->term_area),
                      self->situation.presenting ? PRESENTING_ZOOM : 1, chosen);
    mp_inspector_set_zoom(self->inspector, panel_zoom);
    mp_history_panel_set_zoom(self->history_panel, panel_zoom);
    gtk_css_provider_load_from_data(self->zoom_style, css, -1);
}

static void house_inspector(MpWorkspace *self, bool as_tab)
{
    if (as_tab == (gtk_paned_get_end_child(self->graph_split) == NULL))
        return;

    g_autoptr(GtkWidget) inspector = g_object_ref(GTK_WIDGET(self->inspector));
    gtk_paned_set_end_child(self->graph_split, NULL);
    mp_history_panel_host(self->history_panel, as_tab ? inspector : NULL);
    gtk_paned_set_end_child(self->graph_split, as_tab ? NULL : inspector);
}

static void house_history(MpWorkspace *self, bool on_board)
{
    MpBoardView *board = mp_term_area_get_board(self->term_area);

    mp_board_view_enlarge_picture(board, self->situation.task == MP_EXPLORING);
    if (on_board == (gtk_paned_get_start_child(self->graph_split) == NULL))
        return;

    g_autoptr(GtkWidget) panel = g_object_ref(GTK_WIDGET(self->history_panel));
    gtk_paned_set_start_child(self->graph_split, NULL);
    mp_board_view_set_picture(board, on_board ? panel : NULL);
    gtk_paned_set_start_child(self->graph_split, on_board ? NULL : panel);
}

static void place_term_divider(MpWorkspace *self, MpArrangement plan, bool glides)
{
    const char *key = plan.stacks_terms ? "stacked-terms-share" : "terms-share";

    mp_divider_place(self->term_split,
                     (MpDividerPlace){plan.term_height_is_fixed ? NULL : key,
                                      self->situation.height, MAX(1, plan.term_height), glides});
}

static void place_dividers(MpWorkspace *self, MpArrangement plan)
{
    int width = self->situation.width;
    int taken = mp_divider_place(
        self->editor_split,
        (MpDividerPlace){.key = plan.editor_on_top ? "stacked-editor-share" : "editor-share",
                         .room = plan.editor_on_top ? self->situation.height : width});

    mp_divider_place(self->graph_split,
                     (MpDividerPlace){.key = "history-share",
                                      .room = plan.shows_editor ? width - taken : width});
    place_term_divider(self, plan, false);
}

/* The terms keep the most that they have wanted since the first step, so the divider moves
 * seldom. It stays still under someone who is clicking through the lines of the trace or the tree.
 */
static void share_height(gpointer workspace)
{
    MpWorkspace *self = workspace;
    const MpCurrentTerm *current = mp_term_area_get_twins(self->term_area)->current;
    bool has_moved = current && current->total_terms > 1;

    self->sharing_height = 0;
    if (has_moved && mp_history_panel_is_being_read(self->history_panel))
        return;
    self->situation.terms_met = current ? current->total_terms : 0;
    self->situation.explains = current && (current->length || current->level->shows_calls);
    self->situation.terms_height = MAX(has_moved ? self->situation.terms_height : 0,
                                       mp_term_area_wanted_height(self->term_area));
    place_term_divider(self, mp_arrange(self->situation), has_moved);
}

/* Only once the new term has been typeset is it known what it wants. */
static void share_height_later(MpWorkspace *self)
{
    if (!self->sharing_height)
        self->sharing_height = g_idle_add_once(share_height, self);
}

static void set_state(MpWorkspace *self, const char *action, bool on)
{
    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(self->actions, action)),
                              g_variant_new_boolean(on));
}

static void arrange(MpWorkspace *self)
{
    MpDeckBar *deck_bar = mp_term_area_get_deck_bar(self->term_area);

    self->situation.practising = mp_term_area_is_practising(self->term_area);

    MpArrangement plan = mp_arrange(self->situation);
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
    mp_term_area_show_board(self->term_area, plan.shows_board);
    if (focus &&
        ((!plan.shows_editor && gtk_widget_is_ancestor(focus, GTK_WIDGET(self->editor))) ||
         (!plan.shows_history && (gtk_widget_is_ancestor(focus, GTK_WIDGET(self->graph_split)) ||
                                  gtk_widget_is_ancestor(focus, GTK_WIDGET(self->history_panel))))))
        mp_term_area_focus(self->term_area);
    gtk_widget_set_visible(GTK_WIDGET(self->editor), plan.shows_editor);
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->editor_split),
                                   plan.editor_on_top ? GTK_ORIENTATION_VERTICAL
                                                      : GTK_ORIENTATION_HORIZONTAL);
    gtk_widget_set_visible(GTK_WIDGET(self->graph_split), plan.shows_history && !plan.shows_board);
    house_history(self, plan.shows_history && plan.shows_board);
    gtk_widget_set_visible(GTK_WIDGET(self->inspector), plan.shows_inspector);
    house_inspector(self, plan.inspector_is_tab);
    mp_history_panel_allow_legend(self->history_panel, plan.shows_legend);
    mp_term_area_arrange(self->term_area, plan.stacks_terms, plan.shows_card && !plan.shows_board);
    gtk_widget_set_visible(GTK_WIDGET(deck_bar), plan.note_lines > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->sheet_bar), plan.shows_sheet);
    mp_deck_bar_set_lines(deck_bar, plan.note_lines);
    place_dividers(self, plan);
    set_state(self, "show-source", plan.shows_editor);
    set_state(self, "enlarge", self->situation.task == MP_EXPLORING);
}

static void take_up(MpWorkspace *self, MpTask task)
{
    self->situation.task = task;
    arrange(self);
    if (self->situation.presenting)
        apply_zoom(self);
}

static void choose(MpWorkspace *self, MpTask task)
{
    self->openings_at_choice = mp_document_count_openings(self->document);
    take_up(self, task);
}

/* Only what the user chooses outside a lecture is remembered. */
static void switch_task(MpWorkspace *self, MpTask task, bool on)
{
    if (!on)
        task = task == MP_EXPLORING ? self->task_before_exploring : MP_STEPPING;
    else if (self->situation.task != MP_EXPLORING)
        self->task_before_exploring = self->situation.task;
    choose(self, task);
    if (self->situation.presenting) /* the keys stay the clicker's */
        return;
    if (task == MP_WRITING && gtk_widget_get_visible(GTK_WIDGET(self->editor)))
        mp_editor_focus(self->editor);
    g_settings_set_enum(mp_settings(), "arrangement", (gint)task);
}

static void change_writing(MP_ACTION_PARAMETERS)
{
    switch_task(data, MP_WRITING, g_variant_get_boolean(parameter));
}

static void change_exploring(MP_ACTION_PARAMETERS)
{
    switch_task(data, MP_EXPLORING, g_variant_get_boolean(parameter));
}

static void follow_withholding(MpWorkspace *self)
{
    const MpCurrentTerm *current =
        mp_stepper_get_current_term(mp_document_get_stepper(self->document));

    if (self->situation.withholds == (current && current->withheld.views))
        return;
    self->situation.withholds = !self->situation.withholds;
    arrange(self);
}

/* A lesson opens for stepping, and a text without a term of its own for writing. */
static void arrange_for_document(MpWorkspace *self)
{
    MpProgram *program = mp_source_get_program(mp_document_get_source(self->document));
    guint lesson = mp_document_get_lesson(self->document);
    g_autoptr(GVariant) chosen = g_settings_get_user_value(mp_settings(), "arrangement");

    if (mp_program_has_errors(program) || !mp_program_term_count(program)) {
        take_up(self, MP_WRITING);
        if (mp_program_has_errors(program) || !mp_start_count(program))
            mp_editor_focus(self->editor);
        else
            mp_term_area_focus(self->term_area);
    } else if (self->situation.presenting ||
               self->openings_at_choice == mp_document_count_openings(self->document)) {
        arrange(self); /* what was chosen while the text was being read stands */
    } else if (lesson != MP_NONE && (lesson || !chosen)) {
        take_up(self, MP_STEPPING);
    } else {
        take_up(self, (MpTask)g_settings_get_enum(mp_settings(), "arrangement"));
    }
}

static void change_presenting(MP_ACTION_PARAMETERS)
{
    MpWorkspace *self = data;
    bool presents = g_variant_get_boolean(parameter);

    if (presents == self->situation.presenting)
        return;
    self->situation.presenting = presents;
    mp_stepper_present(mp_document_get_stepper(self->document), presents);
    if (presents)
        self->task_before_presenting = self->situation.task;
    (presents ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(data, "presenting");
    g_simple_action_set_state(action, parameter);
    take_up(self, presents ? MP_STEPPING : self->task_before_presenting);
    gtk_widget_grab_focus(mp_term_area_get_pane(self->term_area, 0));
    apply_zoom(self);
}

static void change_presented_graph(MP_ACTION_PARAMETERS)
{
    MpWorkspace *self = data;

    g_simple_action_set_state(action, parameter);
    self->situation.presents_graph = g_variant_get_boolean(parameter);
    take_up(self, self->situation.task);
}

/* A deck starts at its beginning, even after a rehearsal. A single slide stays where it is. */
static void act_present_deck(MP_ACTION_PARAMETERS)
{
    MpWorkspace *self = data;
    MpSource *source = mp_document_get_source(self->document);
    const MpProgram *program = mp_source_get_program(source);

    if (!self->situation.presenting && program && mp_slide_count(program) > 1)
        gtk_widget_activate_action(data, "win.slide", "u", 1);
    gtk_widget_activate_action(data, "win.present", NULL);
}

static void act_focus_term(MP_ACTION_PARAMETERS)
{
    mp_term_area_focus(MP_WORKSPACE(data)->term_area);
}

static void act_focus_editor(MP_ACTION_PARAMETERS)
{
    choose(data, MP_WRITING);
    mp_editor_focus(MP_WORKSPACE(data)->editor);
}

static void find(MpWorkspace *self, bool replaces)
{
    if (self->situation.practising)
        return;
    choose(self, MP_WRITING);
    mp_editor_find(self->editor, replaces);
}

static void act_find(MP_ACTION_PARAMETERS)
{
    find(data, false);
}

static void act_replace(MP_ACTION_PARAMETERS)
{
    find(data, true);
}

static void act_cycle_focus(MP_ACTION_PARAMETERS)
{
    MpWorkspace *self = data;
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(data));
    GtkWidget *named = mp_term_area_get_pane(self->term_area, 0);
    GtkWidget *indexed = mp_term_area_get_pane(self->term_area, 1);
    GtkWidget *graph = mp_history_panel_get_view(self->history_panel);

    if (focus == named && named != indexed)
        gtk_widget_grab_focus(indexed);
    else if (focus == indexed && gtk_widget_get_mapped(graph))
        gtk_widget_grab_focus(graph);
    else if ((focus == graph || focus == indexed) &&
             gtk_widget_get_mapped(GTK_WIDGET(self->editor)))
        mp_editor_focus(self->editor);
    else
        gtk_widget_grab_focus(named);
}

static void act_insert(MP_ACTION_PARAMETERS)
{
    MpWorkspace *self = data;
    GtkRoot *window = gtk_widget_get_root(data);

    if (!self->situation.practising && !GTK_IS_TEXT(gtk_root_get_focus(window)))
        gtk_widget_activate_action(data, "win.focus-editor", NULL);

    GtkWidget *focus = gtk_root_get_focus(window);
    if (GTK_IS_TEXT(focus) || GTK_IS_TEXT_VIEW(focus))
        g_signal_emit_by_name(focus, "insert-at-cursor", g_variant_get_string(parameter, NULL));
}

static void act_why_waiting(MP_ACTION_PARAMETERS)
{
    mp_inspector_say_why_waiting(MP_WORKSPACE(data)->inspector, g_variant_get_uint32(parameter));
}

static void note_selection(MpWorkspace *self, bool has_edge)
{
    if (has_edge == self->situation.has_selected_edge)
        return;
    self->situation.has_selected_edge = has_edge;
    arrange(self);
}

static void explain_edge(MpWorkspace *self, const MpSubgraph *subgraph, guint32 edge)
{
    mp_inspector_show_edge(self->inspector, subgraph, edge);
    note_selection(self, true);
}

static void act_deselect(MP_ACTION_PARAMETERS)
{
    MpWorkspace *self = data;

    mp_history_panel_deselect(self->history_panel);
    note_selection(self, false);
    mp_twins_point(mp_term_area_get_twins(self->term_area), MP_NO_HIT, 0);
    mp_inspector_reset(self->inspector);
}

static void act_breakpoint_here(MP_ACTION_PARAMETERS)
{
    mp_debug_signs_toggle_at_cursor(mp_editor_get_debug_signs(MP_WORKSPACE(data)->editor));
}

static void show_breakpoints(MpWorkspace *self, MpStepper *stepper)
{
    mp_debug_signs_set_breakpoints(mp_editor_get_debug_signs(self->editor),
                                   mp_stepper_get_view(stepper).breakpoints);
}

/* By calls the editor shades the next call, whatever the inspector tells of. */
static void highlight_explained(MpWorkspace *self)
{
    const MpCurrentTerm *current = mp_term_area_get_twins(self->term_area)->current;

    mp_debug_signs_highlight(mp_editor_get_debug_signs(self->editor),
                             current && current->outline->by_calls
                                 ? current->next_written
                                 : mp_inspector_get_explained(self->inspector));
}

static void apply_graph_notation(MpWorkspace *self)
{
    const MpShownSlide *slide = mp_stepper_get_slide(mp_document_get_stepper(self->document));
    bool chosen = g_settings_get_boolean(mp_settings(), "graph-indexed");
    bool indexed = !mp_shows_pane(0) || (mp_shows_pane(1) && chosen);

    if (slide && slide->has_notation)
        indexed = slide->notation == MP_NOTATION_INDEXED;
    if (indexed != self->graph_is_indexed)
        mp_history_panel_set_indexed(self->history_panel, indexed);
    self->graph_is_indexed = indexed;
}

void mp_workspace_attach(MpWorkspace *self, MpDocument *document, GActionMap *map)
{
    static const GActionEntry entries[] = {
        {.name = "present", .state = "false", .change_state = change_presenting},
        {.name = "present-graph", .state = "false", .change_state = change_presented_graph},
        {.name = "present-deck", .activate = act_present_deck},
        {.name = "show-source", .state = "false", .change_state = change_writing},
        {.name = "enlarge", .state = "false", .change_state = change_exploring},
        {.name = "find", .activate = act_find},
        {.name = "replace", .activate = act_replace},
        {.name = "focus-term", .activate = act_focus_term},
        {.name = "focus-editor", .activate = act_focus_editor},
        {.name = "cycle-focus", .activate = act_cycle_focus},
        {.name = "insert", .activate = act_insert, .parameter_type = "s"},
        {.name = "why-waiting", .activate = act_why_waiting, .parameter_type = "u"},
        {.name = "breakpoint-here", .activate = act_breakpoint_here},
        {.name = "deselect", .activate = act_deselect},
    };
    MpStepper *stepper = mp_document_get_stepper(document);

    self->document = document;
    self->actions = map;
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
    mp_editor_attach(self->editor, mp_document_get_source(document), map);
    mp_sheet_bar_attach(self->sheet_bar, document, map);
    mp_term_area_attach(self->term_area, document, map);
    mp_history_panel_attach(self->history_panel, stepper, map);
    mp_inspector_attach(self->inspector, stepper, mp_term_area_get_twins(self->term_area));

    MP_LISTEN(self, self->history_panel, "edge-selected", explain_edge);
    MP_LISTEN(self, document, "opened", arrange_for_document);
    MP_LISTEN(self, stepper, "state-changed", show_breakpoints);
    MP_LISTEN(self, stepper, "moved", share_height_later);
    MP_LISTEN(self, stepper, "moved", follow_withholding);
    MP_LISTEN(self, self->inspector, "subject-changed", highlight_explained);
    MP_LISTEN(self, stepper, "moved", highlight_explained);
    MP_LISTEN(self, map, "action-state-changed::practice", arrange);
    MP_LISTEN(self, mp_settings(), "changed::zoom", apply_zoom);
    MP_LISTEN(self, mp_settings(), "changed::graph-indexed", apply_graph_notation);
    MP_LISTEN(self, mp_settings(), "changed::notation", apply_graph_notation);
    MP_LISTEN(self, stepper, "moved", apply_graph_notation);
    apply_graph_notation(self);
    apply_zoom(self);
}

void mp_workspace_expect(MpWorkspace *self, int width, int height, bool is_file)
{
    self->situation.width = width;
    self->situation.height = height;
    take_up(self,
            is_file ? (MpTask)g_settings_get_enum(mp_settings(), "arrangement") : MP_STEPPING);
}

void mp_workspace_show_notice(MpWorkspace *self, const char *message)
{
    mp_show_notice(self->toasts, message);
}

static void rearrange(gpointer workspace)
{
    MP_WORKSPACE(workspace)->rearranging = 0;
    MP_WORKSPACE(workspace)->situation.terms_height = 0;
    take_up(workspace, MP_WORKSPACE(workspace)->situation.task);
    share_height_later(workspace);
}

/* It asks for no room, so that the window can shrink before the parts are arranged for that. */
static void mp_workspace_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    MpWorkspace *self = MP_WORKSPACE(widget);
    GtkWidget *child = GTK_WIDGET(self->editor_split);
    GtkRequisition least;

    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &least.width, NULL, NULL, NULL);
    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, MAX(width, least.width), &least.height,
                       NULL, NULL, NULL);
    gtk_widget_allocate(child, MAX(width, least.width), MAX(height, least.height), baseline, NULL);
    if (!self->rearranging && (width != self->situation.width || height != self->situation.height))
        self->rearranging = g_idle_add_once(rearrange, self);
    self->situation.width = width;
    self->situation.height = height;
}

static void mp_workspace_dispose(GObject *object)
{
    MpWorkspace *self = MP_WORKSPACE(object);

    g_clear_handle_id(&self->rearranging, g_source_remove);
    g_clear_handle_id(&self->sharing_height, g_source_remove);
    if (self->zoom_style)
        gtk_style_context_remove_provider_for_display(gdk_display_get_default(),
                                                      GTK_STYLE_PROVIDER(self->zoom_style));
    g_clear_object(&self->zoom_style);
    G_OBJECT_CLASS(mp_workspace_parent_class)->dispose(object);
}

static void mp_workspace_class_init(MpWorkspaceClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    const GType used[] = {MP_TYPE_EDITOR, MP_TYPE_SHEET_BAR, MP_TYPE_TERM_AREA,
                          MP_TYPE_HISTORY_PANEL, MP_TYPE_INSPECTOR};

    G_OBJECT_CLASS(class)->dispose = mp_workspace_dispose;
    widget_class->size_allocate = mp_workspace_size_allocate;
    for (gsize i = 0; i < G_N_ELEMENTS(used); i++)
        g_type_ensure(used[i]);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "workspace.ui");
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, editor_split);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, term_split);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, graph_split);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, toasts);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, editor);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, sheet_bar);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, term_area);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, history_panel);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, inspector);
}

static void mp_workspace_init(MpWorkspace *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_layout_manager(GTK_WIDGET(self), NULL);
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    self->task_before_exploring = MP_STEPPING;
    self->zoom_style = gtk_css_provider_new();
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(self->zoom_style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}
