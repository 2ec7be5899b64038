<?xml version="1.0" encoding="UTF-8"?>
<!-- Ant, as pom.xml runs it: completes the products that Tycho has installed, and packs them. -->
<project name="archives">
  <property name="products" location="target/products"/>
  <property name="app" location="${products}/waybench/macosx/cocoa/aarch64/Waybench.app/Contents"/>

  <!-- The launcher reads none of p2's records, which name folders of the machine that built them. -->
  <patternset id="shipped" includes="plugins/ dropins/ examples/ licenses/ find-java.sh waybench.cmd"/>

  <target name="finish">
    <exec executable="${java.home}/bin/java" failonerror="true">
      <arg value="-XX:TieredStopAtLevel=1"/>
      <arg file="FinishProduct.java"/>
      <arg file="."/>
      <arg file="${products}"/>
    </exec>
  </target>

  <target name="pack" depends="finish" unless="quick">
    <property name="linux" location="${products}/waybench/linux/gtk/x86_64/waybench"/>
    <tar destfile="${products}/waybench-${version}-linux-x86_64.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${linux}" prefix="waybench"><patternset refid="shipped"/></tarfileset>
      <tarfileset dir="${linux}" prefix="waybench" includes="waybench" filemode="755"/>
    </tar>

    <zip destfile="${products}/waybench-${version}-windows-x86_64.zip">
      <zipfileset dir="${products}/waybench/win32/win32/x86_64/waybench" prefix="waybench">
        <patternset refid="shipped"/>
      </zipfileset>
    </zip>

    <copy file="macos/Info.plist" todir="${app}" overwrite="true" encoding="UTF-8">
      <filterset><filter token="VERSION" value="${version}"/></filterset>
    </copy>
    <property name="contents" value="waybench/Waybench.app/Contents"/>
    <tar destfile="${products}/waybench-${version}-macos-aarch64.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${app}" prefix="${contents}" includes="Info.plist"/>
      <tarfileset dir="macos" prefix="${contents}" includes="MacOS/Waybench" filemode="755"/>
      <tarfileset dir="${app}/Eclipse" prefix="${contents}/Eclipse"><patternset refid="shipped"/></tarfileset>
      <tarfileset dir="${app}/Eclipse" prefix="${contents}/Eclipse" includes="waybench" filemode="755"/>
      <!-- Again beside the application, since Finder does not show what is in it. -->
      <tarfileset dir="${app}/Eclipse" prefix="waybench" includes="examples/ licenses/"/>
    </tar>
  </target>
</project>
