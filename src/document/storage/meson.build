sources += files(
  'backup.c',
  'disk-file.c',
  'draft.c',
  'files.c',
  'input.c',
  'json-read.c',
  'json-text.c',
  'read-input.c',
  'recovery.c',
  'trace-read.c',
  'trace-write.c',
)
