sources += files(
  'markdown.c',
  'pages.c',
)
