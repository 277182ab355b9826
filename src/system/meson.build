if host_machine.system() == 'windows'
  sources += files('windows.c', 'windows-files.c', 'windows-programs.c')
else
  sources += files(host_machine.system() == 'darwin' ? 'macos.c' : 'linux.c', 'posix.c', 'posix-files.c')
endif
