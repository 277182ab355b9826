document_sources = files(
  'actions.c',
  'document-open.c',
  'document-save.c',
  'document-text.c',
  'document.c',
  'engine.c',
  'exhibit.c',
  'files.c',
  'history.c',
  'input.c',
  'json-read.c',
  'json-text.c',
  'lane.c',
  'moment.c',
  'notes.c',
  'practice.c',
  'recovery.c',
  'reports.c',
  'running.c',
  'scene.c',
  'trace-read.c',
  'trace-write.c',
)

document_needs = [syntax_dep, gio, json_glib]
document_dep = declare_dependency(
  link_with: static_library('document', document_sources,
    dependencies: document_needs,
    c_args: strict_warnings,
  ),
  dependencies: document_needs,
)
