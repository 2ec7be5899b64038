<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.ui.bearingEditors">
    <editor type="profile-rail" class="org.waybench.type.rail.ui.internal.ProfileRailEditor"/>
  </extension>
</plugin>
