sources += files(
  'board-drawing.c',
  'board-view.c',
  'card-view.c',
  'deck-actions.c',
  'deck-bar.c',
  'number-keys.c',
  'player.c',
  'practice-bar.c',
  'sheet-bar.c',
  'term-area.c',
  'term-pane.c',
)
