<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.engine.bearingTypes">
    <type
        id="profiled-slideway"
        label="Profiled slideway"
        description="A round slider whose shallow tapers build an oil film in a plain bushing."
        version="1"
        model="model/profiled-slideway.ecore"
        solver="org.waybench.type.slideway.internal.SlidewaySolver"/>
  </extension>
</plugin>
