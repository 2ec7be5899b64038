<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.ui.bearingEditors">
    <editor type="profiled-slideway" class="org.waybench.type.slideway.ui.internal.SlidewayEditor"/>
  </extension>
</plugin>
