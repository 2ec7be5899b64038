<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.waybench.engine.bearingTypes">
    <type id="test-block" label="Block" description="A block on a plane, for testing the platform."
        version="2" model="test-block.ecore" solver="org.waybench.BlockSolver"/>
  </extension>
</plugin>
