sources += files(
  'choices.c',
  'formulas.c',
  'positions.c',
  'slide-options.c',
  'slides.c',
  'way.c',
)
