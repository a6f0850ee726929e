<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.mudlark.rcp.internal.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Mudlark" application="org.mudlark.rcp.application">
      <property name="appName" value="Mudlark"/>
    </product>
  </extension>
</plugin>
