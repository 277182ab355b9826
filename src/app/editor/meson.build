sources += files(
  'editor.c',
  'source-view.c',
)
