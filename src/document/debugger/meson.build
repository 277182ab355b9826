sources += files(
  'current-term.c',
  'debugger.c',
  'export-content.c',
  'reports.c',
  'subgraph.c',
  'trace-page.c',
  'view.c',
)
