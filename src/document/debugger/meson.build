sources += files(
  'board-lines.c',
  'current-term.c',
  'debugger.c',
  'derived-graphs.c',
  'endless.c',
  'export-content.c',
  'moves.c',
  'reports.c',
  'subgraph-families.c',
  'subgraph.c',
  'trace-page.c',
  'verbs.c',
)
