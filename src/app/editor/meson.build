sources += files(
  'completion.c',
  'debug-marks.c',
  'editor.c',
  'margin.c',
  'search-bar.c',
  'source-view.c',
)
