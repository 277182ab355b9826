sources += files(
  'call-claims.c',
  'claims.c',
  'elsa-claims.c',
  'mistakes.c',
  'pointing.c',
)
