<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.pickpath</groupId>
    <artifactId>pickpath-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pickpath-core</artifactId>
  <description>Layouts, solvers, batching and the public API</description>

  <properties>
    <pickpath.libraries>${pickpath.native}/bundle</pickpath.libraries>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.3</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.19.1</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${pickpath.libraries}</directory>
        <targetPath>io/pickpath/internal/natives</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <!-- Or the libraries of an earlier cross build would be packed with newer classes. -->
          <execution>
            <id>remove-libraries</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}/io/pickpath/internal/natives</directory>
                  <includes>
                    <include>*-*-*/**</include>
                    <include>*-aarch64/**</include>
                  </includes>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>cmake</executable>
          <workingDirectory>${pickpath.root}</workingDirectory>
        </configuration>
        <executions>
          <execution>
            <id>configure-native</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>-S . -B target/native --log-level=WARNING</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>build-native</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>--build target/native --parallel 2 --target pickpath</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>test-native</id>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${skipNativeTests}</skip>
              <commandlineArgs>--build target/native --parallel 2 --target check</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>install-native</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>--install target/native --prefix target/dist</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Bundles the library of every platform, built by Zig, in place of this machine's. -->
    <profile>
      <id>all-platforms</id>
      <properties>
        <pickpath.libraries>${pickpath.root}/target/platforms/bundle</pickpath.libraries>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>build-all-platforms</id>
                <phase>generate-resources</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>-P cmake/AllPlatforms.cmake</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
