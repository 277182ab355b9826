sources += files(
  'call-words.c',
  'calls-made.c',
  'returning.c',
)
