sources += files(
  'binder-count.c',
  'claims.c',
  'explain.c',
  'mistakes.c',
  'narrate-match.c',
  'narrate-step.c',
  'narrate.c',
  'narrator.c',
  'practice.c',
  'prose.c',
  'sentences.c',
)
