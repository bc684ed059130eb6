<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kerrline</groupId>
    <artifactId>tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.kerrline.workbench.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <product>org.kerrline.workbench.product</product>
          <systemProperties>
            <kerrline.samples>${root}/samples</kerrline.samples>
            <org.eclipse.swt.graphics.Resource.reportNonDisposed>true</org.eclipse.swt.graphics.Resource.reportNonDisposed>
          </systemProperties>
          <bundleStartLevel combine.children="append">
            <bundle>
              <id>org.eclipse.equinox.event</id>
              <level>2</level>
              <autoStart>true</autoStart>
            </bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
