sources += files(
  'help.c',
  'markdown.c',
)
