sources += files(
  'family-legend.c',
  'graph-ground.c',
  'graph-input.c',
  'graph-map.c',
  'graph-view.c',
)
