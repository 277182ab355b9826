app_sources = files(
  'application.c',
  'dialogs.c',
  'editor.c',
  'export-dialog.c',
  'graph-drawing.c',
  'graph-input.c',
  'graph-view.c',
  'help.c',
  'hotspots.c',
  'inspector.c',
  'markdown.c',
  'pane-paint.c',
  'popup-guard.c',
  'practice-bar.c',
  'prose-view.c',
  'settings.c',
  'source-view.c',
  'status-bar.c',
  'term-pane.c',
  'theme.c',
  'twins.c',
  'window-actions.c',
  'window-files.c',
  'window-menus.c',
  'window-modes.c',
  'window.c',
)

app_needs = [
  render_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('gtksourceview-5', version: '>= 5.6', include_type: 'system'),
]
app_dep = declare_dependency(
  link_with: static_library('app', app_sources,
    dependencies: app_needs,
    c_args: strict_warnings,
  ),
  dependencies: app_needs,
)

app_main = files('main.c')
