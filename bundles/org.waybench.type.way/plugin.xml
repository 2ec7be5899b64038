<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.engine.bearingTypes">
    <type
        id="sliding-way"
        label="Sliding way"
        description="Flat pads in sliding contact, preloaded by a gib, a spring, a keeper rail or weight."
        version="1"
        model="model/sliding-way.ecore"
        solver="org.waybench.type.way.internal.WaySolver"/>
  </extension>
</plugin>
