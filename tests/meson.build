test_environment = environment({
  'MATCHPOINT_BUILD': meson.project_build_root(),
  'MATCHPOINT_LAYOUT_HELPER': layout_helper.full_path(),
  'MATCHPOINT_SANITIZED': get_option('b_sanitize') == 'none' ? '0' : '1',
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'PYTHONDONTWRITEBYTECODE': '1',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_DEBUG': 'fatal-criticals',
  'G_SLICE': 'always-malloc',
  'LC_ALL': 'C.UTF-8',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1:exitcode=99',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support' / 'leaks.txt',
})

support = declare_dependency(
  link_with: static_library('support', 'support/support.c', 'support/driver.c', 'support/programs.c', 'support/fixture.c', dependencies: document_dep),
  include_directories: 'support',
  dependencies: render_dep,
)

# For tests with folders of their own. Only the slow unwinder sees through GLib to the function that
# leaks.txt names for those.
isolated_environment = test_environment
isolated_environment.set('ASAN_OPTIONS', 'fast_unwind_on_malloc=0')

foreach name : [
  'system/test-system',
  'base/test-key-names',
  'base/test-job-queue',
  'core/calculus/test-paper',
  'core/calculus/test-theorems',
  'core/engine/test-reduction',
  'core/calls/test-calls',
  'core/calls/test-call-tree',
  'core/confluence/test-confluence',
  'syntax/test-equations',
  'syntax/test-reader',
  'tutor/test-explain',
  'slips/test-slips',
  'homework/test-homework',
  'homework/test-practice',
  'homework/test-judge',
  'homework/test-routes',
  'document/debugger/test-history',
  'document/debugger/test-agreement',
  'document/debugger/test-by-calls',
  'document/debugger/test-trackers-and-tiles',
  'document/debugger/test-showing',
  'document/deck/test-deck',
  'document/test-document',
  'document/test-lessons',
  'render/terms/test-trees',
  'render/terms/test-typeset',
  'render/motion/test-motion',
  'render/board/test-board',
  'render/graph/test-graph',
  'render/graph/test-overview',
  'render/export/test-form',
]
  test(name.replace('test-', ''), executable(fs.name(name), name + '.c', dependencies: support),
    env: name in ['system/test-system', 'document/test-document', 'document/test-lessons', 'document/deck/test-deck', 'render/board/test-board'] ? isolated_environment : test_environment,
    depends: layout_helper,
    timeout: 400,
  )
endforeach

# These read the lessons and the manual, which are compiled into the window.
foreach name : ['document/files/test-opening', 'document/files/test-saver', 'manual/test-manual']
  test(name.replace('test-', ''), executable(fs.name(name), name + '.c', resources, dependencies: support),
    env: isolated_environment,
    timeout: 120,
  )
endforeach

if host_machine.system() == 'linux'
  shared_module('network-share', 'system/network-share.c', override_options: ['b_sanitize=none', 'b_lto=false'])
endif

test('screen/screen', executable('test-screen', 'screen/test-screen.c', dependencies: [support, screen_dep]),
  env: isolated_environment,
  depends: layout_helper,
  timeout: 120,
)
test('screen/debugging', executable('test-debugging', 'screen/test-debugging.c', dependencies: [support, screen_dep]), env: test_environment)
test('screen/pixel-grid', executable('test-pixel-grid', 'screen/test-pixel-grid.c', dependencies: screen_dep), env: test_environment)
test('app/common/scrolling', executable('test-scrolling', 'app/common/test-scrolling.c', dependencies: app_dep), env: test_environment)

test('fuzz/inputs',
  executable('test-inputs', 'fuzz/test-inputs.c', 'fuzz/target.c', dependencies: support, c_args: '-DFUZZED_NAME="input"'),
  env: test_environment,
)

if '-fsanitize=fuzzer-no-link' in get_option('c_args')
  foreach reader : ['ppc', 'ppctrace', 'txt']
    executable('fuzz-' + reader, 'fuzz/target.c',
      dependencies: document_dep,
      c_args: '-DFUZZED_NAME="input.@0@"'.format(reader),
      link_args: '-fsanitize=fuzzer',
    )
  endforeach
  executable('fuzz-download', 'fuzz/download.c', download_sources,
    dependencies: [document_dep, dependency('libzip', include_type: 'system')],
    link_args: '-fsanitize=fuzzer',
  )
endif

executable('drag-source', 'app/drag-source.c', dependencies: dependency('gtk4', include_type: 'system'))

# Debian's own Python is the one that has the accessibility bindings.
python = find_program('/usr/bin/python3', 'python3')

# These start first, so that no core is left with nothing to do at the end.
longest = ['app/test_window', 'app/test_room', 'app/test_files', 'app/test_random', 'cli/test_export', 'cli/test_latex']

foreach name : [
  'cli/test_calls',
  'cli/test_call_tree',
  'cli/test_cases',
  'cli/test_commands',
  'cli/test_confluence',
  'cli/test_derivations',
  'cli/test_reports',
  'cli/test_habits',
  'cli/test_input',
  'cli/test_mark',
  'cli/test_exercises',
  'cli/test_class',
  'cli/test_practice',
  'cli/test_limits',
  'cli/test_export',
  'cli/test_pages',
  'cli/test_latex',
  'cli/test_trees',
  'cli/test_letters',
  'cli/test_endless',
  'cli/test_equations',
  'cli/test_film_and_web',
  'cli/test_traces',
  'cli/test_lessons',
  'cli/test_lecture_export',
  'cli/test_manual',
  'system/test_network_share',
  'install/test_install',
  'install/test_options',
  'app/test_window',
  'app/test_room',
  'app/test_board',
  'app/test_lecture',
  'app/test_trees',
  'app/test_editor',
  'app/test_equations',
  'app/test_homework',
  'app/test_practice',
  'app/test_export',
  'app/test_calls',
  'app/test_confluence',
  'app/test_overview',
  'app/test_files',
  'app/test_random',
]
  test(name.replace('test_', ''), python,
    args: ['-m', 'unittest', 'discover', '-v', '-s', meson.current_source_dir() / fs.parent(name), '-p', fs.name(name) + '.py'],
    env: test_environment,
    priority: name in longest ? 2 : name.startswith('app/').to_int(),
    timeout: 900,
  )
endforeach
