<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/matchpoint/Matchpoint">
    <file alias="card-view.ui" preprocess="xml-stripblanks">ui/card-view.ui</file>
    <file alias="editor.ui" preprocess="xml-stripblanks">ui/editor.ui</file>
    <file alias="export-dialog.ui" preprocess="xml-stripblanks">ui/export-dialog.ui</file>
    <file alias="help.ui" preprocess="xml-stripblanks">ui/help.ui</file>
    <file alias="inspector.ui" preprocess="xml-stripblanks">ui/inspector.ui</file>
    <file alias="menus.ui" preprocess="xml-stripblanks">ui/menus.ui</file>
    <file alias="practice-bar.ui" preprocess="xml-stripblanks">ui/practice-bar.ui</file>
    <file alias="shortcuts.ui" preprocess="xml-stripblanks">ui/shortcuts.ui</file>
    <file alias="status-bar.ui" preprocess="xml-stripblanks">ui/status-bar.ui</file>
    <file alias="term-pane.ui" preprocess="xml-stripblanks">ui/term-pane.ui</file>
    <file alias="trace-view.ui" preprocess="xml-stripblanks">ui/trace-view.ui</file>
    <file alias="header.ui" preprocess="xml-stripblanks">ui/header.ui</file>
    <file alias="term-area.ui" preprocess="xml-stripblanks">ui/term-area.ui</file>
    <file alias="history-panel.ui" preprocess="xml-stripblanks">ui/history-panel.ui</file>
    <file alias="workspace.ui" preprocess="xml-stripblanks">ui/workspace.ui</file>
    <file alias="window.ui" preprocess="xml-stripblanks">ui/window.ui</file>
    <file alias="deck-bar.ui" preprocess="xml-stripblanks">ui/deck-bar.ui</file>
    <file alias="motion-popover.ui" preprocess="xml-stripblanks">ui/motion-popover.ui</file>
    <file alias="search-bar.ui" preprocess="xml-stripblanks">ui/search-bar.ui</file>
    <file alias="sheet-bar.ui" preprocess="xml-stripblanks">ui/sheet-bar.ui</file>
    <file alias="style.css">ui/style.css</file>
    <file alias="icons/scalable/apps/app.matchpoint.Matchpoint.svg">data/icons/app.matchpoint.Matchpoint.svg</file>
    <file alias="highlighting/ppc.lang">data/highlighting/ppc.lang</file>
    <file alias="first-sheet.ppc">data/homework/first-sheet.ppc</file>
    <file alias="patterns-without-names.ppc">data/lectures/patterns-without-names.ppc</file>
    <file alias="second-sheet.ppc">data/homework/second-sheet.ppc</file>
    <file alias="lessons/01-binding.ppc">data/lessons/01-binding.ppc</file>
    <file alias="lessons/02-indices.ppc">data/lessons/02-indices.ppc</file>
    <file alias="lessons/03-success-fail-wait.ppc">data/lessons/03-success-fail-wait.ppc</file>
    <file alias="lessons/04-matchable-forms.ppc">data/lessons/04-matchable-forms.ppc</file>
    <file alias="lessons/05-domain-check.ppc">data/lessons/05-domain-check.ppc</file>
    <file alias="lessons/06-capture-variables.ppc">data/lessons/06-capture-variables.ppc</file>
    <file alias="lessons/07-capture-matchables.ppc">data/lessons/07-capture-matchables.ppc</file>
    <file alias="lessons/08-secondary-indices.ppc">data/lessons/08-secondary-indices.ppc</file>
    <file alias="lessons/09-confluence.ppc">data/lessons/09-confluence.ppc</file>
    <file alias="lessons/10-loops.ppc">data/lessons/10-loops.ppc</file>
    <file alias="lessons/11-not-sequential.ppc">data/lessons/11-not-sequential.ppc</file>
    <file alias="lessons/12-cases.ppc">data/lessons/12-cases.ppc</file>
    <file alias="lessons/13-path-size.ppc">data/lessons/13-path-size.ppc</file>
    <file alias="lessons/14-path-update.ppc">data/lessons/14-path-update.ppc</file>
    <file alias="lessons/15-generic-equality.ppc">data/lessons/15-generic-equality.ppc</file>
    <file alias="lessons/16-lambda-calculus.ppc">data/lessons/16-lambda-calculus.ppc</file>
    <file alias="lessons/17-generic-query.ppc">data/lessons/17-generic-query.ppc</file>
    <file alias="lessons/18-generic-map.ppc">data/lessons/18-generic-map.ppc</file>
    <file alias="lessons/19-computed-pattern.ppc">data/lessons/19-computed-pattern.ppc</file>
    <file alias="lessons/20-find-the-bug.ppc">data/lessons/20-find-the-bug.ppc</file>
    <file alias="lessons/21-families.ppc">data/lessons/21-families.ppc</file>
    <file alias="lessons/22-split-any.ppc">data/lessons/22-split-any.ppc</file>
    <file alias="lessons/23-never-wait.ppc">data/lessons/23-never-wait.ppc</file>
    <file alias="lessons/24-non-linear.ppc">data/lessons/24-non-linear.ppc</file>
    <file alias="lessons/25-trees.ppc">data/lessons/25-trees.ppc</file>
    <file alias="lessons/26-equations.ppc">data/lessons/26-equations.ppc</file>
    <file alias="lessons/welcome.ppc">data/lessons/welcome.ppc</file>
    <file alias="manual/primer.md">docs/primer.md</file>
    <file alias="manual/student.md">docs/student.md</file>
    <file alias="manual/lecturer.md">docs/lecturer.md</file>
    <file alias="manual/marker.md">docs/marker.md</file>
    <file alias="manual/window.md">docs/reference/window.md</file>
    <file alias="manual/board.md">docs/reference/board.md</file>
    <file alias="manual/trees.md">docs/reference/trees.md</file>
    <file alias="manual/debugging.md">docs/reference/debugging.md</file>
    <file alias="manual/language.md">docs/reference/language.md</file>
    <file alias="manual/equations.md">docs/reference/equations.md</file>
    <file alias="manual/exercises.md">docs/reference/exercises.md</file>
    <file alias="manual/calculus.md">docs/reference/calculus.md</file>
    <file alias="manual/command-line.md">docs/reference/command-line.md</file>
    <file alias="manual/formats.md">docs/reference/formats.md</file>
    <file alias="manual/limits.md">docs/reference/limits.md</file>
    <file alias="manual/images/primer-bind.png">docs/images/primer-bind.png</file>
    <file alias="manual/images/primer-binding.png">docs/images/primer-binding.png</file>
    <file alias="manual/images/primer-constructor.png">docs/images/primer-constructor.png</file>
    <file alias="manual/images/primer-elim.png">docs/images/primer-elim.png</file>
    <file alias="manual/images/primer-fail.png">docs/images/primer-fail.png</file>
    <file alias="manual/images/primer-indices.png">docs/images/primer-indices.png</file>
    <file alias="manual/images/primer-shift.png">docs/images/primer-shift.png</file>
    <file alias="manual/images/primer-split.png">docs/images/primer-split.png</file>
    <file alias="manual/images/primer-wait.png">docs/images/primer-wait.png</file>
  </gresource>
</gresources>
