sources += files(
  'exercises.c',
  'filling.c',
  'marking.c',
  'route.c',
  'starts.c',
)
