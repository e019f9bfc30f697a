<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.enginesql</groupId>
    <artifactId>engine-sql-library</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../packaging/library/pom.xml</relativePath>
  </parent>

  <artifactId>sql-core</artifactId>
  <description>Rows, errors, data types, column batches and the connector interfaces.</description>

  <properties>
    <implementation.only>false</implementation.only>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>core-rdd</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>third-party</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>release</id>
      <properties>
        <published.javadoc>${project.build.directory}/${project.build.finalName}-javadoc.jar</published.javadoc>
      </properties>
    </profile>
  </profiles>
</project>
