sources += files(
  'arrows.c',
  'headings.c',
  'lexer.c',
)
