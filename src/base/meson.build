sources += files(
  'cells.c',
  'hash-set.c',
  'installation.c',
  'job-queue.c',
  'json-write.c',
  'memory.c',
  'thread.c',
  'work.c',
)
