<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kerrline</groupId>
    <artifactId>kerrline</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <!-- The parent of every bundle. A folder with a manifest under one of these is built with no pom of its own. -->
  <modules>
    <module>api</module>
    <module>fourier</module>
    <module>models</module>
    <module>integrators</module>
    <module>parts</module>
    <module>document</module>
    <module>solver</module>
    <module>analysis</module>
    <module>output</module>
    <module>plugins</module>
    <module>apps</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <compilerArgs>
            <arg>--add-modules</arg>
            <arg>jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <failOnWarning>true</failOnWarning>
              <showWarnings>true</showWarnings>
              <compilerArgs combine.children="append">
                <arg>-properties</arg>
                <arg>${root}/releng/lint/compiler.prefs</arg>
                <arg>-annotationpath</arg>
                <arg>${root}/releng/lint/nullness</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <enabled>true</enabled>
          <dsVersion>1.4</dsVersion>
          <!-- A manifest names the descriptions that the IDE makes. Its jar names those made here. -->
          <header>replace</header>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
