<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.waybench.type.pad.feature" label="Waybench Recessed Pad" version="1.0.0.qualifier" provider-name="Waybench">
  <description>The bearing type recessed-pad: its solver and its editor page.</description>
  <plugin id="org.waybench.type.pad" version="0.0.0"/>
  <plugin id="org.waybench.type.pad.ui" version="0.0.0"/>
</feature>
