windows_resources = import('windows').compile_resources('programs.rc',
  depend_files: ['matchpoint.ico', 'programs.manifest'],
  include_directories: '.',
)

executable('launcher', 'launcher.c', windows_resources, import('windows').compile_resources('launcher.rc'),
  c_args: strict_warnings,
  win_subsystem: 'windows',
)
