<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.ui.bearingEditors">
    <editor type="polymer-bushing" class="org.waybench.type.bushing.ui.internal.BushingEditor"/>
  </extension>
</plugin>
