<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.enginesql</groupId>
    <artifactId>engine-sql-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>datasources-hive</artifactId>
  <description>A Hive metastore as the catalog, and Hive's delimited text.</description>

  <dependencies>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>datasources-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>datasources-hadoop</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.enginesql</groupId>
      <artifactId>datasources-orc</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.hive</groupId>
      <artifactId>hive-standalone-metastore-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.thrift</groupId>
      <artifactId>libfb303</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.thrift</groupId>
      <artifactId>libthrift</artifactId>
    </dependency>
  </dependencies>
</project>
