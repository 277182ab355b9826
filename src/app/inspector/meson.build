sources += files(
  'inspector.c',
)
