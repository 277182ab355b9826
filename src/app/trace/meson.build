sources += files(
  'trace-view.c',
)
