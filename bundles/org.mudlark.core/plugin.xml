<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="methods" name="Methods" schema="schema/methods.exsd"/>
  <extension-point id="readers" name="Readers" schema="schema/readers.exsd"/>
  <extension-point id="writers" name="Writers" schema="schema/writers.exsd"/>
  <extension-point id="attributes" name="Seismic attributes" schema="schema/attributes.exsd"/>
  <extension-point id="tables" name="Tables and models" schema="schema/tables.exsd"/>
</plugin>
