sources += files(
  'build.c',
  'decode.c',
  'diagnostic.c',
  'lint.c',
  'lookup.c',
  'notes.c',
  'origins.c',
  'parser.c',
  'program.c',
  'resolve.c',
  'statements.c',
  'tokens.c',
)
