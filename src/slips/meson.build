sources += files(
  'in-matches.c',
  'in-symbols.c',
  'in-terms.c',
  'miscounts.c',
  'scopes.c',
  'slips.c',
)
