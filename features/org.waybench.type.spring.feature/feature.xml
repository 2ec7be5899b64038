<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.waybench.type.spring.feature" label="Waybench Linear Spring" version="1.0.0.qualifier" provider-name="Waybench">
  <description>The bearing type linear-spring: its solver and its editor page.</description>
  <plugin id="org.waybench.type.spring" version="0.0.0"/>
  <plugin id="org.waybench.type.spring.ui" version="0.0.0"/>
</feature>
