sources += files(
  'characters.c',
  'double-byte.c',
  'rewriting.c',
  'span.c',
)
