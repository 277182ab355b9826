sources += files(
  'explore.c',
  'graph.c',
  'leap.c',
  'paths.c',
  'pool.c',
  'run.c',
  'search.c',
  'shared-step.c',
  'strategy-chooser.c',
  'strategy.c',
  'zipper.c',
)
