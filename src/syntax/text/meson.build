sources += files(
  'characters.c',
  'span.c',
)
