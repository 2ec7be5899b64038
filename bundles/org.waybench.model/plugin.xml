<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:waybench:way" class="org.waybench.model.WayPackage"/>
  </extension>
</plugin>
