sources += files(
  'excerpt.c',
  'loaded-term.c',
  'move.c',
  'naming.c',
  'outline.c',
  'print.c',
  'shown-names.c',
  'sugar.c',
)
