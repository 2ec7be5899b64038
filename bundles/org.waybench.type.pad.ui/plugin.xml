<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.ui.bearingEditors">
    <editor type="recessed-pad" class="org.waybench.type.pad.ui.internal.PadEditor"/>
  </extension>
</plugin>
