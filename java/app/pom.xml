<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.pickpath</groupId>
    <artifactId>pickpath-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pickpath-app</artifactId>
  <description>The jobs that the command line, the plugin and the HTTP service share</description>

  <dependencies>
    <dependency>
      <groupId>io.pickpath</groupId>
      <artifactId>pickpath-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For pick sheets. Optional, so that a host of the plugin does not get it. -->
    <dependency>
      <groupId>com.google.zxing</groupId>
      <artifactId>core</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
