<?xml version="1.0" encoding="UTF-8"?>
<!-- Proves the programs in src/main/pgcl, and packs their strategies into a jar. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.pgcl.sample</groupId>
  <artifactId>org.pgcl.sample.maven</artifactId>
  <version>1.0.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>${project.build.directory}/generated-resources/pgcl</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.eclipse.xtext</groupId>
        <artifactId>xtext-maven-plugin</artifactId>
        <version>2.42.0</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <sourceRoots>
            <sourceRoot>${project.basedir}/src/main/pgcl</sourceRoot>
          </sourceRoots>
          <languages>
            <language>
              <setup>org.pgcl.dsl.PgclStandaloneSetup</setup>
              <javaSupport>false</javaSupport>
              <outputConfigurations>
                <outputConfiguration>
                  <outputDirectory>${project.build.directory}/generated-resources/pgcl</outputDirectory>
                </outputConfiguration>
                <!-- Leave this one out if you want no Java controllers. -->
                <outputConfiguration>
                  <name>controllers</name>
                  <description>package org.pgcl.sample</description>
                  <outputDirectory>${project.build.directory}/generated-sources/pgcl</outputDirectory>
                </outputConfiguration>
              </outputConfigurations>
            </language>
          </languages>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>org.pgcl</groupId>
            <artifactId>org.pgcl.dsl</artifactId>
            <version>0.1.0-SNAPSHOT</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
