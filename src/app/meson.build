sources += files(
  'application.c',
  'blank.c',
  'header.c',
  'history-panel.c',
  'idle.c',
  'keys.c',
  'status-bar.c',
  'window.c',
  'workspace.c',
)

app_main = files('main.c')
