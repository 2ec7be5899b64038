<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.waybench.type.bushing.feature" label="Waybench Polymer Bushing" version="1.0.0.qualifier" provider-name="Waybench">
  <description>The bearing type polymer-bushing: its solver and its editor page.</description>
  <plugin id="org.waybench.type.bushing" version="0.0.0"/>
  <plugin id="org.waybench.type.bushing.ui" version="0.0.0"/>
</feature>
