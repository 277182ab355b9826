sources += files(
  'trace-model.c',
  'trace-sheet.c',
  'trace-view.c',
)
