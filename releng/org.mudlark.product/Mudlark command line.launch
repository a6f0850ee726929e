<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <stringAttribute key="application" value="org.mudlark.cli.application"/>
  <booleanAttribute key="useProduct" value="false"/>
  <booleanAttribute key="default" value="true"/>
  <booleanAttribute key="automaticAdd" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="useDefaultConfigArea" value="true"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <stringAttribute key="location" value="@none"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="${string_prompt:Command:--help}"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="--add-modules jdk.incubator.vector"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
</launchConfiguration>
