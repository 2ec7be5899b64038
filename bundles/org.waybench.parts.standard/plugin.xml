<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.materials.materialLibraries">
    <library id="standard-parts" name="Profile rail blocks" version="1.0.0" table="data/blocks.csv"/>
    <library id="standard-nuts" name="Ball screw nuts" version="1.0.0" table="data/nuts.csv"/>
  </extension>
</plugin>
