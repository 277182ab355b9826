sources += files(
  'arrows.c',
  'haskell.c',
  'headings.c',
  'lexer.c',
  'words.c',
)
