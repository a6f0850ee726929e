<?xml version="1.0" encoding="UTF-8"?>
<!-- Joins what Tycho installed for each platform with the launcher and the start scripts. Run by pom.xml. -->
<project name="assemble">
  <property name="installed" location="target/products/org.mudlark.product"/>
  <property name="common" location="target/common"/>
  <patternset id="wanted" includes="configuration/**,features/**,plugins/**"/>

  <target name="common">
    <copy todir="${common}">
      <fileset dir="files" excludes="mudlark*"/>
    </copy>
    <copy file="../org.mudlark.launcher/target/org.mudlark.launcher-${version}-SNAPSHOT.jar"
        tofile="${common}/lib/launcher.jar"/>
    <!-- Equinox without its signature, because class-data sharing passes over signed jars. -->
    <zip destfile="${common}/lib/equinox.jar" compress="false">
      <zipfileset excludes="META-INF/*.SF,META-INF/*.RSA">
        <fileset dir="target/repository/plugins" includes="org.eclipse.osgi_*.jar"/>
      </zipfileset>
    </zip>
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
