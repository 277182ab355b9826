sources += files(
  'kept-breakpoints.c',
  'lessons.c',
  'saver.c',
)
