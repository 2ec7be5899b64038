<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.waybench.type.rail.feature" label="Waybench Profile Rail" version="1.0.0.qualifier" provider-name="Waybench">
  <description>The bearing type profile-rail: its solver and its editor page.</description>
  <plugin id="org.waybench.type.rail" version="0.0.0"/>
  <plugin id="org.waybench.type.rail.ui" version="0.0.0"/>
</feature>
