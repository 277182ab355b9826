project('matchpoint', 'c',
  version: '1.0.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=release', 'b_lto=true'],
)

application_id = 'app.matchpoint.Matchpoint'
for_windows = host_machine.system() == 'windows'
cc = meson.get_compiler('c')
fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')

# The programs find their files relative to themselves, so an installation can be moved.
prefix = get_option('prefix')
bindir = prefix / get_option('bindir')
# Windows looks for a program's libraries beside it.
helperdir = for_windows ? get_option('bindir') : get_option('libexecdir') / 'matchpoint'
pkgdatadir = get_option('datadir') / 'matchpoint'
up_to_prefix = ''
if bindir.startswith(prefix)
  foreach folder : get_option('bindir').split('/')
    up_to_prefix += '../'
  endforeach
else
  up_to_prefix = prefix
endif

build_tree_marker = 'matchpoint-build-tree'
configure_file(output: build_tree_marker, configuration: {})

add_project_arguments(
  '-DMP_BUILD_TREE_MARKER="@0@"'.format(build_tree_marker),
  '-DGETTEXT_PACKAGE="matchpoint"',
  '-DMP_APPLICATION_ID="@0@"'.format(application_id),
  '-DMP_VERSION="@0@"'.format(meson.project_version()),
  '-DMP_BINDIR="@0@"'.format(bindir),
  '-DMP_HELPERDIR_FROM_BINDIR="@0@"'.format(up_to_prefix / helperdir),
  '-DMP_LOCALEDIR_FROM_BINDIR="@0@"'.format(up_to_prefix / get_option('localedir')),
  '-DMP_DATADIR_FROM_BINDIR="@0@"'.format(up_to_prefix / pkgdatadir),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  get_option('b_sanitize') == 'none' ? [] : ['-DMP_SANITIZED'],
  language: 'c',
)

strict_warnings = cc.get_supported_arguments(
  '-Wconversion', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wold-style-definition',
  '-Wformat=2', '-Wno-format-nonliteral', '-Wundef', '-Wvla', '-Wpointer-arith', '-Wredundant-decls',
)

glib = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio = dependency('gio-2.0', include_type: 'system')
# One more library to load would add a twentieth to the command line's start.
jansson = dependency('jansson',
  version: '>= 2.13',
  include_type: 'system',
  static: cc.find_library('jansson', static: true, required: false).found() and not for_windows,
)
pangocairo = dependency('pangocairo', version: '>= 1.50', include_type: 'system')
libm = cc.find_library('m')

subdir('src')
subdir('data')
subdir('po')

windows_resources = []
if for_windows
  subdir('packaging/windows')
endif

# The programs sit together at the top of the build folder.
if get_option('window')
  executable('matchpoint', app_main, resources, windows_resources,
    dependencies: app_dep,
    c_args: strict_warnings,
    install: true,
    win_subsystem: 'windows',
  )
endif
mark_helper = executable('matchpoint-mark', mark_helper_sources, windows_resources,
  dependencies: [cli_dep, dependency('libzip', version: '>= 1.7', include_type: 'system')],
  c_args: strict_warnings,
  install: true,
  install_dir: helperdir,
)
executable('matchpoint-cli', cli_main, windows_resources,
  dependencies: cli_dep,
  link_depends: mark_helper, # so that building this target alone gives a program that can mark
  c_args: strict_warnings,
  install: true,
)
executable('matchpoint-export', export_helper_sources, windows_resources,
  dependencies: [cli_dep, render_dep],
  c_args: strict_warnings,
  install: true,
  install_dir: helperdir,
)
layout_helper = executable('matchpoint-layout', layout_helper_sources, windows_resources,
  dependencies: [system_dep, dependency('libgvc', include_type: 'system'), dependency('libcgraph', include_type: 'system')],
  c_args: strict_warnings,
  install: true,
  install_dir: helperdir,
)

if not (get_option('tests') and get_option('window'))
  subdir_done()
endif

subdir('tests')

# Beside the program, as it finds the same files.
executable('bench-window', 'tests/bench/window.c', 'tests/bench/timing.c', resources,
  dependencies: app_dep,
  build_by_default: false,
)
executable('bench-empty', 'tests/bench/empty.c',
  dependencies: dependency('libadwaita-1', include_type: 'system'),
  build_by_default: false,
)
