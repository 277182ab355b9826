# Each library sees only those above it.
subdir('core')
subdir('syntax')
subdir('document')
subdir('render')
subdir('cli')
subdir('app')
