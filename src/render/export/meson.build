sources += files(
  'dot.c',
  'export.c',
  'figure.c',
  'images.c',
  'pages.c',
  'tex-math.c',
  'tex-text.c',
  'tex.c',
  'text.c',
)
