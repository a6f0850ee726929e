<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="mudlark" label="Mudlark">
    <description>Rock properties from well logs, laboratory samples and seismic.</description>
  </category-def>
  <category-def name="developers" label="Mudlark for plug-in developers">
    <description>The sources, and an example plug-in.</description>
  </category-def>

  <feature id="org.mudlark.feature"><category name="mudlark"/></feature>
  <feature id="org.mudlark.feature.source"><category name="developers"/></feature>
  <feature id="org.mudlark.example.feature"><category name="developers"/></feature>
  <feature id="org.mudlark.example.feature.source"><category name="developers"/></feature>

  <!-- The libraries that a plain Eclipse may lack. None is a singleton, so none can displace a host's own. -->
  <bundle id="com.ezylang.evalex"/>
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="com.fasterxml.jackson.core.jackson-annotations"/>
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
  <bundle id="com.fasterxml.jackson.core.jackson-databind"/>
  <bundle id="com.zaxxer.sparsebits"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-collections4"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.commons-logging"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.apache.logging.log4j.api"/>
  <bundle id="org.apache.pdfbox"/>
  <bundle id="org.apache.pdfbox.fontbox"/>
  <bundle id="org.apache.pdfbox.io"/>
  <bundle id="org.apache.poi"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext.gfm.tables"/>
  <bundle id="org.dhatim.fastexcel.reader"/>
  <bundle id="org.eclipse.collections.api"/>
  <bundle id="org.eclipse.collections.impl"/>
  <bundle id="org.eclipse.nebula.widgets.nattable.core"/>
  <bundle id="org.hipparchus.core"/>
  <bundle id="org.hipparchus.stat"/>
  <bundle id="org.jtransforms"/>
  <bundle id="org.mozilla.universalchardet"/>
  <bundle id="org.visnow.jlargearrays"/>
  <bundle id="picocli"/>
  <bundle id="slf4j.api"/>
  <bundle id="slf4j.nop"/>
  <bundle id="stax2-api"/>
</site>
