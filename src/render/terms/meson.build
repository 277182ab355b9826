sources += files(
  'arrows.c',
  'boxes.c',
  'breaking.c',
  'flow.c',
  'hit.c',
  'paint.c',
  'tags.c',
  'typeset.c',
)
