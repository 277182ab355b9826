sources += files(
  'answers.c',
  'arrows.c',
  'call-claims.c',
  'claims.c',
  'elsa-claims.c',
  'mistakes.c',
  'pointing.c',
  'questions.c',
  'ruling.c',
  'searches.c',
)
