<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lacuna</groupId>
    <artifactId>lacuna-parent</artifactId>
    <version>0.4.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.lacuna.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <lacuna.long>false</lacuna.long>
    <lacuna.limit>8</lacuna.limit>
    <lacuna.patience>600</lacuna.patience>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lacuna</groupId>
      <artifactId>org.lacuna.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- The same platform as in the product. -->
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.lacuna.platform.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.lacuna.ui.product.lacuna</product>
          <application>org.lacuna.ui.product.application</application>
          <forkedProcessTimeoutInSeconds>${lacuna.patience}</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <lacuna.root>${maven.multiModuleProjectDirectory}</lacuna.root>
            <junit.jupiter.execution.timeout.default>${lacuna.testLimit}</junit.jupiter.execution.timeout.default>
            <lacuna.long>${lacuna.long}</lacuna.long>
            <lacuna.limit>${lacuna.limit}</lacuna.limit>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
