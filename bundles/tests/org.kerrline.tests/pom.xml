<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kerrline</groupId>
    <artifactId>tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.kerrline.tests</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- Runs the test folder of every bundle as plain JUnit, on one class path and with no OSGi. A bundle cannot run its
       own, since a model's tests need an integrator and an integrator's need a model, and Maven allows no such circle. -->
  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>${root}/bundles</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <release>25</release>
          <proc>none</proc>
          <testIncludes>
            <include>*/*/test/**/*.java</include>
          </testIncludes>
        </configuration>
        <executions>
          <execution>
            <id>compile-tests</id>
            <goals>
              <goal>testCompile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>${surefire.version}</version>
        <configuration>
          <argLine>${jvm.options} -XX:+UseSerialGC</argLine>
          <!-- Two processes, not threads: some tests move kerrline.home, which is a property of the whole JVM. -->
          <forkCount>2</forkCount>
          <forkedProcessTimeoutInSeconds>1800</forkedProcessTimeoutInSeconds>
          <systemPropertyVariables>
            <kerrline.root>${root}</kerrline.root>
            <kerrline.home>${project.build.directory}/home-${surefire.forkNumber}</kerrline.home>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>unit-tests</id>
            <goals>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
