<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kerrline</groupId>
    <artifactId>bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.kerrline.plugins.sdk</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <!-- The bundle carries the Javadoc of the four bundles that plug-ins are built against. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>javadoc</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <exec executable="${java.home}/bin/javadoc" dir="${root}/bundles/api" failonerror="true">
                  <arg line="-J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -quiet -notimestamp --no-fonts"/>
                  <arg line="-encoding UTF-8 -Xdoclint:none --add-modules jdk.incubator.vector"/>
                  <arg line="-windowtitle 'Kerrline API' -doctitle 'Kerrline API' -subpackages org.kerrline"/>
                  <arg line="-exclude org.kerrline.numerics.curve -tag 'noimplement:t:Plug-ins do not implement this:'"/>
                  <arg value="-sourcepath"/>
                  <arg value="org.kerrline.api/src${path.separator}org.kerrline.numerics/src${path.separator}org.kerrline.discrete/src${path.separator}org.kerrline.testkit/src"/>
                  <arg value="-classpath"/>
                  <arg pathref="maven.plugin.classpath"/>
                  <arg value="-d"/>
                  <arg value="${project.build.outputDirectory}/javadoc"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.eclipse.jdt</groupId>
            <artifactId>org.eclipse.jdt.annotation</artifactId>
            <version>2.4.100</version>
          </dependency>
          <dependency>
            <groupId>org.ejml</groupId>
            <artifactId>ejml-dsparse</artifactId>
            <version>0.44.0</version>
          </dependency>
          <dependency>
            <groupId>org.junit.jupiter</groupId>
            <artifactId>junit-jupiter-api</artifactId>
            <version>${junit.version}</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
