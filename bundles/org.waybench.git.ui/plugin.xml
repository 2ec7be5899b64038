<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.waybench.git.ui.marks" label="Git" lightweight="true" adaptable="true" state="true"
        class="org.waybench.git.ui.internal.ChangeDecorator">
      <enablement><objectClass name="org.eclipse.core.resources.IResource"/></enablement>
    </decorator>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.waybench.git.ui.history" name="Design History" category="org.waybench.ui.views"
        icon="icons/history.svg" class="org.waybench.git.ui.internal.HistoryView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <viewShortcut id="org.waybench.git.ui.history"/>
      <view id="org.waybench.git.ui.history" relative="org.waybench.ui.plots" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.waybench.git.ui.commit" name="Commit…"
        defaultHandler="org.waybench.git.ui.internal.CommitHandler"/>
    <command id="org.waybench.git.ui.showHistory" name="Show History"
        defaultHandler="org.waybench.git.ui.internal.HistoryHandler"/>
    <command id="org.waybench.git.ui.setUp" name="Set Up Repository…"
        defaultHandler="org.waybench.git.ui.internal.SetupHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:waybench.git">
      <command commandId="org.waybench.git.ui.commit" icon="icons/commit.svg" mnemonic="C"/>
      <command commandId="org.waybench.git.ui.showHistory" icon="icons/history.svg" mnemonic="H"/>
      <command commandId="org.waybench.git.ui.setUp" mnemonic="S"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <menu id="org.waybench.git.ui.popup" label="Git" mnemonic="G">
        <command commandId="org.waybench.git.ui.commit" icon="icons/commit.svg"/>
        <command commandId="org.waybench.git.ui.showHistory" icon="icons/history.svg"/>
        <command commandId="org.waybench.git.ui.setUp"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.waybench.git.ui.newProject" category="org.eclipse.ui.Basic" name="Design Project" icon="icons/project.svg"
        class="org.waybench.git.ui.internal.NewProjectWizard"/>
  </extension>
</plugin>
