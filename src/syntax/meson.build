sources += files(
  'build.c',
  'decode.c',
  'diagnostic.c',
  'lookup.c',
  'notes.c',
  'numbering.c',
  'origins.c',
  'program.c',
  'spelling.c',
)
subdir('reading')
