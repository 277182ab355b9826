sources += files(
  'export-dialog.c',
  'kept-breakpoints.c',
  'opener.c',
  'recent.c',
  'recovery-bar.c',
  'saver.c',
)
