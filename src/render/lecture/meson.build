sources += files(
  'beamer.c',
  'export.c',
  'pages.c',
)
