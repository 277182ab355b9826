sources += files(
  'breakpoint.c',
  'histories.c',
  'history.c',
  'running.c',
)
