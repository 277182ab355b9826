sources += files(
  'family-legend.c',
  'graph-card.c',
  'graph-ground.c',
  'graph-input.c',
  'graph-map.c',
  'graph-state.c',
  'graph-view.c',
)
