sources += files(
  'dice.c',
  'draft.c',
  'drills.c',
  'kinds.c',
)
