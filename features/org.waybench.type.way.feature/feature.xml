<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.waybench.type.way.feature" label="Waybench Sliding Way" version="1.0.0.qualifier" provider-name="Waybench">
  <description>The bearing type sliding-way: its solver and its editor page.</description>
  <plugin id="org.waybench.type.way" version="0.0.0"/>
  <plugin id="org.waybench.type.way.ui" version="0.0.0"/>
</feature>
