sources += files(
  'board.c',
  'fit.c',
  'heading.c',
  'paint.c',
  'rows.c',
  'slide.c',
)
