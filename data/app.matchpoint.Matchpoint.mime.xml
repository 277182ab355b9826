<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-ppc">
    <comment>Pure Pattern Calculus terms</comment>
    <comment xml:lang="es">términos del cálculo puro de patrones</comment>
    <comment xml:lang="fr">termes du calcul pur de motifs</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ppc"/>
  </mime-type>
  <mime-type type="text/x-elsa">
    <comment>Elsa reductions</comment>
    <comment xml:lang="es">reducciones de Elsa</comment>
    <comment xml:lang="fr">réductions Elsa</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.lc" weight="40"/>
  </mime-type>
  <mime-type type="application/x-ppctrace">
    <comment>Matchpoint exploration</comment>
    <comment xml:lang="es">exploración de Matchpoint</comment>
    <comment xml:lang="fr">exploration Matchpoint</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.ppctrace"/>
  </mime-type>
</mime-info>
