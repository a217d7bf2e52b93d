<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lacuna</groupId>
    <artifactId>lacuna-parent</artifactId>
    <version>0.4.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.lacuna.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <dependencies>
    <dependency>
      <groupId>org.lacuna</groupId>
      <artifactId>org.lacuna.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
