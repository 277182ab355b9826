sources += files(
  'cells.c',
  'hash-set.c',
  'installation.c',
  'job-queue.c',
  'memory.c',
  'thread.c',
  'work.c',
)
