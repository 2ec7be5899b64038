<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="materialLibraries" name="Material libraries" schema="schema/materialLibraries.exsd"/>
</plugin>
