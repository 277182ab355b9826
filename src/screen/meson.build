sources += files(
  'arrangement.c',
  'board-motion.c',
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
