i18n.gettext('matchpoint')
