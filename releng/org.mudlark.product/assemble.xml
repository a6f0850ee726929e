<?xml version="1.0" encoding="UTF-8"?>
<!-- Joins what Tycho installed for each platform with the launcher and the start scripts. Run by pom.xml. -->
<project name="assemble">
  <property name="installed" location="target/products/org.mudlark.product"/>
  <property name="bundles" location="target/repository/plugins"/>
  <property name="common" location="target/common"/>
  <patternset id="wanted" includes="configuration/**,features/**,plugins/**"/>

  <!-- A copy without the signature: checking one is slow, and class-data sharing passes over signed jars. -->
  <macrodef name="unsigned">
    <attribute name="bundle"/>
    <sequential>
      <zip destfile="${common}/lib/@{bundle}.jar">
        <zipfileset excludes="META-INF/*.SF,META-INF/*.RSA">
          <fileset dir="${bundles}" includes="@{bundle}_*.jar"/>
        </zipfileset>
      </zip>
    </sequential>
  </macrodef>

  <target name="common">
    <copy todir="${common}">
      <fileset dir="files" excludes="mudlark*"/>
    </copy>
    <unsigned bundle="org.eclipse.osgi"/>
    <unsigned bundle="org.eclipse.emf.common"/>
    <unsigned bundle="org.eclipse.emf.ecore"/>
    <unsigned bundle="org.eclipse.emf.ecore.change"/>
    <unsigned bundle="org.eclipse.emf.ecore.xmi"/>

    <!-- The launcher's class path: those copies, and every bundle that is not Eclipse's or the workbench's. -->
    <pathconvert property="class.path" pathsep=" " dirsep="/">
      <fileset dir="${common}/lib" includes="org.eclipse.*.jar"/>
      <fileset dir="${bundles}" excludes="org.eclipse.*,org.osgi.*,org.mudlark.ui_*,org.mudlark.rcp_*,
            com.github.weisj.*,com.ibm.*,com.sun.*,jakarta.*,org.apache.batik.*,org.apache.felix.*,org.tukaani.*,slf4j.*"/>
      <map from="${common}/lib" to="."/>
      <map from="${bundles}" to="../plugins"/>
    </pathconvert>
    <jar destfile="${common}/lib/launcher.jar" filesetmanifest="merge">
      <zipfileset src="../org.mudlark.launcher/target/org.mudlark.launcher-${version}-SNAPSHOT.jar"/>
      <manifest>
        <attribute name="Class-Path" value="${class.path}"/>
      </manifest>
    </jar>
  </target>

  <target name="this-machine" depends="common">
    <condition property="arch" value="aarch64" else="x86_64">
      <os arch="aarch64"/>
    </condition>
    <condition property="platform" value="macosx/cocoa/${arch}/Eclipse.app/Contents/Eclipse">
      <os family="mac"/>
    </condition>
    <condition property="platform" value="win32/win32/${arch}" else="linux/gtk/${arch}">
      <os family="windows"/>
    </condition>
    <copy todir="target/mudlark">
      <fileset dir="${installed}/${platform}"><patternset refid="wanted"/></fileset>
      <fileset dir="${common}"/>
      <fileset dir="files" includes="mudlark*"/>
    </copy>
    <chmod file="target/mudlark/mudlark" perm="755"/>
  </target>

  <macrodef name="unix">
    <attribute name="name"/>
    <attribute name="from"/>
    <sequential>
      <tar destfile="target/archives/mudlark-${version}-@{name}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${installed}/@{from}" prefix="mudlark"><patternset refid="wanted"/></tarfileset>
        <tarfileset dir="${common}" prefix="mudlark"/>
        <tarfileset file="files/mudlark" prefix="mudlark" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="windows">
    <attribute name="name"/>
    <attribute name="from"/>
    <sequential>
      <zip destfile="target/archives/mudlark-${version}-@{name}.zip">
        <zipfileset dir="${installed}/@{from}" prefix="mudlark"><patternset refid="wanted"/></zipfileset>
        <zipfileset dir="${common}" prefix="mudlark"/>
        <zipfileset dir="target/windows" prefix="mudlark"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="archives" depends="this-machine">
    <mkdir dir="target/windows"/>
    <fixcrlf srcdir="files" includes="*.cmd" destdir="target/windows" eol="crlf"/>
    <unix name="linux-x86_64" from="linux/gtk/x86_64"/>
    <unix name="linux-aarch64" from="linux/gtk/aarch64"/>
    <unix name="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <unix name="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <windows name="windows-x86_64" from="win32/win32/x86_64"/>
  </target>
</project>
