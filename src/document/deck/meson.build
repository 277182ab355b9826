sources += files(
  'claim-slide.c',
  'lecture.c',
  'note-prose.c',
  'plan.c',
  'presenter.c',
  'shown-slide.c',
  'slide-line.c',
)
