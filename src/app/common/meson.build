sources += files(
  'blocking.c',
  'dialogs.c',
  'divider.c',
  'fitter.c',
  'hotspots.c',
  'menu-items.c',
  'popup-guard.c',
  'prose-view.c',
  'scrolling.c',
  'settings.c',
  'theme.c',
)
