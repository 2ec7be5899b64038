<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.waybench.app.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.waybench.app.application" name="Waybench">
      <property name="appName" value="Waybench"/>
      <property name="aboutText" value="Waybench&#10;&#10;Designs the linear bearings of machine tools."/>
      <property name="aboutImage" value="icons/waybench.svg"/>
      <property name="windowImages" value="icons/waybench.svg"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.waybench.app.perspective" name="Design" class="org.waybench.app.internal.Perspective"/>
  </extension>
</plugin>
