<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.enginesql</groupId>
    <artifactId>engine-sql-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>udfs-api</artifactId>
  <description>The interfaces that functions and plugins compile against.</description>

  <dependencies>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>sql-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
