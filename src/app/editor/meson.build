sources += files(
  'debug-marks.c',
  'editor.c',
  'margin.c',
  'source-view.c',
)
