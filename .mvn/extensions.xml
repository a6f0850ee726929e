<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Lets bundles and features build from their manifests, without a pom.xml each. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
