sources += files(
  'exercises.c',
  'filling.c',
  'marking.c',
  'misses.c',
  'practice.c',
  'route.c',
  'starts.c',
)
