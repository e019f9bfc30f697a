<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.enginesql</groupId>
    <artifactId>engine-sql-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>web-ui</artifactId>
  <description>Event logs and web pages.</description>

  <dependencies>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>sql-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
