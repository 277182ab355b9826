sources += files(
  'breakpoint.c',
  'call-moves.c',
  'derivation.c',
  'histories.c',
  'history.c',
  'recorder.c',
  'running.c',
  'term-history.c',
)
