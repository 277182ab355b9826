sources += files(
  'breakpoint.c',
  'call-moves.c',
  'derivation.c',
  'histories.c',
  'history.c',
  'marks.c',
  'recorder.c',
  'running.c',
  'term-history.c',
  'tiled-join.c',
)
