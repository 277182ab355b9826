sources += files(
  'export-dialog.c',
  'kept-breakpoints.c',
  'lessons.c',
  'opener.c',
  'recent.c',
  'recovery-bar.c',
  'saver.c',
)
