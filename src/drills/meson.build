sources += files(
  'dice.c',
  'draft.c',
  'kinds.c',
  'series.c',
)
