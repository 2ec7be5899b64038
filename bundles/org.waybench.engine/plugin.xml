<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="bearingTypes" name="Bearing types" schema="schema/bearingTypes.exsd"/>
</plugin>
