<?xml version="1.0" encoding="UTF-8"?>
<!-- A small Eclipse, into which the feature is then installed from the update site, as a user would. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pgcl</groupId>
    <artifactId>org.pgcl.releng</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.pgcl.workbench</artifactId>
  <packaging>eclipse-repository</packaging>

  <properties>
    <products>${project.build.directory}/products</products>
  </properties>

  <dependencies>
    <!-- Only to be built after it. -->
    <dependency>
      <groupId>org.pgcl</groupId>
      <artifactId>org.pgcl.site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>platform</id>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
          <execution>
            <id>feature</id>
            <phase>package</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <destination>${products}/org.pgcl.workbench/linux/gtk/x86_64</destination>
              <profile>DefaultProfile</profile>
              <repositories>jar:${project.baseUri}../org.pgcl.site/target/org.pgcl.site-${project.version}.zip!/</repositories>
              <installIUs>org.pgcl.feature.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
