# Replaces cgif's own, whose dependency object leaves out the folder of its header.
project('cgif', 'c', version: '0.5.0', default_options: ['warning_level=0', 'werror=false'])

cgif_dep = declare_dependency(
  link_with: static_library('cgif', 'src/cgif.c', 'src/cgif_raw.c', include_directories: 'inc'),
  include_directories: 'inc',
)
