<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lacuna.feature" label="Lacuna" version="0.4.0.qualifier">
  <description>Hilbert bases for algebraic statistics: a model editor, launches, and views of the results.</description>
  <license>Eclipse Public License 2.0</license>
  <plugin id="org.lacuna.checker" version="0.0.0"/>
  <plugin id="org.lacuna.engine" version="0.0.0"/>
  <plugin id="org.lacuna.model" version="0.0.0"/>
  <plugin id="org.lacuna.language" version="0.0.0"/>
  <plugin id="org.lacuna.io" version="0.0.0"/>
  <plugin id="org.lacuna.reports" version="0.0.0"/>
  <plugin id="org.lacuna.cli" version="0.0.0"/>
  <plugin id="org.lacuna.ui" version="0.0.0"/>
</feature>
