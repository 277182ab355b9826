sources += files(
  'dialogs.c',
  'hotspots.c',
  'menu-items.c',
  'popup-guard.c',
  'scrolling.c',
  'settings.c',
  'theme.c',
)
