sources += files(
  'equation.c',
  'excerpt.c',
  'loaded-term.c',
  'move.c',
  'naming.c',
  'outline-shapes.c',
  'outline.c',
  'print.c',
  'shapes.c',
  'shown-names.c',
  'signs.c',
  'sugar.c',
)
