render_sources = files(
  'arrows.c',
  'boxes.c',
  'breaking.c',
  'camera.c',
  'dot.c',
  'export.c',
  'figure.c',
  'flow.c',
  'font.c',
  'geometry.c',
  'graph-paint.c',
  'graphviz.c',
  'hit.c',
  'images.c',
  'layers.c',
  'layout.c',
  'pages.c',
  'paint.c',
  'palette.c',
  'shapes.c',
  'tags.c',
  'tex-math.c',
  'tex-text.c',
  'tex.c',
  'text.c',
  'typeset.c',
)

render_needs = [document_dep, pangocairo, libm]
render_dep = declare_dependency(
  link_with: static_library('render', render_sources,
    dependencies: render_needs,
    c_args: strict_warnings,
  ),
  dependencies: render_needs,
)

layout_helper_sources = files('layout-helper.c')
