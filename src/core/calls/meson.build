sources += files(
  'call-graph.c',
  'call-order.c',
  'call-run.c',
  'call-tree.c',
  'call.c',
  'cases.c',
  'equations.c',
  'offers.c',
  'recursion.c',
  'rolled-pair.c',
  'trail.c',
)
