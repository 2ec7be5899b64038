<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.engine.bearingTypes">
    <type
        id="recessed-pad"
        label="Recessed pad"
        description="A hydrostatic pad with a central recess, parallel or tilted, sliding on a plain bed."
        version="1"
        model="model/recessed-pad.ecore"
        solver="org.waybench.type.pad.internal.HeatedPadSolver"/>
  </extension>
</plugin>
