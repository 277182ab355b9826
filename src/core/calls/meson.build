sources += files(
  'cases.c',
)
