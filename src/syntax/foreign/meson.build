sources += files(
  'latex-commands.c',
  'latex.c',
)
