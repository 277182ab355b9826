sources += files(
  'actions.c',
  'document.c',
  'source.c',
  'stepper.c',
)
