sources += files(
  'cells.c',
  'hash-set.c',
  'installation.c',
  'job-queue.c',
  'json-write.c',
  'key-names.c',
  'memory.c',
  'thread.c',
  'work.c',
)
