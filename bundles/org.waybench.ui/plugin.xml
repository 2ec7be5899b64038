<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="bearingEditors" name="Bearing editors" schema="schema/bearingEditors.exsd"/>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.waybench.ui.editor" name="Design Editor" extensions="way" default="true"
        icon="icons/design.svg" class="org.waybench.ui.internal.editor.DesignEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.waybench.ui.views" name="Waybench"/>
    <view id="org.waybench.ui.results" name="Results" category="org.waybench.ui.views"
        icon="icons/results.svg" class="org.waybench.ui.internal.views.ResultsView"/>
    <view id="org.waybench.ui.plots" name="Plots" category="org.waybench.ui.views"
        icon="icons/plots.svg" class="org.waybench.ui.internal.views.PlotsView"/>
    <view id="org.waybench.ui.picture" name="Picture" category="org.waybench.ui.views"
        icon="icons/picture.svg" class="org.waybench.ui.internal.views.PictureView"/>
    <view id="org.waybench.ui.response" name="Response" category="org.waybench.ui.views"
        icon="icons/response.svg" class="org.waybench.ui.internal.views.ResponseView"/>
    <view id="org.waybench.ui.tables" name="Tables" category="org.waybench.ui.views"
        icon="icons/results.svg" class="org.waybench.ui.internal.views.TablesView"/>
    <view id="org.waybench.ui.compare" name="Compare" category="org.waybench.ui.views"
        icon="icons/compare.svg" class="org.waybench.ui.internal.views.CompareView"/>
    <view id="org.waybench.ui.materials" name="Materials" category="org.waybench.ui.views"
        icon="icons/material.svg" class="org.waybench.ui.internal.views.MaterialsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.waybench.ui.compareDesigns" name="Compare Designs"
        defaultHandler="org.waybench.ui.internal.views.CompareHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.open">
      <command commandId="org.waybench.ui.compareDesigns" icon="icons/compare.svg">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IFile">
              <test property="org.eclipse.core.resources.extension" value="way"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.waybench.ui.report" name="Report"/>
    <command id="org.waybench.ui.importTrace" name="Import Trace"/>
    <command id="org.waybench.ui.importStructure" name="Import FE Table or Bed"/>
    <command id="org.waybench.ui.exportSprings" name="Export Springs"/>
    <command id="org.waybench.ui.duplicate" name="Duplicate"/>
    <command id="org.waybench.ui.selectPart" name="Select Part"/>
    <command id="org.waybench.ui.sizeRestrictors" name="Size Restrictors"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.waybench.ui.report" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.waybench.ui.duplicate" sequence="M1+D" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.waybench.ui.selectPart" class="org.waybench.ui.internal.editor.SelectPartHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.waybench.ui.editor"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.waybench.ui.importTrace" class="org.waybench.ui.internal.editor.TraceHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.waybench.ui.editor"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.waybench.ui.importStructure" class="org.waybench.ui.internal.editor.StructureHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.waybench.ui.editor"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.waybench.ui.exportSprings" class="org.waybench.ui.internal.editor.SpringsHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.waybench.ui.editor"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.waybench.ui.sizeRestrictors" class="org.waybench.ui.internal.editor.RestrictorsHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.waybench.ui.editor"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.waybench.ui.report" class="org.waybench.ui.internal.editor.ReportHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.waybench.ui.editor"/></with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:waybench.file?after=additions">
      <menu id="waybench.import" label="Import" mnemonic="I">
        <command commandId="org.waybench.ui.importTrace" label="Recorded Trace…" mnemonic="T"/>
        <command commandId="org.waybench.ui.importStructure" label="FE Table or Bed…" mnemonic="F"/>
      </menu>
      <menu id="waybench.export" label="Export" mnemonic="E">
        <command commandId="org.waybench.ui.exportSprings" label="Springs for an FE Model…" mnemonic="S"/>
      </menu>
      <command commandId="org.waybench.ui.report" label="Report…" mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="menu:waybench.edit?after=additions">
      <command commandId="org.waybench.ui.duplicate" mnemonic="L"/>
      <command commandId="org.waybench.ui.selectPart" mnemonic="S"/>
      <command commandId="org.waybench.ui.sizeRestrictors" label="Size Restrictors…" mnemonic="z"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.waybench.ui.newAxis" category="org.eclipse.ui.Basic" name="Machine Axis" icon="icons/design.svg"
        class="org.waybench.ui.internal.wizards.NewAxisWizard"/>
    <wizard id="org.waybench.ui.newBearing" category="org.eclipse.ui.Basic" name="Bearing" icon="icons/force.svg"
        class="org.waybench.ui.internal.wizards.NewBearingWizard"/>
    <wizard id="org.waybench.ui.newMaterials" category="org.eclipse.ui.Basic" name="Materials Plug-in" icon="icons/material.svg"
        class="org.waybench.ui.internal.wizards.MaterialsWizard"/>
  </extension>
  <extension id="finding" name="Finding" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
</plugin>
