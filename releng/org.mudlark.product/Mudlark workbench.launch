<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <stringAttribute key="product" value="org.mudlark.rcp.product"/>
  <booleanAttribute key="useProduct" value="true"/>
  <booleanAttribute key="default" value="true"/>
  <booleanAttribute key="automaticAdd" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="useDefaultConfigArea" value="true"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <stringAttribute key="location" value="${workspace_loc}/../runtime-mudlark"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="--add-modules jdk.incubator.vector"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
</launchConfiguration>
