<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <enum id="app.matchpoint.Matchpoint.ColourScheme">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="4"/>
  </enum>
  <enum id="app.matchpoint.Matchpoint.Arrangement">
    <value nick="writing" value="0"/>
    <value nick="stepping" value="1"/>
    <value nick="exploring" value="2"/>
  </enum>
  <enum id="app.matchpoint.Matchpoint.Notation">
    <value nick="named" value="0"/>
    <value nick="indexed" value="1"/>
    <value nick="both" value="2"/>
  </enum>
  <schema id="app.matchpoint.Matchpoint" path="/app/matchpoint/Matchpoint/">
    <key name="window-width" type="i">
      <range min="1" max="32767"/>
      <default>1366</default>
      <summary>Window width</summary>
    </key>
    <key name="window-height" type="i">
      <range min="1" max="32767"/>
      <default>860</default>
      <summary>Window height</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="arrangement" enum="app.matchpoint.Matchpoint.Arrangement">
      <default>'writing'</default>
      <summary>The task that the window is arranged for</summary>
    </key>
    <key name="editor-share" type="d">
      <range min="0.05" max="0.95"/>
      <default>0.37</default>
      <summary>The editor’s share of the width</summary>
    </key>
    <key name="stacked-editor-share" type="d">
      <range min="0.05" max="0.95"/>
      <default>0.5</default>
      <summary>The editor’s share of the height of a narrow window</summary>
    </key>
    <key name="terms-share" type="d">
      <range min="0.05" max="0.95"/>
      <default>0.31</default>
      <summary>The terms’ share of the height, once the user has moved that divider</summary>
    </key>
    <key name="stacked-terms-share" type="d">
      <range min="0.05" max="0.95"/>
      <default>0.56</default>
      <summary>Their share when they are stacked</summary>
    </key>
    <key name="history-share" type="d">
      <range min="0.05" max="0.95"/>
      <default>0.57</default>
      <summary>The graph’s share of the width beside the inspector</summary>
    </key>
    <key name="zoom" type="d">
      <range min="0.6" max="3.0"/>
      <default>1.0</default>
      <summary>Text zoom</summary>
    </key>
    <key name="colour-scheme" enum="app.matchpoint.Matchpoint.ColourScheme">
      <default>'system'</default>
      <summary>Light or dark appearance</summary>
    </key>
    <key name="strategy" type="s">
      <default>'normalising'</default>
      <summary>Strategy for Step and Run</summary>
    </key>
    <key name="pace" type="u">
      <range min="10" max="60000"/>
      <default>750</default>
      <summary>Milliseconds between the steps of an animated run</summary>
    </key>
    <key name="motion" type="u">
      <range min="0" max="60000"/>
      <default>1100</default>
      <summary>Milliseconds that the motion of a step takes; 0 for none</summary>
    </key>
    <key name="names" type="b">
      <default>true</default>
      <summary>Whether definitions and cases show as they were written</summary>
    </key>
    <key name="classic" type="b">
      <default>false</default>
      <summary>Whether pure λ-terms show in classic notation</summary>
    </key>
    <key name="notation" enum="app.matchpoint.Matchpoint.Notation">
      <default>'both'</default>
      <summary>Which of the two panes show</summary>
    </key>
    <key name="graph-indexed" type="b">
      <default>false</default>
      <summary>Whether the graph shows indices</summary>
    </key>
    <key name="breakpoints" type="a{ss}">
      <default>{}</default>
      <summary>The breakpoints of recent files, by their URI</summary>
    </key>
    <key name="export-format" type="u">
      <range min="0" max="6"/>
      <default>0</default>
      <summary>Export format: SVG, PNG, PDF, LaTeX, DOT, GIF or web page</summary>
    </key>
    <key name="export-page" type="u">
      <range min="0" max="5"/>
      <default>0</default>
      <summary>Page of exports: cropped, slide, A4, Letter, a column or another</summary>
    </key>
    <key name="export-width" type="d">
      <range min="20" max="5000"/>
      <default>85</default>
      <summary>Width of that column or page, in millimetres</summary>
    </key>
    <key name="export-height" type="d">
      <range min="20" max="5000"/>
      <default>120</default>
      <summary>Height of that page, in millimetres</summary>
    </key>
    <key name="export-notation" type="u">
      <range min="0" max="2"/>
      <default>2</default>
      <summary>Notation of exported terms and traces: named, indexed or both</summary>
    </key>
    <key name="export-graph-notation" type="u">
      <range min="0" max="2"/>
      <default>0</default>
      <summary>Notation of exported graphs, and of calls by equations: named, indexed or both</summary>
    </key>
    <key name="export-arrows" type="b">
      <default>true</default>
      <summary>Whether exports show binder arrows</summary>
    </key>
    <key name="export-colour" type="b">
      <default>true</default>
      <summary>Whether exports are in colour</summary>
    </key>
    <key name="export-transparent" type="b">
      <default>false</default>
      <summary>Whether exports have no background</summary>
    </key>
    <key name="export-scale" type="d">
      <range min="0.5" max="8.0"/>
      <default>2.0</default>
      <summary>Pixels of a PNG to a point</summary>
    </key>
  </schema>
</schemalist>
