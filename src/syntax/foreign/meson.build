sources += files(
  'elsa.c',
  'latex-commands.c',
  'latex.c',
  'letters.c',
  'prelude.c',
)
