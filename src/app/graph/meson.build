sources += files(
  'family-legend.c',
  'graph-ground.c',
  'graph-input.c',
  'graph-menu.c',
  'graph-speech.c',
  'graph-view.c',
)
