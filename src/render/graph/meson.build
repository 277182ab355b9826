sources += files(
  'camera.c',
  'caption-spots.c',
  'directions.c',
  'edge-paint.c',
  'geometry.c',
  'graph-paint.c',
  'graphviz.c',
  'grid.c',
  'labels.c',
  'layers.c',
  'layout.c',
  'placed-graph.c',
  'poster.c',
  'redex-marks.c',
)

layout_helper_sources = files('layout-helper.c')
