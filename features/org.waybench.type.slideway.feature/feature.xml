<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.waybench.type.slideway.feature" label="Waybench Profiled Slideway" version="1.0.0.qualifier" provider-name="Waybench">
  <description>The bearing type profiled-slideway: its solver and its editor page.</description>
  <plugin id="org.waybench.type.slideway" version="0.0.0"/>
  <plugin id="org.waybench.type.slideway.ui" version="0.0.0"/>
</feature>
