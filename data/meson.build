datadir = get_option('datadir')

install_data('matchpoint-cli.bash', rename: 'matchpoint-cli', install_dir: datadir / 'bash-completion' / 'completions')
install_man('man/matchpoint-cli.1')
install_subdir('lessons', install_dir: pkgdatadir)
install_subdir('lectures', install_dir: pkgdatadir)
install_subdir('homework', install_dir: pkgdatadir)
install_subdir('../docs', strip_directory: true, install_dir: datadir / 'doc' / 'matchpoint')

if not get_option('window')
  subdir_done()
endif

resources = gnome.compile_resources('resources', 'matchpoint.gresource.xml',
  source_dir: meson.project_source_root(),
)

# The program reads its own compiled copy of the schema, so it runs under any prefix.
schema = application_id + '.gschema.xml'
install_data(schema, install_dir: datadir / 'glib-2.0' / 'schemas')
custom_target('schema',
  input: schema,
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '--targetdir', '@OUTDIR@', '@CURRENT_SOURCE_DIR@'],
  install: true,
  install_dir: pkgdatadir,
)

# The prefix may not be on PATH. A desktop file escapes once for its quotes and once as a string.
program = bindir / 'matchpoint'
foreach special : ['\\', '"', '`', '$']
  program = program.replace(special, '\\' + special)
endforeach
desktop_template = configure_file(
  input: application_id + '.desktop.in',
  output: '@PLAINNAME@',
  configuration: {'program': '"@0@"'.format(program.replace('\\', '\\\\').replace('%', '%%'))},
)

foreach file : [
  [desktop_template, 'desktop', 'applications'],
  [application_id + '.metainfo.xml.in', 'xml', 'metainfo'],
]
  i18n.merge_file(
    input: file[0],
    output: application_id + (file[1] == 'xml' ? '.metainfo.xml' : '.desktop'),
    type: file[1],
    po_dir: '../po',
    install: true,
    install_dir: datadir / file[2],
  )
endforeach

install_data(application_id + '.mime.xml', rename: application_id + '.xml', install_dir: datadir / 'mime' / 'packages')
install_data('icons' / application_id + '.svg', install_dir: datadir / 'icons' / 'hicolor' / 'scalable' / 'apps')
install_man('man/matchpoint.1')

gnome.post_install(
  glib_compile_schemas: true,
  update_mime_database: find_program('update-mime-database', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
)
