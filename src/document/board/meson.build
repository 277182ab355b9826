sources += files(
  'brief.c',
  'lines.c',
)
