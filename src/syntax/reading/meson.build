sources += files(
  'chains.c',
  'definitions.c',
  'desugar.c',
  'directives.c',
  'lint.c',
  'parser.c',
  'reasons.c',
  'resolve.c',
  'slips.c',
  'statements.c',
  'tokens.c',
  'words.c',
)
