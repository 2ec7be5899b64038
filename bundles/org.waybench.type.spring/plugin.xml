<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.engine.bearingTypes">
    <type
        id="linear-spring"
        label="Linear spring"
        description="Any bearing of known stiffness, which acts both ways."
        version="1"
        model="model/linear-spring.ecore"
        solver="org.waybench.type.spring.internal.SpringSolver"/>
  </extension>
</plugin>
