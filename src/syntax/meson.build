syntax_sources = files(
  'build.c',
  'characters.c',
  'claims.c',
  'decode.c',
  'diagnostic.c',
  'excerpt.c',
  'lexer.c',
  'lint.c',
  'mistakes.c',
  'narrate-match.c',
  'narrate-step.c',
  'narrate.c',
  'narrator.c',
  'parser.c',
  'print.c',
  'program.c',
  'prose.c',
  'reading.c',
  'resolve.c',
  'statements.c',
  'tokens.c',
  'words.c',
)

syntax_needs = [core_dep]
syntax_dep = declare_dependency(
  link_with: static_library('syntax', syntax_sources,
    dependencies: syntax_needs,
    c_args: strict_warnings,
  ),
  dependencies: syntax_needs,
)
