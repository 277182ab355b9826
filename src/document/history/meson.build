sources += files(
  'breakpoint.c',
  'current-term.c',
  'debugger.c',
  'export-content.c',
  'histories.c',
  'history.c',
  'reports.c',
  'running.c',
  'subgraph.c',
)
