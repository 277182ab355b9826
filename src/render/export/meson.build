sources += files(
  'dot.c',
  'export.c',
  'film.c',
  'gif.c',
  'images.c',
  'tex-graph.c',
  'tex-math.c',
  'tex-text.c',
  'tex.c',
  'text.c',
  'web-page.c',
  'web-terms.c',
)
