sources += files(
  'direction.c',
  'font.c',
  'palette.c',
  'shapes.c',
)
