sources += files(
  'inspector.c',
  'prose-view.c',
)
