sources += files(
  'font.c',
  'palette.c',
  'shapes.c',
)
