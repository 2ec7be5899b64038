<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.engine.bearingTypes">
    <type
        id="profile-rail"
        label="Profile rail"
        description="A ball or roller block on a profile rail, from the figures that its catalogue prints."
        proposedPart="hiwin-hgh35ca"
        proposedPreloadClass="ZA"
        version="1"
        model="model/profile-rail.ecore"
        solver="org.waybench.type.rail.internal.RailSolver"/>
  </extension>
</plugin>
