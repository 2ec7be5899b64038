<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.ui.bearingEditors">
    <editor type="ball-guide" class="org.waybench.type.ball.ui.internal.BallGuideEditor"/>
  </extension>
</plugin>
