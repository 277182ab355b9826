sources += files(
  'cast.c',
  'motion.c',
)
