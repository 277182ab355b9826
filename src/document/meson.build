sources += files(
  'actions.c',
  'document.c',
  'gap-writer.c',
  'source.c',
  'stepper.c',
  'view-actions.c',
)
