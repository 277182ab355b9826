sources += files(
  'explore.c',
  'graph.c',
  'paths.c',
  'pool.c',
  'run.c',
  'search.c',
  'strategy.c',
  'zipper.c',
)
