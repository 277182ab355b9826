cli_sources = files(
  'check.c',
  'equal.c',
  'explanation-json.c',
  'export.c',
  'graph.c',
  'main.c',
  'options.c',
  'output.c',
  'reduce.c',
  'show.c',
  'step.c',
  'terms.c',
)
