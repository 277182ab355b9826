sources += files(
  'exercises.c',
  'filling.c',
  'marking.c',
  'practice.c',
  'route.c',
  'starts.c',
)
