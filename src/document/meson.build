sources += files(
  'actions.c',
  'document.c',
  'gap-writer.c',
  'slide-keeper.c',
  'source.c',
  'stepper.c',
  'view-actions.c',
)
