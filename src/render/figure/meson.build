sources += files(
  'figure.c',
  'options.c',
  'pages.c',
  'paper.c',
  'picture.c',
  'rows.c',
)
