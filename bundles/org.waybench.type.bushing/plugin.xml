<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.engine.bearingTypes">
    <type
        id="polymer-bushing"
        label="Polymer bushing"
        description="A polymer bushing that slides along a round shaft, and wears."
        version="1"
        model="model/polymer-bushing.ecore"
        solver="org.waybench.type.bushing.internal.BushingSolver"/>
  </extension>
</plugin>
