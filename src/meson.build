# Six libraries, each over the one before. .ci/layers says which folders may see which.

sources = []
subdir('system')
needs = [glib, dependency('threads'), dependency('intl')]
system_dep = declare_dependency(
  link_with: static_library('system', sources, dependencies: needs, c_args: strict_warnings),
  include_directories: '.',
  dependencies: needs,
  # The first thread gets the stack that it has on Linux and macOS.
  link_args: host_machine.system() == 'windows' ? ['-Wl,--stack,8388608'] : [],
)

sources = []
subdir('base')
subdir('core/calculus')
subdir('core/engine')
subdir('core/calls')
subdir('core/confluence')
needs = [system_dep]
core_dep = declare_dependency(
  link_with: static_library('core', sources, dependencies: needs, c_args: strict_warnings),
  dependencies: needs,
)

sources = []
subdir('notation')
subdir('syntax/text')
subdir('syntax/foreign')
subdir('syntax/lexing')
subdir('syntax')
subdir('syntax/deck')
subdir('tutor')
subdir('slips')
subdir('drills')
subdir('claims')
subdir('homework')
subdir('document/history')
subdir('document/board')
subdir('document/calls')
subdir('document/debugger')
subdir('document/deck')
subdir('document/storage')
subdir('document')
subdir('document/files')
subdir('manual')
needs = [core_dep, gio, jansson]
document_dep = declare_dependency(
  link_with: static_library('document', sources, dependencies: needs, c_args: strict_warnings),
  dependencies: needs,
)

sources = []
subdir('render/drawing')
subdir('render/terms')
subdir('render/motion')
subdir('render/graph')
subdir('render/board')
subdir('render/figure')
subdir('render/export')
subdir('render/lecture')
needs = [document_dep, pangocairo, libm, dependency('cgif', include_type: 'system')]
# Linked whole, as nothing calls it: it registers itself.
web_files = static_library('web',
  gnome.compile_resources('web-files', '../data/web/web.gresource.xml', source_dir: '../data/web', c_name: 'mp_web'),
  dependencies: gio,
)
render_dep = declare_dependency(
  link_whole: web_files,
  link_with: static_library('render', sources, dependencies: needs, c_args: strict_warnings),
  dependencies: needs,
)

subdir('cli')

if not get_option('window')
  subdir_done()
endif

sources = []
subdir('screen')
screen_dep = declare_dependency(
  link_with: static_library('screen', sources, dependencies: render_dep, c_args: strict_warnings),
  dependencies: render_dep,
)

sources = []
subdir('app/common')
subdir('app/editor')
subdir('app/terms')
subdir('app/inspector')
subdir('app/graph')
subdir('app/trace')
subdir('app/files')
subdir('app/help')
subdir('app')
needs = [
  screen_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('gtksourceview-5', version: '>= 5.6', include_type: 'system'),
]
app_dep = declare_dependency(
  link_with: static_library('app', sources,
    dependencies: needs,
    c_args: strict_warnings,
    c_pch: 'app/precompiled/toolkit.h',
    include_directories: 'app/precompiled', # for tools that cannot read GCC's precompiled form
  ),
  dependencies: needs,
)
