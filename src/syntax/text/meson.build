sources += files(
  'characters.c',
  'double-byte.c',
  'span.c',
)
