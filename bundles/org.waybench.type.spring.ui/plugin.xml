<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.ui.bearingEditors">
    <editor type="linear-spring" class="org.waybench.type.spring.ui.internal.LinearSpringEditor"/>
  </extension>
</plugin>
