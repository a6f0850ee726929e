<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mudlark</groupId>
    <artifactId>mudlark</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.mudlark.numerics.tests</module>
    <module>org.mudlark.model.tests</module>
    <module>org.mudlark.core.tests</module>
    <module>org.mudlark.io.tests</module>
    <module>org.mudlark.methods.tests</module>
    <module>org.mudlark.plot.tests</module>
    <module>org.mudlark.cli.tests</module>
    <module>org.mudlark.validation</module>
    <module>org.mudlark.install.driver</module>
    <module>org.mudlark.install.host</module>
    <module>org.mudlark.install</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <failOnWarning>false</failOnWarning>
          <showWarnings>false</showWarnings>
          <compilerArgs combine.self="override">
            <arg>--add-modules</arg>
            <arg>jdk.incubator.vector</arg>
            <arg>-parameters</arg>
            <arg>-err:-forbidden</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <!--
      Headless tests run on a plain class path: it starts faster, and jqwik's engine finds its parts there. The
      workbench tests and the install tests are what exercise OSGi.
      -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <dependencies>
          <dependency>
            <groupId>org.apache.maven.surefire</groupId>
            <artifactId>surefire-junit-platform</artifactId>
            <version>3.5.4</version>
          </dependency>
          <dependency>
            <groupId>org.junit.platform</groupId>
            <artifactId>junit-platform-launcher</artifactId>
            <version>1.14.2</version>
          </dependency>
          <dependency>
            <groupId>org.junit.jupiter</groupId>
            <artifactId>junit-jupiter-engine</artifactId>
            <version>5.14.2</version>
          </dependency>
          <dependency>
            <groupId>net.jqwik</groupId>
            <artifactId>jqwik-engine</artifactId>
            <version>1.9.3</version>
          </dependency>
        </dependencies>
        <configuration>
          <testClassesDirectory>${project.build.outputDirectory}</testClassesDirectory>
          <includes>
            <include>**/*Test.java</include>
            <include>**/*Properties.java</include>
            <include>**/*Validation.java</include>
          </includes>
          <argLine>--add-modules jdk.incubator.vector -XX:+UseParallelGC -Xmx2g -Djava.awt.headless=true</argLine>
          <workingDirectory>${project.build.directory}</workingDirectory>
          <forkedProcessTimeoutInSeconds>1500</forkedProcessTimeoutInSeconds>
          <properties>
            <configurationParameters>
              jqwik.database =
              jqwik.reporting.onlyfailures = true
            </configurationParameters>
          </properties>
        </configuration>
        <executions>
          <execution>
            <id>plain</id>
            <goals>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
