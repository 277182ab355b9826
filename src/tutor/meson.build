sources += files(
  'binder-count.c',
  'definition-card.c',
  'explain.c',
  'narrate-call.c',
  'narrate-match.c',
  'narrate-step.c',
  'narrate.c',
  'narrator.c',
  'prose.c',
  'sentences.c',
)
