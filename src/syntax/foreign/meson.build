sources += files(
  'elsa.c',
  'latex-commands.c',
  'latex-labels.c',
  'latex-preamble.c',
  'latex.c',
  'letters.c',
  'prelude.c',
)
