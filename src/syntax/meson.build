sources += files(
  'build.c',
  'decode.c',
  'diagnostic.c',
  'lookup.c',
  'notes.c',
  'origins.c',
  'program.c',
)
subdir('reading')
