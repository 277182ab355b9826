sources += files(
  'arrangement.c',
  'complaint.c',
  'graph-card.c',
  'graph-state.c',
  'pane-paint.c',
  'pixel-grid.c',
  'standing.c',
  'trace-model.c',
  'trace-sheet.c',
  'twins.c',
)
