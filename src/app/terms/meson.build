sources += files(
  'pane-paint.c',
  'player.c',
  'practice-bar.c',
  'term-area.c',
  'term-pane.c',
  'twins.c',
)
