<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.ui.bearingEditors">
    <editor type="sliding-way" class="org.waybench.type.way.ui.internal.WayEditor"/>
  </extension>
</plugin>
