sources += files(
  'export-dialog.c',
  'opener.c',
  'recent.c',
  'recovery-bar.c',
  'save-dialogs.c',
)
