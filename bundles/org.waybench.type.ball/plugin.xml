<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.engine.bearingTypes">
    <type
        id="ball-guide"
        label="Ball guide"
        description="A block on a profile rail, with two rows of balls in four-point contact."
        version="1"
        model="model/ball-guide.ecore"
        solver="org.waybench.type.ball.internal.BallGuideSolver"/>
  </extension>
</plugin>
