cli_dep = declare_dependency(
  link_with: static_library('cli',
    'check.c',
    'drill.c',
    'equal.c',
    'explanation-json.c',
    'graph.c',
    'invoke.c',
    'join.c',
    'options.c',
    'output.c',
    'positions.c',
    'reduce/reduce.c',
    'reduce/tracing.c',
    'reduce/tree.c',
    'show.c',
    'step.c',
    'terms.c',
    dependencies: document_dep,
    c_args: strict_warnings,
  ),
  dependencies: document_dep,
)
cli_main = files('main.c')
download_sources = files('mark/download.c', 'mark/entry.c', 'mark/submission.c')
mark_helper_sources = download_sources + files(
  'mark/columns.c',
  'mark/main.c',
  'mark/mark.c',
  'mark/reports.c',
  'mark/summary.c',
)
export_helper_sources = files('export/export.c', 'export/main.c')
