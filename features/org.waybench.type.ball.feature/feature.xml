<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.waybench.type.ball.feature" label="Waybench Ball Guide" version="1.0.0.qualifier" provider-name="Waybench">
  <description>The bearing type ball-guide: its solver and its editor page.</description>
  <plugin id="org.waybench.type.ball" version="0.0.0"/>
  <plugin id="org.waybench.type.ball.ui" version="0.0.0"/>
</feature>
