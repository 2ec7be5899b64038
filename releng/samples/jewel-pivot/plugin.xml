<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.engine.bearingTypes">
    <type
        id="jewel-pivot"
        label="Jewel pivot"
        description="A spherical pivot that spins in a cup, under a load along its axis."
        version="1"
        model="model/jewel-pivot.ecore"
        solver="com.example.jewelpivot.PivotSolver"/>
  </extension>
</plugin>
