sources += files(
  'direction.c',
  'font.c',
  'legend.c',
  'palette.c',
  'shapes.c',
)
