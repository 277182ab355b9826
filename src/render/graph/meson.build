sources += files(
  'camera.c',
  'geometry.c',
  'graph-paint.c',
  'graphviz.c',
  'layers.c',
  'layout.c',
)

layout_helper_sources = files('layout-helper.c')
