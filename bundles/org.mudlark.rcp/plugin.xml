<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.mudlark.rcp.internal.WorkbenchApplication"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Mudlark" application="org.mudlark.rcp.application">
      <property name="appName" value="Mudlark"/>
      <!-- The smallest is also the icon of About in the Help menu. -->
      <property name="windowImages" value="icons/mudlark-16.svg,icons/mudlark.svg"/>
      <property name="aboutImage" value="icons/mudlark.svg"/>
      <property name="aboutText" value="Mudlark 0.2.0&#10;&#10;Rock properties from well logs, laboratory samples and seismic, and how far each answer can be trusted.&#10;&#10;Built on the Eclipse platform. Installation Details lists every library."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <!-- The platform has these, and leaves it to a product to offer them. -->
  <extension point="org.eclipse.ui.views">
    <view id="org.eclipse.ui.views.ProgressView" name="Progress" category="org.eclipse.ui"
        icon="platform:/plugin/org.mudlark.ui/icons/history.svg" class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.eclipse.ui.preferencePages.Views" name="Appearance" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
    <page id="org.eclipse.ui.preferencePages.Keys" name="Keys" class="org.eclipse.ui.ExtensionFactory:newKeysPreferencePage"/>
  </extension>

  <!-- A scheme of its own, so that these keys are not taken from an Eclipse that Mudlark is installed in. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.mudlark.rcp.keys" name="Mudlark" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.mudlark.ui.newProject" schemeId="org.mudlark.rcp.keys"/>
    <key sequence="M1+O" commandId="org.mudlark.ui.openProject" schemeId="org.mudlark.rcp.keys"/>
    <key sequence="M1+I" commandId="org.mudlark.ui.import" schemeId="org.mudlark.rcp.keys"/>
    <key sequence="M1+R" commandId="org.mudlark.ui.runMethod" schemeId="org.mudlark.rcp.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.mudlark.rcp.keys"/>
    <key sequence="F1" commandId="org.mudlark.ui.help" schemeId="org.mudlark.rcp.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.mudlark.rcp.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.mudlark.ui.start" label="&amp;Start Page"/>
    </menuContribution>
  </extension>
</plugin>
