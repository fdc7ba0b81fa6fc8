<?xml version="1.0" encoding="UTF-8"?>
<!-- japicmp's settings for api-check, which puts old.jar and new.jar in ${api.folder}. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.pickpath</groupId>
  <artifactId>pickpath-api-check</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <directory>${api.folder}/report</directory>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion>
            <file>
              <path>${api.folder}/old.jar</path>
            </file>
          </oldVersion>
          <newVersion>
            <file>
              <path>${api.folder}/new.jar</path>
            </file>
          </newVersion>
          <!-- So that it finds an internal base class, and compares what is inherited from it. -->
          <oldClassPathDependencies>
            <dependency>
              <systemPath>${api.folder}/old.jar</systemPath>
            </dependency>
          </oldClassPathDependencies>
          <newClassPathDependencies>
            <dependency>
              <systemPath>${api.folder}/new.jar</systemPath>
            </dependency>
          </newClassPathDependencies>
          <parameter>
            <skipPomModules>false</skipPomModules>
            <excludes>
              <exclude>*.internal</exclude>
            </excludes>
            <ignoreMissingClasses>true</ignoreMissingClasses>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
