sources += files(
  'families.c',
  'forks.c',
  'residuals.c',
  'tiling.c',
)
