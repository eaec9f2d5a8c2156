<?xml version="1.0" encoding="UTF-8"?>
<!-- Outside tests/, all of which every build runs, so the profile test-fragment does not apply. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crankbench</groupId>
    <artifactId>nebula</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.crankbench.ui.chart.nebula.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <useUIHarness>true</useUIHarness>
    <fragmentsAtOnce>1</fragmentsAtOnce>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.crankbench.platform</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
