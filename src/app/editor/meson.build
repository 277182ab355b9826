sources += files(
  'completion.c',
  'debug-signs.c',
  'editor.c',
  'margin.c',
  'search-bar.c',
  'source-view.c',
)
