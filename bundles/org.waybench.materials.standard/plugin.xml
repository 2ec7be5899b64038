<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.materials.materialLibraries">
    <library id="standard" name="Standard materials" version="1.0.0" table="data/standard.csv"/>
  </extension>
</plugin>
