sources += files(
  'graph-card.c',
  'graph-ground.c',
  'graph-input.c',
  'graph-state.c',
  'graph-view.c',
)
