/* What the files of MpWindow share. */
#pragma once

#include "app/editor.h"
#include "app/graph-view.h"
#include "app/inspector.h"
#include "app/practice-bar.h"
#include "app/status-bar.h"
#include "app/term-pane.h"
#include "app/window.h"
#include "render/export.h"

struct _MpWindow {
    AdwApplicationWindow parent;

    GtkWidget *header, *recovery_bar, *disk_bar, *pause_button, *run_button, *panes,
        *presenter_buttons;
    AdwWindowTitle *title;
    AdwToastOverlay *toasts;
    GtkMenuButton *strategy_button;
    GtkLabel *note, *constructors, *legend, *totals;
    GtkPaned *editor_split, *term_split, *graph_split;
    MpEditor *editor;
    MpTermPane *named_pane, *indexed_pane;
    MpPracticeBar *practice_bar;
    MpGraphView *graph;
    MpInspector *inspector;
    MpStatusBar *status_bar;

    MpDocument *document;
    MpTwins *twins;
    GtkCssProvider *zoom_style;
    GtkBuilder *menus; /* NULL until one is opened; it owns these three */
    GMenu *recent_menu, *lessons_menu, *definitions_menu;
    bool presenting, presents_graph, practising;
    bool notice_is_of_term; /* so it goes when the term does */
    double text_zoom;
    MpExportSubject export_subject;

    MpRecovery *orphan; /* on offer */
    char *listed_path;  /* the last one added to the recent files */

    /* What to do once unsaved work has been dealt with. */
    void (*proceed)(MpWindow *self, const char *argument);
    char *proceed_argument;
};

#define MP_ACTION_PARAMETERS                                                                       \
    GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED, gpointer window

/* window-files.c */
void mp_window_init_files(MpWindow *self);
void mp_window_open_example(MpWindow *self, const char *name);
gboolean mp_window_close_request(GtkWindow *window);

/* The path of the document, or a name for it, without an ending. */
char *mp_window_file_stem(MpWindow *self);

/* window-menus.c */
void mp_window_init_menus(MpWindow *self);

/* window-modes.c: presenting, practice and zoom */
void mp_window_init_modes(MpWindow *self);

/* window-actions.c */
void mp_window_init_actions(MpWindow *self);

/* window.c */
void mp_window_remember(MpWindow *self);
