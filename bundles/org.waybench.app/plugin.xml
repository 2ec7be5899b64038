<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.waybench.app.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.waybench.app.application" name="Waybench">
      <property name="appName" value="Waybench"/>
      <property name="windowImages" value="icons/waybench.svg"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.waybench.app.perspective" name="Design" class="org.waybench.app.internal.Perspective"/>
  </extension>
<extension point="org.eclipse.ui.newWizards">
    <wizard id="org.waybench.app.newExamples" category="org.eclipse.ui.Basic" name="Examples" icon="platform:/plugin/org.waybench.ui/icons/results.svg"
        class="org.waybench.app.internal.ExamplesWizard"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.waybench.app.open" name="Open"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.waybench.app.open" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <!-- The Properties view stays with the design while a file is picked. -->
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.eclipse.ui.navigator.ProjectExplorer"/>
    <excludeSources id="org.eclipse.ui.views.ProblemView"/>
    <excludeSources id="org.waybench.ui.materials"/>
  </extension>
  <!-- Never enabled: it hides what the IDE's bundles bring and a designer has no use for. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.waybench.app.ide" name="Parts of the IDE"/>
    <activityPatternBinding activityId="org.waybench.app.ide" pattern="org\.eclipse\.(team\.ui|compare|ltk\.ui\.refactoring)/.*"/>
    <activityPatternBinding activityId="org.waybench.app.ide"
        pattern="org\.eclipse\.ui\.navigator\.resources/.*(Goto|GoInto|Porting|Properties|WorkManagement|FoldersAsProjects|ShowIn|WorkingSet)Action.*"/>
    <activityPatternBinding activityId="org.waybench.app.ide"
        pattern="org\.eclipse\.ui\.(ide|editors)/.*(\.new\.project|\.new\.file|UntitledTextFileWizard|BookmarkView|TaskList|AllMarkersView)"/>
  </extension>
</plugin>
