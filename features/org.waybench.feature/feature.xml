<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.waybench.feature" label="Waybench" version="1.0.0.qualifier" provider-name="Waybench">
  <description>The workbench and the command line, without any bearing type.</description>
  <plugin id="org.waybench.app" version="0.0.0"/>
  <plugin id="org.waybench.cli" version="0.0.0"/>
  <plugin id="org.waybench.core" version="0.0.0"/>
  <plugin id="org.waybench.engine" version="0.0.0"/>
  <plugin id="org.waybench.git" version="0.0.0"/>
  <plugin id="org.waybench.launcher" version="0.0.0"/>
  <plugin id="org.waybench.git.repository" version="0.0.0"/>
  <plugin id="org.waybench.git.ui" version="0.0.0"/>
  <plugin id="org.waybench.materials" version="0.0.0"/>
  <plugin id="org.waybench.materials.standard" version="0.0.0"/>
  <plugin id="org.waybench.parts.standard" version="0.0.0"/>
  <plugin id="org.waybench.studies" version="0.0.0"/>
  <plugin id="org.waybench.model" version="0.0.0"/>
  <plugin id="org.waybench.mechanics" version="0.0.0"/>
  <plugin id="org.waybench.drive.screw" version="0.0.0"/>
  <plugin id="org.waybench.model.edit" version="0.0.0"/>
  <plugin id="org.waybench.model.io" version="0.0.0"/>
  <plugin id="org.waybench.numerics" version="0.0.0"/>
  <plugin id="org.waybench.report" version="0.0.0"/>
  <plugin id="org.waybench.ui" version="0.0.0"/>
  <plugin id="org.waybench.ui.plot" version="0.0.0"/>
  <!-- Needed at run time although no manifest asks for them by name. -->
  <plugin id="net.sf.jasperreports.fonts" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.navigator.resources" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <!-- The host bundle does not pull its fragment in when it comes from a Maven location. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>
