sources += files(
  'build.c',
  'characters.c',
  'decode.c',
  'diagnostic.c',
  'lexer.c',
  'lint.c',
  'notes.c',
  'parser.c',
  'program.c',
  'resolve.c',
  'statements.c',
  'tokens.c',
)
