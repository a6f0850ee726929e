<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mudlark</groupId>
    <artifactId>mudlark</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.mudlark.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- The bundle carries the manual, which build.properties cannot name because it is outside this folder. -->
  <build>
    <resources>
      <resource>
        <directory>../../docs</directory>
        <targetPath>manual</targetPath>
      </resource>
    </resources>
  </build>
</project>
