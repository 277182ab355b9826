sources += files(
  'help.c',
  'page-view.c',
)
